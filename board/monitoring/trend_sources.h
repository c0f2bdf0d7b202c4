// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

#include <set>

namespace pb::board {

/// A number that can be followed over time.
struct TrendSource {
    QString key;        ///< Stable and not translated: "temperature", "3/retries", "3/in/Speed".
    QString label;      ///< With its unit.
    int outputsOf = -1; ///< The slave whose outputs must be polled for it.
    /// NaN while the value is not live.
    std::function<double(const Snapshot&)> value;
};

/// The board's readings, then each station's state, counters and signals. Stations that the snapshot lists but the
/// project lacks are included; either argument may be null.
std::vector<TrendSource> trendSourcesOf(const Configuration* configuration, const Snapshot* snapshot);
/// The slaves whose outputs these channels need.
std::set<int> outputsOf(const std::vector<TrendSource>& channels);

} // namespace pb::board
