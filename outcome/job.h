// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"
#include "outcome/timebase.h"

#include <functional>
#include <stop_token>

namespace pb {

struct Progress {
    QString step;
    qint64 done = 0;
    qint64 total = 0; ///< 0 while the amount of work is unknown.
};

/// What blocking work gets from its caller: a way to be cancelled and a way to report. A default Job does neither.
struct Job {
    std::stop_token stop;
    std::function<void(const Progress&)> onProgress;
    Timebase* timebase = &Timebase::real(); ///< Never null.

    Clock::time_point now() const { return timebase->now(); }

    qint64 epochMs() const { return timebase->epochMs(); }

    void report(const QString& step, qint64 done = 0, qint64 total = 0) const;
    /// Throws Error::Kind::Cancelled once a stop was requested.
    void check() const;
    /// Sleeps, but throws as check() does as soon as a stop is requested.
    void sleep(Clock::duration time) const;
    /// Calls `done` until it returns true (result true) or `limit` has passed.
    bool waitUntil(Milliseconds limit, const std::function<bool()>& done) const;
};

/// Calls `work` with 0 to count - 1 on all cores. `work` must not throw. Ends early on a stop request.
void forEachInParallel(size_t count, const std::stop_token& stop, const std::function<void(size_t)>& work);

} // namespace pb
