// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recording_feed.h"

namespace pb::online {

RecordingFeed::RecordingFeed(const QString& path, const QString& title, Milliseconds interval, Handlers handlers,
                             std::optional<std::set<int>> stations)
    : m_recorder(std::make_unique<Recorder>(path, title, interval)), m_handlers(std::move(handlers)),
      m_stations(std::move(stations)) {}

void RecordingFeed::setChannels(std::set<QString> keys) {
    const std::scoped_lock lock(m_mutex);
    m_wantedKeys = std::move(keys);
}

board::PollNeeds RecordingFeed::needs(const board::ConfigurationPtr& configuration) {
    std::unique_lock lock(m_mutex);
    if (m_needs && configuration == m_configuration && m_wantedKeys == m_keys)
        return *m_needs;
    m_keys = m_wantedKeys;
    lock.unlock();

    m_configuration = configuration;
    board::PollNeeds wanted = Recorder::needs(configuration.get(), m_keys);
    if (m_stations) {
        const auto isLeftOut = [&](int address) { return !m_stations->contains(address); };
        std::erase_if(wanted.inputs, isLeftOut);
        std::erase_if(wanted.outputs, isLeftOut);
    }
    return m_needs.emplace(std::move(wanted));
}

void RecordingFeed::polled(const board::SnapshotPtr& snapshot) {
    record([&](Recorder& recorder) { recorder.add(*snapshot, m_keys); });
}

void RecordingFeed::lost(const Outage& outage) {
    record([&](Recorder& recorder) { recorder.addGap(outage.events, outage.timeMs); });
}

void RecordingFeed::record(const std::function<void(Recorder&)>& write) {
    QString notice;
    try {
        const std::scoped_lock lock(m_recorderMutex);
        if (!m_recorder)
            return;
        write(*m_recorder);
        notice = m_recorder->takeNotice();
    } catch (const Error& error) {
        takeRecorder().reset();
        m_handlers.onFailure(error);
    }
    if (!notice.isEmpty())
        m_handlers.onNotice(notice);
}

QString RecordingFeed::finish(const Job& job) {
    const std::unique_ptr<Recorder> recorder = takeRecorder();
    return recorder ? recorder->finish(job) : QString();
}

std::unique_ptr<Recorder> RecordingFeed::takeRecorder() {
    const std::scoped_lock lock(m_recorderMutex);
    return std::move(m_recorder);
}

} // namespace pb::online
