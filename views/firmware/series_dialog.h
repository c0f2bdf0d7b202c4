// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Upgrades a list of gateways over connections of its own, with the project's connection settings for what the list
/// leaves out. Throws Error while the window is connected to a gateway.
void showSeriesDialog(QWidget* parent, const Workbench& workbench);

} // namespace pb::views
