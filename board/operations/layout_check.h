// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

namespace pb::board {

/// Why the project's layout must not be applied to this board's data. Empty if it may.
QStringList layoutMismatch(const MasterStatus& master, const Configuration& configuration);

} // namespace pb::board
