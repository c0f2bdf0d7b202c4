// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QtGlobal>

#include <chrono>
#include <stop_token>

namespace pb {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::milliseconds;

/// Where work with a board gets its time. A test passes one that it moves itself, and then needs no sleeps.
/// Threads may share it.
class Timebase {
public:
    virtual ~Timebase() = default;

    virtual Clock::time_point now() const = 0;
    /// The time of day, in milliseconds since the epoch.
    virtual qint64 epochMs() const = 0;
    /// Returns early once a stop is requested.
    virtual void sleep(Clock::duration time, const std::stop_token& stop = {}) = 0;

    /// The PC's.
    static Timebase& real();

    bool isReal() const { return this == &real(); }
};

} // namespace pb
