// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "online/history/storage/database.h"
#include "online/history/storage/sample_block.h"

/// The tables of a .pbrec file, and how they are written.
namespace pb::online {

constexpr int recordingVersion = 2;
/// "PBRC", as SQLite's application_id.
constexpr qint64 recordingApplicationId = 0x50425243;

Error newerRecording(const QString& fileName, qint64 version);

/// All about a channel but its values.
struct TrackHead {
    QString key, label;
    bool isBit = false;
    QStringList aliases; ///< Further keys that find it.

    bool operator==(const TrackHead&) const = default;
};

/// What is new since the batch before. It owns its data, so it can wait for the file on another thread.
struct RecordingBatch {
    struct Period {
        qint64 number = 0, startMs = 0;
        std::vector<Samples> samples; ///< For each channel.
    };

    qint64 startMs = 0, endMs = 0; ///< Of the whole recording.
    int channelCount = 0;
    std::map<int, TrackHead> heads; ///< Of the channels that are new or have changed.
    std::vector<board::Event> events;
    std::optional<Period> endedPeriod; ///< It takes the place of all tails before it.
    QByteArray tail;

    /// About how much memory it takes.
    qint64 bytes() const;
};

/// Makes an empty database a recording.
void createRecordingTables(const Database& database, const QString& title);
/// All or nothing.
void writeBatches(const Database& database, std::span<const RecordingBatch> batches);

} // namespace pb::online
