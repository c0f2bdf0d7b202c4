// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"
#include "project/channel.h"

namespace pb::project {

/// What the GSD alone tells of one direction of a module's data, by ascending offset. Together with their status
/// bytes, the channels cover every bit once. They are not yet placed in a slave.
Channels deriveChannels(const gsd::Device& device, const gsd::Module& module, Direction direction);
/// How many digital points of this direction the module's name counts, for each way of reading it.
std::vector<int> digitalPointsNamed(const gsd::Module& module, Direction direction);

} // namespace pb::project
