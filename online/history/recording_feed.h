// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recorder.h"
#include "online/subscriber.h"

namespace pb::online {

/// Has a connection poll what a recording holds, and records it.
class RecordingFeed : public Subscriber {
public:
    /// Called on the connection's thread.
    struct Handlers {
        std::function<void(const QString&)> onNotice;
        std::function<void(const Error&)> onFailure; ///< The recording has ended.
    };

    /// Throws Error as Recorder does. With `stations`, only their values are polled.
    RecordingFeed(const QString& path, const QString& title, Milliseconds interval, Handlers handlers,
                  std::optional<std::set<int>> stations = {});

    /// The channels to record beside the tags and the watch table. For any thread.
    void setChannels(std::set<QString> keys);
    /// Ends the recording as Recorder::finish() does, and waits like it. Later polls are passed over. For any thread.
    [[nodiscard]] QString finish(const Job& job);

    board::PollNeeds needs(const board::ConfigurationPtr& configuration) override;
    void polled(const board::SnapshotPtr& snapshot) override;
    void lost(const Outage& outage) override;

private:
    void record(const std::function<void(Recorder&)>& write);
    std::unique_ptr<Recorder> takeRecorder();

    std::mutex m_recorderMutex;
    std::unique_ptr<Recorder> m_recorder; ///< Null once the recording has ended.

    const Handlers m_handlers;
    const std::optional<std::set<int>> m_stations;
    // What the needs were worked out for, which takes long with many tags.
    board::ConfigurationPtr m_configuration;
    std::set<QString> m_keys;
    std::optional<board::PollNeeds> m_needs;

    std::mutex m_mutex;
    std::set<QString> m_wantedKeys;
};

} // namespace pb::online
