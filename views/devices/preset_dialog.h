// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// For the selected encoder. Throws Error unless it is of class 2, and writing is enabled.
void showPresetDialog(QWidget* parent, Workbench& workbench);

} // namespace pb::views
