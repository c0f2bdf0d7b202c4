// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/series.h"
#include "board/monitoring/snapshot.h"

namespace pb::board {

QStringList eventColumns();
Row eventRow(const Event& event);
QJsonArray toJson(const std::vector<Event>& events);
/// One row for each moment at which any of them changed; gaps are empty cells.
Table seriesTable(const std::vector<const Series*>& series, const Job& job = {});

} // namespace pb::board
