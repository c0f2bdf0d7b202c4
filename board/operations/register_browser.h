// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

struct RegisterValue {
    RegisterInfo info;
    std::optional<uint16_t> value; ///< Write-only registers and those that reading would clear are not read.
};

/// Every register whose name contains `filter`.
std::vector<RegisterValue> readRegisters(Board& board, const QString& filter);
/// Writes one register by its name. Throws Error for one that the host cannot write.
void writeRegister(Board& board, const QString& name, uint16_t value);

} // namespace pb::board
