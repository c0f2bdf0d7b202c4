// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/frame/file_commands.h"

namespace pb::views {

/// Offers each way to take over a plant, shows what was found and what was not, and opens the project.
void showTakeOverWizard(QWidget* window, Workbench& workbench, FileCommands& files);

} // namespace pb::views
