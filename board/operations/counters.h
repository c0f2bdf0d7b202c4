// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

namespace pb::board {

void clearMasterCounters(Board& board);
/// The board has one command for all slaves and none for a single one.
void clearSlaveCounters(Board& board, SlaveComCntClr which = {.retries = true, .dropouts = true});

struct SlaveCounters {
    Counter retries, dropouts;
};

/// Asks through the pipe. The reply does not name its slave and may be another client's, so it counts only if the
/// slave's registers agree.
SlaveCounters askSlaveCounters(Board& board, int address);

/// Before a plant is stopped for pipe commands: sends a harmless one, in the longest request that the profile allows.
/// Throws Error if that shows that they would fail.
void tryPipe(Board& board, const Status& status);

} // namespace pb::board
