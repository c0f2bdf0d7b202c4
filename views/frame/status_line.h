// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The project in a few figures, or while connected: how many stations run, which are down, have a fault or differ from
/// the board, each as a link. Also the last message, and the running command with its progress.
QWidget* makeStatusLine(Workbench& workbench);

/// A strip that appears while the values are not live, or need a caveat.
QWidget* makeBanner(Workbench& workbench);

} // namespace pb::views
