// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// "Arm writing", "Put back what I changed", and a remark. Its height never changes, so no row moves under the pointer.
QWidget* makeArmBar(Workbench& workbench);
/// Disarms. If outputs were changed, offers to put them back. `then` runs afterwards, unless the user cancels.
void disarmAndOfferPutBack(QWidget* parent, Workbench& workbench, const Handler& then = {});

} // namespace pb::views
