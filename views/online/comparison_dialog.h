// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/comparison.h"
#include "views/state/workbench.h"

namespace pb::views {

/// The changes by station, what follows from them, and the tags that move.
QWidget* makeChangeList(const board::Comparison& comparison);
/// A table that is as tall as its few rows.
QWidget* makeChangeTable(const Table& changes);

// Both may throw Error.
void showComparison(QWidget* parent, Workbench& workbench);
/// Asks whether the board runs the open project, and records a yes.
void askToConfirmLayout(QWidget* parent, Workbench& workbench);

} // namespace pb::views
