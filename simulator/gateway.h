// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/board_model.h"

namespace pb::simulator {

/// Answers one Modbus request PDU as the gateway in front of `board` would, mapped as the board's profile says.
Bytes answerAsGateway(BoardModel& board, int unit, ByteView request);

} // namespace pb::simulator
