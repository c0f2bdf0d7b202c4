// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/board_run.h"
#include "board/protocol/status.h"

namespace pb::online {

/// Tells one run of a connection's board from the next. For the connection's thread.
class RunTracker {
public:
    enum class Witness {
        Ignore, ///< No further request. The run has the witness as it was last seen.
        Check,  ///< Reads whether it is still there.
        Keep    ///< The same, and leaves a new one if it is not. That is a write to the general pipe, and no command.
    };

    /// The run that `status`, which was read just now, is of.
    board::BoardRun judge(board::Board& board, const board::Status& status, Witness witness);
    /// Reads the status first.
    board::BoardRun look(board::Board& board, Witness witness);
    /// For what this client has done itself, such as a download.
    void noteEnd();

private:
    void checkWitness(board::Board& board);
    void leaveWitness(board::Board& board);

    board::BoardRun m_run;
    std::optional<board::HostConfiguration> m_host; ///< Empty until the first status.
    int m_ownLongFrames = 0;                        ///< As the board counted them when the witness was last seen.
};

} // namespace pb::online
