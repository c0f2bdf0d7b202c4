// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/drive.h"
#include "online/outputs/output_writer.h"

namespace pb::online {

/// A drive's parameters through the four PKW words of its cyclic data. Even a read writes those outputs, so writing
/// must be enabled. Throws Error if the slave has no PKW, outputs do not reach it, or another client uses the words.
std::unique_ptr<board::DriveAccess> pkwAccess(board::Board& board, OutputWriter& outputs, const project::Slave& slave);

} // namespace pb::online
