// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/register_fields.h"

/// The few names that errors and events need. All other wording is in board/reports.

namespace pb::board {

QString modeName(Mode mode);
QStringList faultNames(SysState state);

struct NamedValue {
    QString name;
    QString value;
};

std::vector<NamedValue> namedValues(const MasterRegisters& registers);
/// Where the board's registers differ from the project's, one sentence each.
QStringList describeMismatch(const MasterRegisters& board, const MasterRegisters& project);

} // namespace pb::board
