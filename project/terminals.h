// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

namespace pb::project {

/// Gives the channels of one module and direction their terminals. `derived` is what its GSD implies.
void assignTerminals(Channels& channels, const Channels& derived, const Slave& slave, int position);

/// The module whose bytes hold the points of the one at `position`: itself, unless it is packed.
int carrierOf(const Slave& slave, int position, Direction direction);

} // namespace pb::project
