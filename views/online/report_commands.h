// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

namespace pb::views {

void showInventory(QWidget* parent, Session& session);
/// As HTML, PDF, CSV or JSON.
void saveBusReport(QWidget* parent, Workbench& workbench, const QString& suffix);

} // namespace pb::views
