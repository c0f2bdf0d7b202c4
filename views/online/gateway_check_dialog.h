// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Finds the profile that fits the connected gateway, or one that the user names, and saves it.
void showGatewayCheck(QWidget* parent, Workbench& workbench);

} // namespace pb::views
