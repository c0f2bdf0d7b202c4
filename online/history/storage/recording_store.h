// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/storage/recording_file.h"

#include <QHash>

namespace pb::online {

/// Gathers a recording in memory and hands it out in batches. Values stay for a period of about a minute, and are then
/// stored as one block for each channel. Until then each batch adds them to a tail, so that a crash loses little.
class RecordingStore {
public:
    /// The number of the channel with this key, which is added if it is new.
    int channel(const QString& key);
    /// The same, for a channel that is described so from now on.
    int describe(const TrackHead& head);

    int channelCount() const { return int(m_tracks.size()); }

    /// The moment of what is added next. The PC's clock may be set back; time in a recording must not.
    void advanceTo(qint64 timeMs);
    /// Only changes are kept. NaN is a gap.
    void set(int channel, double value);
    void markGap();
    void addEvent(const board::Event& event);

    /// Whether so many events wait for a batch that no more should be added.
    bool isFullOfEvents() const;
    /// Whether to take a batch now, so that memory stays flat.
    bool periodIsOver() const;
    /// Batches must be written in their order, and none may be left out.
    RecordingBatch takeBatch();

private:
    struct Track {
        TrackHead head;
        bool isHeadHandedOut = false;
        std::optional<double> last;
        Samples period;
        size_t inTail = 0; ///< How many of `period` the tail holds.
    };

    RecordingBatch::Period takePeriod();
    QByteArray takeTail();

    std::vector<Track> m_tracks;
    QHash<QString, int> m_numbers;
    std::vector<board::Event> m_events;
    std::optional<qint64> m_startMs, m_periodStartMs;
    qint64 m_timeMs = 0, m_periodNumber = 0, m_periodSamples = 0;
};

} // namespace pb::online
