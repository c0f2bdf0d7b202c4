// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recorder.h"

#include "text/files.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStorageInfo>

#include <cmath>

namespace pb::online {
namespace {

const QString& createdFile(const QString& path) {
    if (QFile::exists(path))
        throw Error(Tr::tr("%1 exists already. A recording never overwrites a file; choose another name.", path));
    if (QFile file(path); !file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        throw Error(Tr::tr("Cannot write %1: %2.", path, file.errorString()));
    return path;
}

} // namespace

qint64 roomForFile(const QString& path) {
    constexpr qint64 largestFatFile = 4096 * mebibyte - 1;
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    const QByteArray system = disk.fileSystemType().toLower();
    const bool isFat = system == "vfat" || system == "msdos" || system.startsWith("fat");
    const qint64 available = disk.bytesTotal() > 0 ? disk.bytesAvailable() : std::numeric_limits<qint64>::max();
    return isFat ? std::min(available, largestFatFile - QFileInfo(path).size()) : available;
}

Recorder::Recorder(const QString& path, const QString& title, Milliseconds interval, Room room)
    : m_path(path), m_interval(interval), m_room(std::move(room)), m_database(createdFile(path), path),
      m_store(m_database, title) {}

Recorder::~Recorder() {
    try {
        m_store.commit();
    } catch (const std::exception&) {
        // The file stays as the last commit left it.
    }
}

void Recorder::listChannels(const board::Snapshot& snapshot) {
    m_configuration = snapshot.configuration;
    m_registers = snapshot.master.registers;
    m_channels.clear();
    std::set<int> present;
    for (TrendSource& channel : trendSourcesOf(m_configuration.get(), &snapshot, m_keys))
        if (const int number = m_store.channel(channel.key, channel.label); present.insert(number).second) {
            m_store.setBit(number, channel.isBit);
            m_channels.emplace_back(number, std::move(channel));
        }
    for (int number = 0; number < m_store.channelCount(); ++number)
        if (!present.contains(number))
            m_store.set(number, std::nan(""));
}

board::PollNeeds Recorder::needs(const board::Configuration* configuration, const std::set<QString>& keys) {
    board::PollNeeds needs;
    for (const TrendSource& source : trendSourcesOf(configuration, nullptr, keys))
        needs.add(source.needs);
    return needs;
}

void Recorder::add(const board::Snapshot& snapshot, const std::set<QString>& keys) {
    constexpr qint64 toleratedDelayMs = 1000;
    const qint64 dueMs = std::exchange(m_lastPollMs, snapshot.timeMs) + m_period.count();
    m_period = std::max(m_interval, std::chrono::ceil<Milliseconds>(snapshot.period));
    const bool hasOtherKeys = keys != m_keys;
    m_keys = keys;
    if (!m_channels.empty() && snapshot.timeMs > dueMs + toleratedDelayMs) {
        m_store.advanceTo(dueMs);
        m_store.markGap();
    }
    m_store.advanceTo(snapshot.timeMs);
    if (m_channels.empty() || hasOtherKeys || m_configuration != snapshot.configuration ||
        m_registers != snapshot.master.registers)
        listChannels(snapshot);
    for (const auto& [number, channel] : m_channels) {
        const double value = channel.value(snapshot);
        m_store.set(number, std::isfinite(value) ? value : std::nan(""));
    }
    commitIfDue(snapshot.events);
}

void Recorder::addGap(const std::vector<board::Event>& events) {
    const qint64 nowMs = QDateTime::currentMSecsSinceEpoch();
    m_store.advanceTo(m_lastPollMs > 0 ? std::min(nowMs, m_lastPollMs + m_interval.count()) : nowMs);
    m_store.markGap();
    commitIfDue(events);
}

void Recorder::commitIfDue(const std::vector<board::Event>& events) {
    for (const board::Event& event : events)
        m_store.addEvent(event);
    if (events.empty() && !m_store.periodIsOver() && Clock::now() < m_committedAt + 1s)
        return;
    m_store.commit();
    m_committedAt = Clock::now();
    watchRoom();
}

void Recorder::watchRoom() {
    constexpr std::array<std::chrono::minutes, 4> noticeBelow{7 * 24h, 24h, 1h, 5min};
    constexpr qint64 measureAfterMs = 10000, reserveBytesPerChannel = 4096;
    // A commit needs room for a period's blocks and for its journal.
    const qint64 room = m_room(m_path) - mebibyte / 4 - reserveBytesPerChannel * m_store.channelCount() / 2;
    if (room < 0)
        throw Error(
            Tr::tr("The recording has ended, because there is no more room for %1. All up to now is in it.", m_path));
    const qint64 bytes = QFileInfo(m_path).size();
    if (m_firstPollMs == 0) {
        m_firstPollMs = m_lastPollMs;
        m_firstBytes = bytes;
    }
    if (m_lastPollMs - m_firstPollMs < measureAfterMs || bytes <= m_firstBytes)
        return;
    const double bytesPerMinute = 60000 * double(bytes - m_firstBytes) / double(m_lastPollMs - m_firstPollMs);
    const double minutesLeft = double(room) / bytesPerMinute;
    const auto due =
        size_t(std::ranges::count_if(noticeBelow, [&](auto limit) { return minutesLeft < double(limit.count()); }));
    if (due <= m_noticesGiven)
        return;
    m_noticesGiven = due;
    m_notice = Tr::tr(
        "At this rate, the room for %1 lasts until about %2. The recording then ends.", m_path,
        QDateTime::fromMSecsSinceEpoch(m_lastPollMs + qint64(minutesLeft * 60000)).toString(u"yyyy-MM-dd HH:mm"));
}

} // namespace pb::online
