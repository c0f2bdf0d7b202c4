// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/board.h"

/// For fitting a profile to a real gateway.
namespace pb::board {

QStringList trafficColumns();
/// A Modbus request in words, with the register's name and any pipe frame that starts in it.
Row trafficRow(const transport::Exchange& exchange, const Profile& profile);

/// Every register whose name contains `filter`, with its value. Write-only registers and those that reading
/// would clear are listed but not read.
Table readRegisters(Board& board, const QString& filter);
/// Writes one register by its name. Throws Error for one that the host cannot write.
void writeRegister(Board& board, const QString& name, uint16_t value);

/// What the user should know before confirming.
QString registerWarning(const QString& name, uint16_t value);

/// Checks the profile's assumptions, with reads only. Rows that contradict the profile have Tone::Bad.
Table probe(Board& board);

} // namespace pb::board
