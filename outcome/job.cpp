// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/job.h"

#include <atomic>
#include <thread>

namespace pb {

void Job::report(const QString& step, qint64 done, qint64 total) const {
    if (onProgress)
        onProgress({step, done, total});
}

void Job::check() const {
    if (stop.stop_requested())
        throw Error(Tr::tr("Cancelled."), Error::Kind::Cancelled);
}

void Job::sleep(Clock::duration time) const {
    timebase->sleep(time, stop);
    check();
}

bool Job::waitUntil(Milliseconds limit, const std::function<bool()>& done) const {
    const auto deadline = now() + limit;
    for (Milliseconds pause = 1ms;; pause = std::min(pause * 2, 40ms)) {
        check();
        // The time is taken first, so that a slow machine still gets one look after the limit.
        const bool late = now() >= deadline;
        if (done())
            return true;
        if (late)
            return false;
        sleep(pause);
    }
}

void forEachInParallel(size_t count, const std::stop_token& stop, const std::function<void(size_t)>& work) {
    constexpr size_t mostThreads = 8;
    std::atomic<size_t> next = 0;
    const auto drain = [&] {
        for (size_t i = next++; i < count && !stop.stop_requested(); i = next++)
            work(i);
    };
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min({count, mostThreads, size_t(std::thread::hardware_concurrency())}))
        helpers.emplace_back(drain);
    drain();
}

} // namespace pb
