// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// All stations with their states and counters, the matrix of addresses, and the pending faults.
QWidget* makeOverviewPage(Workbench& workbench);

} // namespace pb::views
