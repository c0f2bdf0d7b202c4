// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QAction>

namespace pb::views {

/// The drawing, the table of stations, the groups and the bus parameters. `stationActions` are the context menu of the
/// first two.
QWidget* makeBusPage(Workbench& workbench, const QList<QAction*>& stationActions);

} // namespace pb::views
