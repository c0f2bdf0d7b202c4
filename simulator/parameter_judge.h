// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

/// How a slave judges its user parameters. It works from the GSD's plain statements, and shares no code with the
/// compiler, so that one mistake cannot pass on both sides. `position` is a module's, or -1 for the station.

namespace pb::simulator {

size_t expectedParameterBytes(const project::Slave& hardware, int position);
/// `sent` starts at the block, and may go on beyond it.
bool acceptsParameters(const project::Slave& hardware, int position, ByteView sent);

} // namespace pb::simulator
