// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/timebase.h"

#include <QDateTime>

#include <atomic>

namespace pb::test {

/// Time that passes only when someone sleeps, and then at once. What runs on it behaves alike on any machine.
class TestTime : public Timebase {
public:
    Clock::time_point now() const override { return m_start + passed(); }

    qint64 epochMs() const override { return m_startMs + std::chrono::duration_cast<Milliseconds>(passed()).count(); }

    void sleep(Clock::duration time, const std::stop_token& stop = {}) override {
        if (!stop.stop_requested())
            m_passedTicks += std::max(time, Clock::duration::zero()).count();
    }

private:
    Clock::duration passed() const { return Clock::duration(m_passedTicks); }

    /// Far from zero, as a PC's steady clock is.
    const Clock::time_point m_start{24h};
    const qint64 m_startMs = QDateTime::currentMSecsSinceEpoch();
    std::atomic<Clock::rep> m_passedTicks = 0;
};

} // namespace pb::test
