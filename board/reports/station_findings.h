// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "gsd/catalog.h"
#include "text/table.h"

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

    /// "29 of 32 in data exchange".
    QString text() const;
};

RunningCount countRunning(const Snapshot& snapshot);

/// The modules that the master has sent to the station, for comparing with its rack. Those that its diagnosis names are
/// marked. Row keys are positions. Empty if the modules are unknown.
Table slotTable(const Snapshot& snapshot, int address);

/// All that is wrong now: stations that are down, and each fault that the others report. Row keys are addresses.
Table pendingFaultTable(const Snapshot& snapshot, const gsd::Catalog& catalog);

/// What to look at for a fault: the GSD's help, or our own advice on a standard channel error.
QString adviceFor(const gsd::Finding& finding);

} // namespace pb::board
