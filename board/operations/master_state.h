// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"

/// The master's state machine. Each command throws Error unless the board shows that it took effect.

namespace pb::board {

/// A stop (Clear, Stop or Offline) is sent within three requests, is tried again after a link failure, and counts only
/// once it has held for the profile's time. Returns what else the user must know, which is usually nothing.
QString setMode(Board& board, Mode mode);
/// The gentlest stop that will hold: Clear only where AUTO RUN is known to be off.
Mode safestStop(const MasterStatus& master);
/// Sends the command once and waits for the state.
void goOffline(Board& board);
/// Starts the master from the configuration that it has stored.
void startLocalConfiguration(Board& board);

} // namespace pb::board
