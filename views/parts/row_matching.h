// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

namespace pb::views {

constexpr int rowIsGone = -1;

/// For each row of `before`, its index in `after`, or rowIsGone. A row is known by its key. Rows that share a key, or
/// have none, are known by their cells, and failing that by their order.
std::vector<int> matchRows(const std::vector<Row>& before, const std::vector<Row>& after);

} // namespace pb::views
