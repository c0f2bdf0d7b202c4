// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

/// Commands to the master. Each throws Error unless the board shows that it took effect, where it can show that.
namespace pb::board {

enum class RedundancyCommand { Init, Primary, Backup, Fail, AllowRecovery, ForbidRecovery };
Choices redundancyCommands();
void controlRedundancy(Board& board, RedundancyCommand command);

/// The board does not report this state, so it cannot be verified. Returns redundancyCaveat().
QString setSlaveOutputs(Board& board, int address, bool enabled);

enum class GroupCommand { Sync, Unsync, Freeze, Unfreeze };
Choices groupCommands();
/// `group` counts from 1. Returns redundancyCaveat().
QString controlGroup(Board& board, int group, GroupCommand command);

} // namespace pb::board
