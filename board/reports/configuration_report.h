// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

namespace pb::board {

/// One row for each slave; row keys are addresses.
Table slaveTable(const Configuration& configuration);
/// The registers and the pipe frames of a download, field by field.
Table frameTable(const Configuration& configuration);

/// What a row of the I/O map stands for. It points into its configuration.
struct IoMapEntry {
    const PlacedSlave* slave = nullptr;
    int position = 0;
    project::Direction direction = project::Direction::Input;
    const project::Signal* signal = nullptr; ///< Null for the module as a whole.
};

// The parts of ioMapTable(), for a view that makes only the rows in sight.
const QStringList& ioMapColumns();
std::vector<IoMapEntry> ioMapEntries(const Configuration& configuration);
Row ioMapRow(const Configuration& configuration, const IoMapEntry& entry);

/// Each module and signal with its Modbus register. Only its last column is translated, because programs
/// read the others and importSignals() takes them back. Row keys are indexes into the project's slaves.
Table ioMapTable(const Configuration& configuration);
/// The result of `pbctl compile`.
QJsonObject toJson(const Configuration& configuration);

} // namespace pb::board
