// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

namespace pb::board {

/// One row for each slave; row keys are addresses.
Table slaveTable(const Configuration& configuration);
/// The registers and the pipe frames of a download, field by field.
Table frameTable(const Configuration& configuration);
/// Each module and signal with its Modbus register. Its columns and values are not translated, because programs
/// read them and importSignals() takes them back. Row keys are indexes into the project's slaves.
Table ioMapTable(const Configuration& configuration);
/// The result of `pbctl compile`.
QJsonObject toJson(const Configuration& configuration);

} // namespace pb::board
