// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QAction>

namespace pb::views {

/// Import, folders, encoding and rereading of the catalog.
QList<QAction*> makeCatalogActions(QWidget* window, Workbench& workbench);

} // namespace pb::views
