// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The selected slave's slots with the use of each limit, beside the parameters of the selected ones. `rack` gets the
/// same commands.
QWidget* makeModulesTab(Workbench& workbench, QWidget* rack);

} // namespace pb::views
