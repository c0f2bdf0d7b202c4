// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Every address that is configured or online.
QWidget* makeLiveListPanel(Workbench& workbench);
/// Why the selected station is not running, and its diagnosis.
QWidget* makeDiagnosisPanel(Workbench& workbench);

/// The selected station's channels, bytes, records and drive parameters, beside its diagnosis.
QWidget* makeStationPage(Workbench& workbench);
/// The bus parameters that the board shows, for looking at a bus without a project.
QWidget* makeBoardValuesPanel(Workbench& workbench);

} // namespace pb::views
