// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "project/channel_value.h"

namespace pb::board {

/// A few words for the status of its slot or channel.
QString faultRemark(const Snapshot& snapshot, const StationFault& fault, int address);

/// A channel's value in this poll, or why it has none. One that was told to stand still says so.
project::Reading liveReading(const Snapshot& snapshot, const project::Channel& channel);

using ChannelData = std::function<std::optional<ByteView>(const project::Channel&)>;

/// `dataOf` gives the slave's inputs or outputs. Without it there are no values. `snapshot` adds the faults.
Table channelTable(const project::Channels& channels, const ChannelData& dataOf = {},
                   const Snapshot* snapshot = nullptr);
QJsonArray channelsJson(const project::Channels& channels, const ChannelData& dataOf = {},
                        const Snapshot* snapshot = nullptr);

} // namespace pb::board
