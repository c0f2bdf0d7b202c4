// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The selected station: its name and status, its rack with any fault, and the tab that the navigator names.
QWidget* makeStationPage(Workbench& workbench);

} // namespace pb::views
