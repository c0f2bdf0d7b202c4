// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The selected station's state and commands as a drive, above its parameters.
QWidget* makeDriveTab(Workbench& workbench);

} // namespace pb::views
