// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/connection.h"

#include "board/operations/gateway_settings.h"
#include "online/job_scope.h"
#include "online/known_gateways.h"

namespace pb::online {
namespace {

Milliseconds reconnectPause(int failures) {
    return 50ms * (1 << std::min(failures, 5));
}

ptrdiff_t downloadsLogged(board::Board& board) {
    return std::ranges::count(board.commandLog(), board::Commanded::Kind::Download, &board::Commanded::kind);
}

} // namespace

Connection::Connection(ConnectionSettings settings, board::SnapshotPtr earlier)
    : m_settings(std::move(settings)), m_link(m_settings.link),
      m_board(m_link, m_settings.profile, m_settings.downloadFolder), m_monitor(std::move(earlier)),
      m_outputs(m_runs, OutputStore(m_settings.writtenOutputFolder), m_settings.link.port, [this] { wake(); }) {
    m_link.setReadOnly(m_settings.readOnly);
    m_link.setTimebase(*m_settings.timebase);
}

void Connection::setConfiguration(board::ConfigurationPtr configuration) {
    const std::scoped_lock lock(m_mutex);
    m_configuration = std::move(configuration);
}

board::ConfigurationPtr Connection::configuration() const {
    const std::scoped_lock lock(m_mutex);
    return m_configuration;
}

void Connection::subscribe(std::shared_ptr<Subscriber> subscriber) {
    const std::scoped_lock lock(m_mutex);
    m_subscribers.push_back(std::move(subscriber));
}

void Connection::unsubscribe(const std::shared_ptr<Subscriber>& subscriber) {
    const std::scoped_lock lock(m_mutex);
    std::erase(m_subscribers, subscriber);
}

Connection::Subscribers Connection::subscribers() const {
    const std::scoped_lock lock(m_mutex);
    return m_subscribers;
}

void Connection::submit(Command command) {
    m_commands.push(std::move(command));
    wake();
}

void Connection::wake() {
    const std::scoped_lock lock(m_mutex);
    m_alarm.request_stop();
}

void Connection::serve(const Job& job, const std::function<bool()>& isDone) {
    const JobScope scope(m_link, {job.stop}); // Polls report no progress.
    const auto leave = qScopeGuard([this] { endPulseBeforeLeaving(); });
    try {
        while (!job.stop.stop_requested() && !(isDone && isDone())) {
            // The first poll comes first, so that each command meets a board that is known.
            if (m_wasReached && m_commands.hasWaiting())
                runSubmitted(m_commands.take().value(), job);
            else if (pulseIsDue())
                tendPulse();
            else if (m_board.job().now() >= m_nextPollAt)
                poll();
            else
                rest(job);
        }
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Cancelled)
            throw;
    }
}

void Connection::rest(const Job& job) {
    std::unique_lock lock(m_mutex);
    m_alarm = {};
    std::stop_source alarm = m_alarm;
    lock.unlock();
    // Whatever comes after this look rings the new alarm.
    if (m_commands.hasWaiting())
        return;
    const Clock::time_point until = std::min(m_nextPollAt, m_outputs.pulseDueAt().value_or(m_nextPollAt));
    const std::stop_callback ring(job.stop, [&alarm] { alarm.request_stop(); });
    m_settings.timebase->sleep(until - m_board.job().now(), alarm.get_token());
}

void Connection::makeFirstContact() {
    m_board.requireIdentified();
    if (m_settings.namedGateway)
        requireBoardOf(*m_settings.namedGateway, m_board);
    const std::optional<board::GatewaySettings> gateway = readGatewaySettings(m_board);
    if (gateway)
        m_gatewayName = gateway->name;
    for (const auto& subscriber : subscribers())
        subscriber->identified(gateway && gateway->simulated);
    m_wasReached = true;
}

void Connection::noteGateway(const QString& firmware, const std::optional<board::RememberedDownload>& download) {
    const QStringList news{firmware, download ? download->path : QString()};
    if (news == m_notedGateway)
        return;
    m_notedGateway = news;
    const auto update = [&](KnownGateway& gateway) {
        gateway.ownName = m_gatewayName.value_or(gateway.ownName);
        if (!firmware.isEmpty())
            gateway.firmware = firmware;
        if (download) {
            gateway.project = download->configuration->project.name;
            gateway.downloaded = download->time;
        }
    };
    try {
        GatewayStore(m_settings.gatewayFile)
            .noteMeeting(m_settings.link, board::idText(m_board.id().value_or(board::DeviceId())), update);
    } catch (const Error&) {
        return; // The list is a convenience, and must not keep anybody from the plant. Whoever reads it hears why.
    }
}

void Connection::poll() {
    if (!m_wasReached)
        makeFirstContact();
    const Clock::time_point started = m_board.job().now();
    const Subscribers listeners = subscribers();
    const RunTracker::Witness witness = m_outputs.witnessForPolls();
    board::PollOptions options{
        .configuration = configuration(),
        .needs = {},
        .gatewaySharePercent = m_settings.gatewaySharePercent,
        .acknowledge = m_settings.acknowledges,
        .giveWay = [this] { return m_commands.hasWaiting() || pulseIsDue(); },
        .judgeRun = [&](const board::Status& status) { return m_runs.judge(m_board, status, witness); }};
    for (const auto& subscriber : listeners)
        options.needs.add(subscriber->needs(options.configuration));

    board::SnapshotPtr snapshot;
    try {
        snapshot = m_monitor.poll(m_board, options);
    } catch (const board::AnotherBoard& error) {
        noteOutage(error, true);
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Cancelled)
            throw;
        noteOutage(error, false);
    }
    if (!snapshot)
        return;

    m_failures = 0;
    m_meetsAnotherBoard = false;
    m_nextPollAt = std::max(started + m_settings.interval, m_board.job().now() + snapshot->pause);
    m_outputs.notePoll(*snapshot, witness);
    noteGateway(snapshot->device.workingVersion.text(), snapshot->remembered);
    for (const auto& subscriber : listeners)
        subscriber->polled(snapshot);
}

void Connection::noteOutage(const Error& cause, bool isAnotherBoard) {
    ++m_failures;
    m_nextPollAt = m_board.job().now() + std::max(m_settings.interval, reconnectPause(m_failures));
    m_outputs.noteLinkLoss();

    const qint64 timeMs = m_board.job().epochMs();
    Outage outage{cause, isAnotherBoard, m_monitor.noteLinkLoss(cause.message(), timeMs), timeMs};
    const bool hasTurnedOutAnother = isAnotherBoard && !m_meetsAnotherBoard;
    if (hasTurnedOutAnother && outage.events.empty())
        outage.events.push_back({.timeMs = timeMs, .text = cause.message(), .isMomentary = true});
    m_meetsAnotherBoard = m_meetsAnotherBoard || isAnotherBoard;
    for (const auto& subscriber : subscribers())
        subscriber->lost(outage);
}

board::SnapshotPtr Connection::look(const board::PollNeeds& needs) {
    const board::PollOptions options{.configuration = configuration(),
                                     .needs = needs,
                                     .acknowledge = false,
                                     .judgeRun = [this](const board::Status& status) { return runOf(status); }};
    board::SnapshotPtr snapshot =
        needs.allStatus ? m_monitor.listen(m_board, options) : m_monitor.poll(m_board, options);
    noteGateway(snapshot->device.workingVersion.text(), snapshot->remembered);
    return snapshot;
}

board::BoardRun Connection::runOf(const board::Status& status) {
    return m_runs.judge(m_board, status, RunTracker::Witness::Ignore);
}

void Connection::requireConfirmedRun(const Command& command) {
    if (!command.confirmedRun)
        return;
    if (command.kind == Command::Kind::Stop) {
        const board::DeviceId own = m_board.id().value_or(command.confirmedRun->board);
        if (own != command.confirmedRun->board)
            throw board::AnotherBoard(m_link.peer(), command.confirmedRun->board, own);
        return;
    }
    if (!command.confirmedRun->mayBe(runOf(readStatus(m_board))))
        throw Error(Tr::tr("The board has restarted or has had a download since you were asked, so the command was not "
                           "sent. Check the board, and give the command again."));
}

void Connection::execute(const Command& command) {
    if (command.kind != Command::Kind::Stop && m_outputs.pulseDueAt())
        throw pulseIsRunning();
    m_board.setProject(configuration());
    requireConfirmedRun(command);

    const ptrdiff_t downloadsBefore = downloadsLogged(m_board);
    const auto noteEffects = qScopeGuard([&] {
        m_monitor.readAllNext();
        m_nextPollAt = {};
        if (downloadsLogged(m_board) == downloadsBefore)
            return;
        m_runs.noteEnd();
        m_outputs.noteOwnDownload(m_board.id().value_or(board::DeviceId()));
    });
    command.work(m_board);
    if (downloadsLogged(m_board) != downloadsBefore && !m_settings.gatewayFile.isEmpty()) {
        const QString id = board::idText(m_board.id().value_or(board::DeviceId()));
        noteGateway({}, board::DownloadStore(m_board).last(id, m_settings.profile));
    }
}

void Connection::runSubmitted(CommandQueue::Entry entry, const Job& job) {
    const Command& command = entry.command;
    const int connectionBefore = m_link.generation();
    std::optional<Error> failure;
    try {
        const std::stop_callback forward(job.stop, [&entry] { entry.cancellation.request_stop(); });
        const JobScope scope(m_link, {entry.cancellation.get_token(), job.onProgress});
        m_board.job().check();
        const bool needsLink = command.kind == Command::Kind::Ordinary || command.kind == Command::Kind::Write;
        if (needsLink && m_failures > 0)
            throw Error(Tr::tr("The link is down, so the command was not sent."), Error::Kind::Link);
        execute(command);
    } catch (const std::exception&) {
        failure = currentError();
    }
    m_commands.finish(failure.has_value());

    // Whoever hears that a download or a restart is done must not be left with a snapshot of the old run.
    const bool mayHaveEndedRun = downloadsLogged(m_board) > 0 || m_link.generation() != connectionBefore;
    if (!failure && mayHaveEndedRun)
        poll();
    if (command.onEnd)
        command.onEnd(failure);
}

bool Connection::pulseIsDue() const {
    const std::optional<Clock::time_point> dueAt = m_outputs.pulseDueAt();
    return dueAt && m_board.job().now() >= *dueAt;
}

std::optional<PulseEnd> Connection::tendPulse() {
    if (!pulseIsDue())
        return std::nullopt;
    const JobScope uncancellable(m_link, {});
    std::optional<PulseEnd> end = m_outputs.tendPulse(m_board);
    m_monitor.readAllNext();
    for (const auto& subscriber : subscribers())
        subscriber->pulseTended(end);
    return end;
}

void Connection::endPulseBeforeLeaving() {
    constexpr Milliseconds patience = 5s;
    const Clock::time_point deadline = m_board.job().now() + patience;
    m_outputs.cutPulseShort();
    while (const std::optional<Clock::time_point> dueAt = m_outputs.pulseDueAt()) {
        if (m_board.job().now() > deadline)
            m_outputs.giveUpPulse();
        m_settings.timebase->sleep(*dueAt - m_board.job().now());
        tendPulse();
    }
}

} // namespace pb::online
