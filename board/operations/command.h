// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// For the registers whose write is the command itself. A link failure says that it may have run.
void sendCommand(Board& board, Address address, uint16_t word);
/// Waits as long as a change of the master's state may take.
bool awaitMaster(Board& board, const std::function<bool()>& done);

} // namespace pb::board
