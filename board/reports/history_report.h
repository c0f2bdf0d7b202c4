// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

QStringList eventColumns();
Row eventRow(const Event& event);
Table eventTable(const std::vector<Event>& events);
QJsonArray toJson(const std::vector<Event>& events);

} // namespace pb::board
