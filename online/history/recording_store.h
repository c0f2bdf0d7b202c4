// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "online/history/database.h"
#include "online/history/sample_block.h"

#include <QHash>

namespace pb::online {

constexpr int recordingVersion = 2;
/// "PBRC", as SQLite's application_id.
constexpr qint64 recordingApplicationId = 0x50425243;

Error newerRecording(const QString& fileName, qint64 version);

/// Writes a recording into an empty database. Values gather in memory for a period of about a minute, and are then
/// stored as one block for each channel. Until then each commit adds them to a tail, so that a crash loses little.
class RecordingStore {
public:
    RecordingStore(const Database& database, const QString& title);

    /// The number of the channel with this key, which is added if it is new. An empty label changes none.
    int channel(const QString& key, const QString& label = {});

    /// Says whether the channel is drawn in a lane of its own.
    void setBit(int channel, bool isBit);

    int channelCount() const { return int(m_tracks.size()); }

    /// The moment of what is added next. The PC's clock may be set back; time in a recording must not.
    void advanceTo(qint64 timeMs);
    /// Only changes are kept. NaN is a gap.
    void set(int channel, double value);
    void markGap();
    void addEvent(const board::Event& event);

    /// Whether to commit now, so that memory stays flat.
    bool periodIsOver() const;
    /// After an Error the file holds what the last commit left.
    void commit();

private:
    struct Track {
        QString key, label;
        bool isBit = false;
        bool isNamedInFile = false;
        std::optional<double> last;
        Samples period;
        size_t inTail = 0; ///< How many of `period` the tail holds.
    };

    void writePeriod();
    void writeTail();

    const Database& m_database;
    std::vector<Track> m_tracks;
    QHash<QString, int> m_numbers;
    std::vector<board::Event> m_events;
    std::optional<qint64> m_startMs, m_periodStartMs;
    qint64 m_timeMs = 0, m_periodNumber = 0, m_periodSamples = 0;
};

} // namespace pb::online
