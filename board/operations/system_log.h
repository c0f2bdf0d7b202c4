// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

struct LogEntry {
    BoardTime time;
    int event = 0;

    /// Critical events survive a power cycle.
    bool isCritical() const { return event < 0x0013; }
};

struct LogFilter {
    QString since; ///< A date, with a time if wanted, as in ISO 8601. Both ends are inclusive.
    QString until;
    std::optional<int> event;
    bool criticalOnly = false;
};

Fields fieldsOf(LogFilter& filter);

/// Oldest first. The ring has no head pointer, so entries are ordered by their time stamps.
std::vector<LogEntry> decodeLog(WordView words);
std::vector<LogEntry> readLog(Board& board);
std::vector<LogEntry> filterLog(std::vector<LogEntry> entries, const LogFilter& filter);

} // namespace pb::board
