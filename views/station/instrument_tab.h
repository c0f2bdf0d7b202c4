// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The measured values and set points that come with a PA status byte.
project::Channels processValuesOf(const project::Slave& slave);

/// Those of the selected slave, each with its quality.
QWidget* makeInstrumentTab(Workbench& workbench);

} // namespace pb::views
