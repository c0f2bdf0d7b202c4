// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

QWidget* makeMasterPanel(Workbench& workbench);
QWidget* makeDevicePanel(Workbench& workbench);

} // namespace pb::views
