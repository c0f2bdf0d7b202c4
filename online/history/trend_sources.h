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
    QString unit;
};

/// A tag has its name in the key, which scripts rely on. A channel without a tag has its place there, and so has a tag
/// whose name would be ambiguous.
TrendSource trendSourceOf(const project::Project& project, const project::Channel& channel);
/// The board's readings, each station's state, counters and signals, the watch table's channels, and the channels among
/// `keys`. Stations that the snapshot lists but the project lacks are included; either pointer may be null.
std::vector<TrendSource> trendSourcesOf(const board::Configuration* configuration, const board::Snapshot* snapshot,
                                        const std::set<QString>& keys = {});

/// Only those with these keys, which is much quicker in a large project.
std::vector<TrendSource> trendSourcesWithKeys(const board::Configuration* configuration, const std::set<QString>& keys);

/// The keys of the trends that are saved with the project.
std::set<QString> trendKeysOf(const project::Project& project);
/// A channel may be given by its place or by its tag.
void setTrended(project::Project& project, const QString& key, bool isTrended);

/// The unit in brackets at the end of a label, for a recording, which keeps only labels. A number there is no unit.
QString unitInLabel(const QString& label);

} // namespace pb::online
