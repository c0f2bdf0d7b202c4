// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/station.h"

namespace pb::simulator {

/// Built-in folders with the demo's GSD files and its firmware package.
QString demoGsdFolder();
QString demoFirmwareFolder();

project::Project demoProject();
/// The demo project's devices, and a new one at the factory address.
Plant demoPlant();

} // namespace pb::simulator
