// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

QStringList trafficColumns();
/// A Modbus request in words, with the register's name and any pipe frame that starts in it.
Row trafficRow(const transport::Exchange& exchange, const Profile& profile);

} // namespace pb::board
