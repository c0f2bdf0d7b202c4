// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

/// "Inputs frozen from here" and the like, for one direction of a station's data. Usually empty.
QString holdNotice(const Snapshot& snapshot, int address, project::Direction direction);
/// The same for the whole bus, one sentence each.
QStringList holdCaveats(const Holds& holds);
/// How often the station has dropped out since its counter was cleared, and when last. Empty if never.
QString dropoutFinding(const Snapshot& snapshot, int address);

/// How many of the stations that the board or the project expects are in data exchange.
struct RunningCount {
    int expected = 0;
    std::vector<int> missing;

    /// "29 of 32 running".
    QString text() const;
};

RunningCount countRunning(const Snapshot& snapshot);

} // namespace pb::board
