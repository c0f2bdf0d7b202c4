// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Reads and changes PROFIdrive parameters of the selected station by their number.
QWidget* makeDrivePanel(Workbench& workbench);

} // namespace pb::views
