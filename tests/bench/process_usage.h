// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QDir>
#include <QFile>

namespace pb::test {

/// What this process holds, as Linux's /proc tells it; zeros elsewhere.
struct ProcessUsage {
    qint64 residentKb = 0, threads = 0, descriptors = 0, peakKb = 0;

    static ProcessUsage now() {
        QFile file(QStringLiteral("/proc/self/status"));
        const QByteArray status = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        const auto number = [&](const char* key) {
            return status.mid(status.indexOf(key)).simplified().split(' ').value(1).toLongLong();
        };
        return {number("VmRSS:"), number("Threads:"),
                qint64(QDir(QStringLiteral("/proc/self/fd"))
                           .entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot)
                           .size()),
                number("VmHWM:")};
    }
};

} // namespace pb::test
