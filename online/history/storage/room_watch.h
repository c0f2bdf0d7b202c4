// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <functional>
#include <optional>

namespace pb::online {

/// How many more bytes the file may take on its disk.
qint64 roomForFile(const QString& path);

/// Ends a recording shortly before its disk is full, so that the file still opens, and warns long before.
class RoomWatch {
public:
    using Room = std::function<qint64(const QString& path)>;

    RoomWatch(QString path, Room room) : m_path(std::move(path)), m_room(std::move(room)) {}

    /// For after each write, which reaches up to `timeMs`. Throws Error if the next may not fit. Says how long the disk
    /// will last: once when that is less than a week, a day, an hour and five minutes. Otherwise empty.
    QString check(qint64 timeMs, int channelCount);

private:
    struct FirstWrite {
        qint64 timeMs = 0, bytes = 0;
    };

    QString m_path;
    Room m_room;
    std::optional<FirstWrite> m_first;
    size_t m_noticesGiven = 0;
};

} // namespace pb::online
