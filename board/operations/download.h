// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

/// Takes the master offline, loads the configuration and verifies it. An Error says what state the board is left in.
void download(Board& board, const Configuration& configuration);

} // namespace pb::board
