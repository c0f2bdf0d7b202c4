// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/command.h"

#include <deque>
#include <mutex>

namespace pb::online {

/// The commands that wait for a connection's thread, and the one that it runs. Threads may share it.
class CommandQueue {
public:
    struct Entry {
        Command command;
        std::stop_source cancellation;
    };

    /// Throws Error for a stop while a command with an abort warning is there.
    void push(Command command);
    /// Cancels all but the stops. Those that have not begun still come out of take(), so that their owners hear of it.
    void cancel();
    /// The next one, which runs until finish().
    std::optional<Entry> take();
    void finish(bool hasFailed);
    bool hasWaiting() const;

private:
    void cancelAllButStops();

    mutable std::mutex m_mutex;
    std::deque<Entry> m_entries; ///< The running one stays at the front.
    bool m_frontIsRunning = false;
};

} // namespace pb::online
