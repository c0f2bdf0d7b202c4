// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/room_watch.h"

#include "outcome/timebase.h"
#include "text/files.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStorageInfo>

#include <array>

namespace pb::online {

qint64 roomForFile(const QString& path) {
    constexpr qint64 largestFatFile = 4096 * mebibyte - 1;
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    const QByteArray system = disk.fileSystemType().toLower();
    const bool isFat = system == "vfat" || system == "msdos" || system.startsWith("fat");
    const qint64 available = disk.bytesTotal() > 0 ? disk.bytesAvailable() : std::numeric_limits<qint64>::max();
    return isFat ? std::min(available, largestFatFile - QFileInfo(path).size()) : available;
}

QString RoomWatch::check(qint64 timeMs, int channelCount) {
    constexpr std::array<std::chrono::minutes, 4> noticeBelow{7 * 24h, 24h, 1h, 5min};
    constexpr qint64 measureAfterMs = 10000, reserveBytesPerChannel = 2048;
    // A commit needs room for a period's blocks and for its journal.
    const qint64 room = m_room(m_path) - mebibyte / 4 - reserveBytesPerChannel * channelCount;
    if (room < 0)
        throw Error(
            Tr::tr("The recording has ended, because there is no more room for %1. All up to now is in it.", m_path));
    const qint64 bytes = QFileInfo(m_path).size();
    if (!m_first)
        m_first = {timeMs, bytes};
    if (timeMs - m_first->timeMs < measureAfterMs || bytes <= m_first->bytes)
        return {};
    const double bytesPerMinute = 60000 * double(bytes - m_first->bytes) / double(timeMs - m_first->timeMs);
    const double minutesLeft = double(room) / bytesPerMinute;
    const auto due =
        size_t(std::ranges::count_if(noticeBelow, [&](auto limit) { return minutesLeft < double(limit.count()); }));
    if (due <= m_noticesGiven)
        return {};
    m_noticesGiven = due;
    return Tr::tr("At this rate, the room for %1 lasts until about %2. The recording then ends.", m_path,
                  QDateTime::fromMSecsSinceEpoch(timeMs + qint64(minutesLeft * 60000)).toString(u"yyyy-MM-dd HH:mm"));
}

} // namespace pb::online
