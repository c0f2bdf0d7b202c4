// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "online/history/storage/database.h"
#include "online/history/storage/sample_block.h"

namespace pb::online {

/// A .pbrec file as it was when it was opened; it may still be growing. Values are read only when they are asked
/// for, on any thread. All failures are thrown as Error.
class Recording {
public:
    struct Track {
        QString key, label;
        qint64 samples = 0;
        bool isBit = false; ///< Older recordings never say so.
        /// The place of a tag, or the name that it shares with another. Older recordings have none.
        QStringList aliases;
    };

    /// A file of version 1 is first converted into a temporary one, which takes a while.
    explicit Recording(const QString& path, const Job& job = {});

    /// The index in `tracks` of the one with this key or alias. Empty if there is none; throws Error for several.
    std::optional<int> findTrack(const QString& key) const;
    std::vector<board::Event> events(const Job& job = {}) const;
    /// A channel from `fromMs` to `toMs`, by its index in `tracks`. Beyond a few samples for each of `columns`, it is
    /// thinned out as by Series::reduced().
    Series window(int track, qint64 fromMs, qint64 toMs, int columns, const Job& job = {}) const;
    /// Hands over all samples of these tracks, about a minute at a time and in their order.
    void forEachPart(const std::vector<int>& chosen, const std::function<void(const std::vector<Samples>&)>& take,
                     const Job& job = {}) const;

    QString title;
    qint64 startMs = 0, endMs = 0;
    std::vector<Track> tracks;
    Problems problems; ///< Warnings, such as for a file that was cut off.

private:
    struct Period {
        qint64 id = 0, startMs = 0, endMs = 0;
    };

    void readIndex(const QString& path);
    std::vector<board::Event> readEvents() const;

    Database m_database;
    std::vector<Period> m_periods;
    std::vector<Samples> m_tails; ///< For each track, what follows the last period.
};

} // namespace pb::online
