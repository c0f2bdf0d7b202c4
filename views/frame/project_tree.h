// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QAction>

namespace pb::views {

/// The bus, each station with its state, and the other pages. Its search finds stations and tags. A station or channels
/// can be dragged onto "Watch table". `stationActions` are its context menu.
QWidget* makeProjectTree(Workbench& workbench, const QList<QAction*>& stationActions);

} // namespace pb::views
