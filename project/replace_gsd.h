// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

/// Gives the slave another GSD, keeping what still fits. Returns in words what did not.
QStringList replaceGsd(Slave& slave, const gsd::DeviceFilePtr& file);

} // namespace pb::project
