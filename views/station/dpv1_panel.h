// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Reads and writes records of the selected station, and keeps a history.
QWidget* makeDpv1Panel(Workbench& workbench);

} // namespace pb::views
