// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

/// An event for each text that went or came.
void addChanges(Snapshot& snapshot, int address, const QStringList& before, const QStringList& now);
/// Adds the events of the station's state and of its diagnosis. `before` is null in the first poll.
void addStationEvents(const Snapshot* before, Snapshot& snapshot, int address);
/// Ends a fault without saying that it is repaired.
Event noLongerKnown(const Event& incoming, qint64 timeMs);
/// One piece of information for a normal start of the bus, in place of one for each station.
void addStartEvent(const Snapshot* before, Snapshot& snapshot);

/// Carries the holds and the times of drop-outs on from `before`, which is null if none of it can still hold.
void carryHistory(const Snapshot* before, const std::vector<Commanded>& commands, Snapshot& snapshot);

} // namespace pb::board
