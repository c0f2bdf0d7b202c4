// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/poll_plan.h"
#include "board/monitoring/snapshot.h"
#include "project/channel.h"

namespace pb::online {

/// A number that can be followed over time.
struct TrendSource {
    QString key;   ///< Stable and not translated: "temperature", "3/retries", "3/in/Speed", "3/2/in/0.1".
    QString label; ///< With its unit.
    /// NaN while the value is not live.
    std::function<double(const board::Snapshot&)> value;
    board::PollNeeds needs;
    bool isBit = false;
    QStringList aliases;                       ///< A tag has a key by place and one by name. This holds the other.
    std::optional<project::ChannelId> channel; ///< Empty for the readings of the board and its stations.
};

/// A tag has its name in the key, which scripts rely on. A channel without a tag has its place there, and so has a tag
/// whose name would be ambiguous.
TrendSource trendSourceOf(const project::Project& project, const project::Channel& channel);
/// The board's readings, each station's state, counters and signals, the watch table's channels, and the channels among
/// `keys`. Stations that the snapshot lists but the project lacks are included; either pointer may be null.
std::vector<TrendSource> trendSourcesOf(const board::Configuration* configuration, const board::Snapshot* snapshot,
                                        const std::set<QString>& keys = {});

} // namespace pb::online
