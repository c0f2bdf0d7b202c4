// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/frame/file_commands.h"

/// The copies that this PC keeps of its downloads to the connected board.

namespace pb::views {

/// A strip that offers the last one while no project is open.
QWidget* makeRememberedOffer(Workbench& workbench);
/// Lists them, to open one or forget all. May throw Error.
void showRememberedDownloads(QWidget* parent, Workbench& workbench, FileCommands& files);

} // namespace pb::views
