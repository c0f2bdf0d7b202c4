// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/storage/recording_store.h"
#include "online/history/storage/recording_writer.h"
#include "online/history/trend_sources.h"
#include "text/files.h"

namespace pb::online {

struct RecorderLimits {
    RoomWatch::Room room = roomForFile;
    /// How much may wait for the file. Beyond it, values are left out until the file can be written again.
    qint64 waitingBytes = 64 * mebibyte;
};

/// Writes polls to a .pbrec file, in bounded memory. The adders never wait for the file. A crash costs the last second,
/// and whatever was waiting for another program to stop reading. It is for one thread at a time.
class Recorder {
public:
    /// Throws Error if the file exists or cannot be created. The adders throw Error once it could not be written, or
    /// shortly before the disk is full; it opens all the same.
    /// A poll that comes much later than `interval` leaves a gap, though the link never failed.
    Recorder(const QString& path, const QString& title, Milliseconds interval = 1s, const RecorderLimits& limits = {});
    /// Saves all as finish() does, but without patience, and with nobody to tell.
    ~Recorder();

    /// What a poll must read for a recording that also holds the channels with these keys.
    static board::PollNeeds needs(const board::Configuration* configuration, const std::set<QString>& keys);

    /// Tags and the watch table are always recorded, and other channels by their keys.
    void add(const board::Snapshot& snapshot, const std::set<QString>& keys = {});
    /// Marks all values as unknown, from `nowMs` or from when the next poll was due.
    void addGap(const std::vector<board::Event>& events, qint64 nowMs);

    /// What the user must know: that the disk runs short, or that values are being left out. Usually empty.
    QString takeNotice();

    /// Waits until all that was added is in the file. False if another program prevents that for longer than
    /// `patience`, or until `job` is cancelled. Throws Error as the adders do.
    bool flush(Milliseconds patience = 30s, const Job& job = {});
    /// Ends the recording. It waits as flush() does, so it is for neither the GUI thread nor the one that polls. If the
    /// file is still not free, the whole recording is saved as a copy, and the result tells the user so. Throws Error.
    [[nodiscard]] QString finish(const Job& job = {}, Milliseconds patience = 30s);

private:
    void listChannels(const board::Snapshot& snapshot);
    void watchMemory();
    void addEvents(const std::vector<board::Event>& events);
    void handOverIfDue(qint64 nowMs, bool hasEvents);

    QString m_path;
    Milliseconds m_interval;
    qint64 m_mostWaitingBytes;
    RecordingStore m_store;
    RecordingWriter m_writer;
    board::ConfigurationPtr m_configuration;
    board::MasterRegisters m_registers;
    std::set<QString> m_keys;
    Milliseconds m_period{};                             ///< From the last poll to the next.
    std::vector<std::pair<int, TrendSource>> m_channels; ///< With their numbers in the store.
    qint64 m_lastPollMs = 0, m_handedOverMs = 0;
    bool m_leavesValuesOut = false, m_isFinished = false;
    QStringList m_notices;
};

} // namespace pb::online
