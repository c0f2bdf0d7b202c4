// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// For the registers whose write is the command itself. A link failure says that it may have run.
void sendCommand(Board& board, Address address, uint16_t word);
/// Waits as long as a change of the master's state may take.
bool awaitMaster(Board& board, const std::function<bool()>& done);
/// How long a state is watched before it counts. That is never shorter than the gateway's copy may be old.
Milliseconds holdTime(const Board& board);

/// Before a command whose result appears in a register that reading clears: gets rid of an earlier result.
void clearResult(Board& board, Address result);
/// The word once `isResult`; empty if the master's time passes without it.
std::optional<uint16_t> awaitResult(Board& board, Address result, const std::function<bool(uint16_t)>& isResult);

} // namespace pb::board
