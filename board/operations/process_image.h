// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

namespace pb::board {

/// `bytes` of the input or output area, from the byte `offset` on.
Bytes readImage(Board& board, project::Direction direction, int offset, int bytes);

struct SlaveData {
    std::optional<Bytes> inputs; ///< Empty unless the slave is in data exchange: the image then holds old values.
    Bytes outputs;
};

/// Both throw Error unless the board's configuration matches the project.
SlaveData readSlaveData(Board& board, const Configuration& configuration, int address);
/// Changes the edited bits only, and reads them back. Registers are 16 bits wide, so the other bits of an edited
/// register are read just before and written back as found. A failed write is never repeated. Returns a
/// sentence on the result, which says so if the outputs do not reach the slave yet.
QString writeOutputs(Board& board, const Configuration& configuration, int address,
                     const std::vector<project::ByteEdit>& edits);

} // namespace pb::board
