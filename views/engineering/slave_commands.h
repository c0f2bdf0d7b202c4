// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QAction>

namespace pb::views {

/// Cut, copy, paste, duplicate, remove and "replace GSD" for the selected slave. Their shortcuts work while
/// `busView` has the focus.
QList<QAction*> makeSlaveActions(QWidget* busView, Workbench& workbench);

} // namespace pb::views
