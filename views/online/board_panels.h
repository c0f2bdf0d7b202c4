// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"
#include <QAction>

namespace pb::views {

/// Master and device operation, name and network, firmware, and the profile's check. `commands` are those that have a
/// button on its last tab, each with a sentence as its What's This.
QWidget* makeGatewayPage(Workbench& workbench, const QList<QAction*>& commands);

/// `forms`, or without a project the board's own bus parameters: the forms would show defaults as if they were those.
QWidget* whileProjectIsOpen(Workbench& workbench, QWidget* forms);

} // namespace pb::views
