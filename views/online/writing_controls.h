// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// "Enable writing", and "Restore outputs" while there is something to restore.
QWidget* makeWritingButtons(Workbench& workbench);
/// A strip that shows while the end of a pulse keeps failing, and lets the user give up.
QWidget* makePulseStrip(Writing& writing);
/// If outputs were changed, offers to restore them. `then` runs afterwards, unless the user cancels.
void disableWritingAndOfferRestore(QWidget* parent, Workbench& workbench, const Handler& then = {});

/// If the drive at this address was started from here, asks whether to stop it.
void offerDriveStop(QWidget* parent, Workbench& workbench, int address);

} // namespace pb::views
