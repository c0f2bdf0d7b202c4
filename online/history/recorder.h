// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recording_store.h"
#include "online/history/trend_sources.h"

namespace pb::online {

/// How many more bytes the file may take on its disk.
qint64 roomForFile(const QString& path);

/// Writes polls to a .pbrec file, in flat memory. A crash costs at most the last second.
class Recorder {
public:
    using Room = std::function<qint64(const QString& path)>;

    /// Throws Error if the file exists or cannot be created. The adders throw Error if it cannot be written, or
    /// shortly before the disk is full; it opens all the same.
    /// A poll that comes much later than `interval` leaves a gap, though the link never failed.
    Recorder(const QString& path, const QString& title, Milliseconds interval = 1s, Room room = roomForFile);
    ~Recorder();

    /// What a poll must read for a recording that also holds the channels with these keys.
    static board::PollNeeds needs(const board::Configuration* configuration, const std::set<QString>& keys);

    /// Signals and the watch table are always recorded, and other channels by their keys.
    void add(const board::Snapshot& snapshot, const std::set<QString>& keys = {});
    /// Marks all values as unknown from now on.
    void addGap(const std::vector<board::Event>& events);

    /// Says how long the disk will last: once when that is less than a week, a day, an hour and five minutes.
    /// Otherwise empty.
    QString takeNotice() { return std::exchange(m_notice, {}); }

private:
    void listChannels(const board::Snapshot& snapshot);
    void commitIfDue(const std::vector<board::Event>& events);
    void watchRoom();

    QString m_path;
    Milliseconds m_interval;
    Room m_room;
    Database m_database;
    RecordingStore m_store;
    board::ConfigurationPtr m_configuration;
    board::MasterRegisters m_registers;
    std::set<QString> m_keys;
    Milliseconds m_period{};                             ///< From the last poll to the next.
    std::vector<std::pair<int, TrendSource>> m_channels; ///< With their numbers in the store.
    qint64 m_firstPollMs = 0, m_lastPollMs = 0, m_firstBytes = 0;
    Clock::time_point m_committedAt;
    size_t m_noticesGiven = 0;
    QString m_notice;
};

} // namespace pb::online
