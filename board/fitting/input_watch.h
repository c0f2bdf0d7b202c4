// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// Watches every bit of the board's I/O area, to find the two that follow two inputs as the user operates them.
class InputWatch {
public:
    /// A way in which the gateway may show the inputs.
    enum class Source { Window, Function4, InputRegister };

    struct Bit {
        Source source = Source::Window;
        int byte = 0; ///< A byte address, with the low half of a word first.
        int number = 0;

        auto operator<=>(const Bit&) const = default;
    };

    /// Reads the state in which neither input is operated. `board` is under the profile that fits.
    explicit InputWatch(Board& board);

    /// Drops the bits that do not behave as the inputs do. `operated` is 0 or 1, or empty for neither.
    void look(Board& board, std::optional<size_t> operated);
    /// The bits that have followed this input so far.
    std::set<Bit> followersOf(size_t input) const;

private:
    struct Block {
        Source source;
        Address start;
        Words atRest;
        std::array<Words, 2> followers; ///< For each input, a mask for each word.
    };

    void addBlocks(Board& board, Source source, int firstByte, int endByte);

    std::vector<Block> m_blocks;
};

} // namespace pb::board
