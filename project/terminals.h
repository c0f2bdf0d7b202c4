// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

namespace pb::project {

/// Gives the channels of one module and direction their terminals. `derived` is what its GSD implies.
void assignTerminals(Channels& channels, const devices::ModuleValues& derived, const Slave& slave, int position);

/// 0 unless the module is packed.
int packedPoints(const gsd::Module& module, Direction direction);

/// Where the points of a packed module lie.
struct PackedBits {
    int carrier = 0;          ///< The position of the module whose bytes hold them.
    int first = 0, count = 0; ///< Bits are counted from the start of that module.
};

/// Empty unless the module is packed, and an earlier one has room for it.
std::optional<PackedBits> packedBitsOf(const Slave& slave, int position, Direction direction);

/// The module whose bytes hold the points of the one at `position`: itself, unless it is packed.
int carrierOf(const Slave& slave, int position, Direction direction);

} // namespace pb::project
