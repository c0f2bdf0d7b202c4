// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

#include <QAction>

namespace pb::views {

/// `indexes` holds `current`.
void selectSlaves(Document& document, int current, std::vector<int> indexes);

/// Cut, copy, paste, duplicate, remove, set together and so on, for the selected slaves. Their shortcuts work while a
/// widget that has the actions has the focus.
QList<QAction*> makeSlaveActions(QWidget* window, Workbench& workbench);

} // namespace pb::views
