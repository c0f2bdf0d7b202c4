// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/monitor.h"
#include "online/history/recorder.h"
#include "views/parts/worker.h"

#include <atomic>
#include <condition_variable>

namespace pb::views {

/// Work on the board, on the poller's thread. It returns what to do next on the GUI thread, or nothing.
using BoardWork = std::function<Worker::Handler(board::Board&)>;

/// The loop of one connection's thread: it owns the link, polls, reconnects, records, and runs the user's commands
/// ahead of any poll. The GUI thread only calls the setters.
class Poller {
public:
    struct Settings {
        transport::TcpSettings link;
        board::Profile profile;
        bool readOnly = false;
        Milliseconds interval = 100ms;
        int gatewaySharePercent = board::defaultGatewayShare;
    };

    struct Task {
        BoardWork work;
        std::stop_source stop;
        bool evenIfLinkIsDown = false;
    };

    /// Called on the poller's thread.
    struct Listener {
        std::function<void(bool simulated)> identified;
        std::function<void(const board::SnapshotPtr&)> polled;
        std::function<void(const QString& cause, const std::vector<board::Event>&)> lost;
        std::function<void(const Worker::Handler& next, const std::optional<Error>&)> taskEnded;
        std::function<void(const Row&)> traffic;
        std::function<void(const QString& cause)> recordingFailed;
        std::function<void(const QString& notice)> recordingRunsShort;
    };

    /// See Monitor for `earlier`.
    Poller(Settings settings, board::SnapshotPtr earlier)
        : m_settings(std::move(settings)), m_monitor(std::move(earlier)) {}

    /// Until the job is stopped. Throws Error if the very first contact fails.
    void run(const Job& job, const Listener& listener);

    void submit(Task task);
    void setOptions(board::PollOptions options, std::set<QString> recordedChannels);
    /// Null ends a recording.
    void setRecorder(std::shared_ptr<online::Recorder> recorder);

    void setTapping(bool on) { m_tapping = on; }

private:
    void runTask(Task task, board::Board& board, const Job& job, const Listener& listener) const;
    /// Returns how long the gateway should now rest.
    Clock::duration pollOnce(board::Board& board, const Listener& listener);
    void record(const Listener& listener, const std::function<void(online::Recorder&)>& write);

    Settings m_settings;
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    std::optional<Task> m_task;
    board::PollOptions m_options;
    std::set<QString> m_recordedChannels;
    std::shared_ptr<online::Recorder> m_recorder;
    std::atomic<bool> m_tapping = false;

    board::Monitor m_monitor;
    int m_failures = 0;
    bool m_wasReached = false;
};

} // namespace pb::views
