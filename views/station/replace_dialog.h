// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// For the selected slave, which has failed. Throws an Error that says what to do first, or instead.
void showReplaceDialog(QWidget* parent, Workbench& workbench);

} // namespace pb::views
