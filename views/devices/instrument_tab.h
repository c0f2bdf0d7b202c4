// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The channels that have a PA status.
project::Channels processValuesOf(const project::Slave& slave);

/// The selected station's process values, above the parameters of its blocks.
QWidget* makeInstrumentTab(Workbench& workbench);

} // namespace pb::views
