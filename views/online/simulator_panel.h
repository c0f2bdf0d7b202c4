// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Lets things happen to the plant of the window's own simulator.
QWidget* makeSimulatorPanel(Workbench& workbench);

} // namespace pb::views
