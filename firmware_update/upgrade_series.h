// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "firmware_update/upgrade.h"

/// One package for several gateways, one after the other.
namespace pb::firmware {

/// What a look at one board says about its upgrade.
struct Findings {
    board::DeviceStatus device;
    Problems problems;

    /// Whether consent to `earlier` covers these too: the same board, and no new warning.
    bool areCoveredBy(const Findings& earlier) const;
};

/// Writes nothing. Throws Error.
Findings examine(board::Board& board, const Package& package);

struct SeriesEntry {
    QString gateway;
    // Neither is there for a gateway that was skipped.
    std::optional<UpgradeResult> result;
    std::optional<Error> failure;
};

using SeriesEntries = std::vector<SeriesEntry>;

struct SeriesOptions {
    UpgradeOptions upgrade;
    bool keepGoing = false; ///< After a failure. A cancelled series never goes on.
    /// Called before the first write to each board, with its place in the series. Throws Error to refuse.
    std::function<void(size_t index, const Findings&)> approve;
    std::function<void(const SeriesEntry&)> onEntry;
};

/// Returns an entry for each board, and leaves their links closed. Both callbacks must be set.
SeriesEntries upgradeSeries(const std::vector<board::Board*>& boards, const Package& package,
                            const SeriesOptions& options);

Table seriesTable(const SeriesEntries& entries);
QJsonObject seriesJson(const SeriesEntries& entries);

} // namespace pb::firmware
