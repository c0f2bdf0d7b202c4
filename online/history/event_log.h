// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

#include <deque>

namespace pb::online {

/// The latest events of a program's connections, oldest first.
class EventLog {
public:
    static constexpr size_t mostEvents = 5000;

    void add(const std::vector<board::Event>& events) {
        m_events.insert(m_events.end(), events.begin(), events.end());
        while (m_events.size() > mostEvents)
            m_events.pop_front();
    }

    void clear() { m_events.clear(); }

    const std::deque<board::Event>& events() const { return m_events; }

private:
    std::deque<board::Event> m_events;
};

} // namespace pb::online
