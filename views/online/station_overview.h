// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// All stations at once, each with its state, above a matrix of all addresses. A station can be dragged to the watch
/// table.
QWidget* makeStationOverview(Workbench& workbench);

} // namespace pb::views
