// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// All channels of the selected slave, in the order of its rack.
QWidget* makeStationChannels(Workbench& workbench);

} // namespace pb::views
