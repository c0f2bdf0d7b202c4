// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/layout_check.h"

namespace pb::board {

/// Neighbouring modules of one slave whose data leave their place in the process image together.
struct ImageMove {
    int address = 0;
    project::Direction direction = project::Direction::Input;
    int firstSlot = 0, lastSlot = 0; ///< As they were numbered before.
    bool wholeSlave = false;
    int fromOffset = 0;
    std::optional<int> toOffset; ///< Empty if the modules are removed.
};

/// What a download changes on a board.
struct DownloadPreview {
    ConfigurationPtr before; ///< What the board runs, as far as this PC knows; otherwise null.
    bool hasConfiguration = false;
    bool sameSlaves = false; ///< The board shows that it runs these very slaves already.
    std::vector<int> removedStations, addedStations;
    std::vector<ImageMove> moves;
    /// The board shows that every output keeps its place, so a PLC may go on writing them.
    bool outputsStay = false;
    /// The board shows that this many bytes at the start of the output image keep their meaning.
    int steadyOutputBytes = 0;
};

/// Reads nothing from the board beyond `status`.
DownloadPreview previewDownload(const Board& board, const Status& status, const Configuration& configuration);

} // namespace pb::board
