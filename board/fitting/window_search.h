// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// Finds the board's memory among the gateway's registers, by reads alone. Returns the board's own window with the
/// base, addressing, byte order and read function that were found, or nothing.
std::optional<Profile::Window> searchWindow(Board& board);

} // namespace pb::board
