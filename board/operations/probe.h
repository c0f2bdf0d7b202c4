// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// Checks the profile's assumptions, with reads only. Rows that contradict the profile have Tone::Bad.
Table probe(Board& board);

} // namespace pb::board
