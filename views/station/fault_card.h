// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

class Notice;

/// What is wrong with the selected station, beside its rack: the fault of the selected slot, or else its first one.
Notice* makeFaultCard(Workbench& workbench);
/// Hides the card if nothing is wrong.
void showFault(Notice& card, const Workbench& workbench);

} // namespace pb::views
