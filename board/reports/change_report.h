// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "board/operations/comparison.h"
#include "board/operations/download_preview.h"
#include "text/table.h"

namespace pb::board {

/// Whether the board runs the project, in words. The snapshot has a project.
QString comparisonSummary(const Snapshot& snapshot);

/// By station, with what each change does to a PLC that uses the gateway's registers. Row keys are addresses.
Table changeTable(const Comparison& comparison);
/// "This also changes Ttr 26000 → 27650." Usually empty.
QString consequenceText(const Comparison& comparison);
/// The tags that get another Modbus register, or lose theirs.
Table movedTagTable(const Comparison& comparison);
QJsonObject toJson(const Comparison& comparison);

/// What a board without a remembered download shows of the changes: the stations that come and go.
Table stationChangeTable(const DownloadPreview& preview, const Configuration& configuration);

struct DownloadCheck {
    Tone tone = Tone::Good;
    QString text;
    bool isAboutProfile = false;
};

/// What speaks for and against a download to this board. Warnings come first.
std::vector<DownloadCheck> downloadChecks(const Status& status, const DownloadPreview& preview,
                                          const Configuration& configuration);

} // namespace pb::board
