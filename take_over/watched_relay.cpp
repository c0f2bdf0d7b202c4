// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/watched_relay.h"

#include "outcome/tr.h"
#include "take_over/learn.h"

#include <QFileInfo>

#include <thread>

namespace pb::take_over {

namespace {

std::optional<int> slavesInCapture(const QString& path, const Job& job) {
    try {
        return int(learn(path, {}, job).project.slaves.size());
    } catch (const std::exception&) {
        return std::nullopt; // It is not there yet. If it never comes, reading the finished capture tells why.
    }
}

void watchCapture(const QString& path, const Job& job, const std::function<void(int)>& onDownload) {
    qint64 readBytes = 0;
    Clock::duration pause = 300ms;
    while (!job.stop.stop_requested()) {
        job.timebase->sleep(pause, job.stop);
        const qint64 bytes = QFileInfo(path).size();
        if (bytes == readBytes)
            continue;
        readBytes = bytes;
        const Clock::time_point started = job.now();
        if (const std::optional<int> slaves = slavesInCapture(path, job)) {
            onDownload(*slaves);
            return;
        }
        pause = std::max<Clock::duration>(pause, 5 * (job.now() - started)); // The relay must keep the processor.
    }
}

} // namespace

void relayAndWatch(const RelaySettings& settings, const Job& job, const std::function<void(int)>& onListening,
                   const std::function<void(int)>& onDownload) {
    std::jthread watcher;
    relay(settings, job, [&](int port) {
        onListening(port);
        watcher =
            std::jthread([&](const std::stop_token& stop) { watchCapture(settings.capturePath, {stop}, onDownload); });
    });
}

QString downloadSeenText(int slaves) {
    return Tr::tr("A download of %n slaves has been seen.", nullptr, slaves);
}

} // namespace pb::take_over
