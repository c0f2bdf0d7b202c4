// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

namespace pb::board {

void setClock(Board& board, const QDateTime& time);

/// Restarts the board, into `target` if one is given, and returns the firmware that it then runs.
Firmware restart(Board& board, std::optional<Firmware> target = {});
/// Connects again and again until `wanted` returns true. False if `limit` passes first.
bool awaitBoard(Board& board, Milliseconds limit, const std::function<bool(const DeviceStatus&)>& wanted);

/// The cells of the process image into which the board's self-test writes.
const Words& selfTestAddresses();

/// Tests the data and address lines between gateway and board. It writes into the process image, so the master must
/// be offline. Throws an Error that names what failed.
void runSelfTest(Board& board);

} // namespace pb::board
