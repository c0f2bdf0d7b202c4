// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/table_view.h"

namespace pb::views {

QPushButton* exportButton(TableView* view);
QPushButton* clearButton(TableView* view);
QLineEdit* filterBox(const std::function<void(const QString&)>& onChange);
/// Also makes the view sortable.
QLineEdit* filterBox(TableView* view);

} // namespace pb::views
