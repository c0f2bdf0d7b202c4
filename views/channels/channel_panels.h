// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The channels of the selected slot, or of the whole slave while no slot is selected.
QWidget* makeSlotChannels(Workbench& workbench);
/// Those of the selected slave, with the bar for writing.
QWidget* makeStationChannels(Workbench& workbench);

} // namespace pb::views
