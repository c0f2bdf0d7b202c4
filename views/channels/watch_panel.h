// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The project's watch table. Channels come into it by search, or by dragging them or their station onto it.
QWidget* makeWatchPanel(Workbench& workbench);

} // namespace pb::views
