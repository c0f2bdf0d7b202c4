// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

QStringList eventColumns();
Row eventRow(const Event& event);
Table eventTable(const std::vector<Event>& events);
/// Newest first, with a count. A station's leaving and coming back is one row, and so is any other fault that repeats.
Table foldedEventTable(const std::vector<Event>& events);
/// The faults that were incoming, and not yet outgoing. What is over as soon as it is seen does not count.
std::vector<Event> pendingFaults(const std::vector<Event>& events);
QJsonArray toJson(const std::vector<Event>& events);

} // namespace pb::board
