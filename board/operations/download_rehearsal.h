// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/download_preview.h"

namespace pb::board {

/// How a download must go about it on this gateway.
struct DownloadRoute {
    bool leavesMark = false;
    int mappedOutputBytes = 0;
    /// The gateway maps the new outputs only once the board has accepted the new slaves.
    bool mustGrowImage = false;
};

/// Tries, while the plant still runs, each kind of request that a download needs and that changes nothing. Throws Error
/// with the cause if the download would fail.
DownloadRoute rehearseDownload(Board& board, const Status& status, const Configuration& configuration);

} // namespace pb::board
