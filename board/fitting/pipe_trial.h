// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/fitting/findings.h"
#include "board/protocol/status.h"

namespace pb::board {

/// Finds the write function, the longest write, the checksum and the delays, and puts them into `fit`, whose window
/// must fit already. It writes nothing but frame 0x0003, which asks for two counters, and the mailbox.
void fitPipe(Board& board, const Status& status, GatewayFit& fit);

} // namespace pb::board
