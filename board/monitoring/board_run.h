// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// One board, from a start or a download until the next. What was confirmed or written in one run is void in another.
///
/// A board has no register that counts its runs, and a download of the same project leaves all registers as they were.
/// So the registers can only tell that a run has ended. That it goes on is proven by a witness alone.
struct BoardRun {
    DeviceId board{};
    int restarts = 0;     ///< SYS_RESETCNT, which counts from power-on.
    uint16_t mark = 0;    ///< See LayoutMark.
    int endsSeen = 0;     ///< By this connection. It tells two runs apart whose registers are alike.
    uint16_t witness = 0; ///< A number left in the board's memory, where any download or restart erases it. 0 if none.

    /// Nothing shows that it is another run.
    bool mayBe(const BoardRun& other) const {
        return board == other.board && restarts == other.restarts && mark == other.mark && endsSeen == other.endsSeen;
    }

    bool isSurely(const BoardRun& other) const { return mayBe(other) && witness != 0 && witness == other.witness; }

    bool operator==(const BoardRun&) const = default;
};

} // namespace pb::board
