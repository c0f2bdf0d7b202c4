// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/poller.h"

#include "board/operations/gateway_settings.h"
#include "board/reports/traffic.h"
#include "online/user_folders.h"

namespace pb::views {

void Poller::submit(Task task) {
    const std::scoped_lock lock(m_mutex);
    m_task = std::move(task);
    m_wake.notify_one();
}

void Poller::setOptions(board::PollOptions options, std::set<QString> recordedChannels) {
    const std::scoped_lock lock(m_mutex);
    m_options = std::move(options);
    m_recordedChannels = std::move(recordedChannels);
}

void Poller::setRecorder(std::shared_ptr<online::Recorder> recorder) {
    const std::scoped_lock lock(m_mutex);
    m_recorder = std::move(recorder);
}

void Poller::runTask(Task task, board::Board& board, const Job& job, const Listener& listener) const {
    const std::stop_callback forward(job.stop, [&] { task.stop.request_stop(); });
    board.link().setJob({task.stop.get_token(), job.onProgress});
    try {
        // A command is meant for the moment at which it was given, so it never waits for the link to come back.
        if (m_failures > 0 && !task.evenIfLinkIsDown)
            throw Error(Tr::tr("The link is down, so the command was not sent."), Error::Kind::Link);
        listener.taskEnded(task.work(board), {});
    } catch (const Error& error) {
        listener.taskEnded({}, error);
    }
    board.link().setJob({job.stop});
}

void Poller::record(const Listener& listener, const std::function<void(online::Recorder&)>& write) {
    std::unique_lock lock(m_mutex);
    const auto recorder = m_recorder;
    lock.unlock();
    try {
        if (!recorder)
            return;
        write(*recorder);
        if (const QString notice = recorder->takeNotice(); !notice.isEmpty())
            listener.recordingRunsShort(notice);
    } catch (const Error& error) {
        setRecorder(nullptr);
        listener.recordingFailed(error.message());
    }
}

Clock::duration Poller::pollOnce(board::Board& board, const Listener& listener) {
    std::unique_lock lock(m_mutex);
    board::PollOptions options = m_options;
    const std::set<QString> recordedChannels = m_recordedChannels;
    lock.unlock();
    options.giveWay = [this] {
        const std::scoped_lock inner(m_mutex);
        return m_task.has_value();
    };
    try {
        if (!m_wasReached || m_failures > 0) {
            board.requireIdentified();
            const auto gateway = readGatewaySettings(board);
            listener.identified(gateway && gateway->simulated);
            m_wasReached = true;
        }
        if (const board::SnapshotPtr snapshot = m_monitor.poll(board, options)) {
            m_failures = 0;
            record(listener, [&](online::Recorder& recorder) { recorder.add(*snapshot, recordedChannels); });
            listener.polled(snapshot);
            return snapshot->pause;
        }
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Cancelled || !m_wasReached)
            throw;
        ++m_failures;
        const auto events = m_monitor.noteLinkLoss(error.message(), board.job().epochMs());
        record(listener, [&](online::Recorder& recorder) { recorder.addGap(events, board.job().epochMs()); });
        listener.lost(error.message(), events);
    }
    return board::reconnectPause(m_failures);
}

void Poller::run(const Job& job, const Listener& listener) {
    transport::TcpLink link(m_settings.link);
    link.setJob({job.stop});
    link.setReadOnly(m_settings.readOnly);
    link.setTap([&](const transport::Exchange& exchange) {
        if (m_tapping)
            listener.traffic(board::trafficRow(exchange, m_settings.profile));
    });
    board::Board board(link, m_settings.profile, online::downloadFolder());
    while (!job.stop.stop_requested()) {
        const auto started = Clock::now();
        const Clock::duration pause = pollOnce(board, listener);
        std::unique_lock lock(m_mutex);
        if (!m_wake.wait_until(lock, job.stop, std::max(started + m_settings.interval, Clock::now() + pause),
                               [&] { return m_task.has_value(); }))
            continue;
        Task task = std::exchange(m_task, std::nullopt).value_or(Task());
        board.setProject(m_options.configuration);
        lock.unlock();
        runTask(std::move(task), board, job, listener);
        m_monitor.readAllNext();
    }
}

} // namespace pb::views
