// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

namespace pb::views {

/// Adds a slave from its Set_Prm and Chk_Cfg.
void showBytesDialog(QWidget* parent, Workbench& workbench);
/// For the selected slave: the bytes that it keeps, and the modules that it could have instead.
void showReviewDialog(QWidget* parent, Document& document);
void showLeftOutDialog(QWidget* parent, Document& document);
/// "Add to the project" and "Set address" for a selected station that the project lacks.
QList<QAction*> makeStationActions(QWidget* parent, Workbench& workbench);

} // namespace pb::views
