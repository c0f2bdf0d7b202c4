// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// All 127 addresses, each with the symbol of its station's status. Activating one opens that station.
QWidget* makeAddressMatrix(Workbench& workbench);

} // namespace pb::views
