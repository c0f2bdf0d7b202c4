// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/diagnosis.h"
#include "project/channels.h"

namespace pb::project {

// Where a finding lies in a slave. Both give nothing rather than a guess.

/// The position of its module, or -1.
int positionOfFinding(const Slave& slave, const gsd::Finding& finding);
/// The channels whose values it is about.
Channels channelsOfFinding(const Slave& slave, const gsd::Finding& finding);

} // namespace pb::project
