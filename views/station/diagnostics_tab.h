// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Why the selected station is not running, its diagnosis, and for a configuration fault its slots.
QWidget* makeDiagnosticsTab(Workbench& workbench);

} // namespace pb::views
