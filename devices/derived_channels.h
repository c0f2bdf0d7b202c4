// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/module_value.h"
#include "gsd/device.h"

namespace pb::devices {

/// What the GSD alone tells of one direction of a module's data, by ascending offset. Together with their status
/// bytes, the channels cover every bit once. They are not yet placed in a slave.
ModuleValues deriveChannels(const gsd::Device& device, const gsd::Module& module, Direction direction,
                            const ModuleContext& context = {});

/// The bare words and bytes beneath those values, where a device's profile has joined or scaled them. Usually empty.
ModuleValues rawPartsOf(const gsd::Device& device, const gsd::Module& module, Direction direction,
                        const ModuleContext& context);

/// How many digital points of this direction the module's name counts, for each way of reading it.
std::vector<int> digitalPointsNamed(const gsd::Module& module, Direction direction);

} // namespace pb::devices
