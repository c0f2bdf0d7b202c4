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
    int fromBit = 0, toBit = 0;  ///< In those bytes. Only a packed module starts within a byte.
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

/// Where the data of one slave's modules go. `old` is of `before`.
std::vector<ImageMove> movesOfSlave(const Configuration& before, const PlacedSlave& old, const Configuration& after,
                                    project::Direction direction);

/// Where a module's first bit lies in the process image, counted in bits. Empty if it has no data of this direction.
std::optional<int> imageBitOf(const Configuration& configuration, const PlacedSlave& slave, int position,
                              project::Direction direction);

/// A module of an earlier configuration in a later one.
struct FollowedModule {
    const PlacedSlave* slave = nullptr;
    int position = 0;
};

/// For each module of `old`; empty for one that is removed.
std::vector<std::optional<FollowedModule>> followModulesOf(const Configuration& before, const PlacedSlave& old,
                                                           const Configuration& after);

/// Reads nothing from the board beyond `status`.
DownloadPreview previewDownload(const Board& board, const Status& status, const Configuration& configuration);

} // namespace pb::board
