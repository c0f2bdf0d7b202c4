// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/timebase.h"

#include <QDateTime>

#include <condition_variable>
#include <mutex>

namespace pb {
namespace {

class RealTime : public Timebase {
public:
    Clock::time_point now() const override { return Clock::now(); }

    qint64 epochMs() const override { return QDateTime::currentMSecsSinceEpoch(); }

    void sleep(Clock::duration time, const std::stop_token& stop) override {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
    }
};

} // namespace

Timebase& Timebase::real() {
    static RealTime time;
    return time;
}

} // namespace pb
