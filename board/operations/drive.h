// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/dpv1.h"
#include "board/operations/drive_frames.h"

namespace pb::board {

Fields fieldsOf(DriveRequest& request);

// The drive's refusal is a result. A failure to get its answer is an Error.

DriveAnswer readDriveParameter(Board& board, DriveRequest request);
/// Reads the element to learn its format, changes it once, and returns it as it then reads.
DriveAnswer changeDriveParameter(Board& board, DriveRequest request, const QString& value);

} // namespace pb::board
