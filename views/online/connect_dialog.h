// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

namespace pb::views {

/// Lets the user name a gateway or choose the simulator, connects, and then runs `then`.
void showConnectDialog(QWidget* parent, Workbench& workbench, const Handler& then = {});
/// Checks the profile against the gateway that the session or the connection settings name.
void showProbe(QWidget* parent, Workbench& workbench);

} // namespace pb::views
