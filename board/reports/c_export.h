// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

namespace pb::board {

/// A C99 header with all that a host needs to download this configuration through the DPRAM and to find its I/O.
/// Throws Error if the project has errors.
QByteArray cHeader(const Configuration& configuration);

} // namespace pb::board
