// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

/// The few names that errors and events need. All other wording is in board/reports.

namespace pb::board {

QString modeName(Mode mode);
QStringList faultNames(SysState state);

// Sentences that errors, results and verdicts share.
QString stallNotice();
/// Why a configured master may be offline, and what to do.
QString offlineAdvice(const MasterStatus& master);
/// Empty unless the master is the backup or in the error state.
QString redundancyCaveat(RedundancyState state);

/// "3-20, 22".
QString numberRanges(const std::vector<int>& ascending);
/// The redundancy mode that a start command chooses.
QString redundancyModeName(ConfCtrl command);

struct NamedValue {
    QString name;
    QString value;
};

std::vector<NamedValue> namedValues(const MasterRegisters& registers);
/// Where the board's registers differ from the project's, one sentence each.
QStringList describeMismatch(const MasterRegisters& board, const MasterRegisters& project);

} // namespace pb::board
