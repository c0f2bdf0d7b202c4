// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// Every register whose name contains `filter`, with its value. Write-only registers and those that reading
/// would clear are listed but not read.
Table readRegisters(Board& board, const QString& filter);
/// Writes one register by its name. Throws Error for one that the host cannot write.
void writeRegister(Board& board, const QString& name, uint16_t value);

/// What the user should know before confirming.
QString registerWarning(const QString& name, uint16_t value);

} // namespace pb::board
