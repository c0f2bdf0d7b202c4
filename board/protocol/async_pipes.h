// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

#include <variant>

namespace pb::board {

struct Dpv1Answer {
    int address = 0;
    int dpv1Class = 0;
    int result = 0;
    Bytes pdu;
};

/// Empty for a frame of unknown type or impossible length.
using AsyncFrame = std::variant<std::monostate, DiagnosisFrame, Dpv1Answer>;

/// `words` starts at the type word.
AsyncFrame decodeAsyncFrame(WordView words);

/// What the reader of the asynchronous pipes is after. It acknowledges only that, since others may await the rest.
enum class Collect {
    Nothing, ///< Reads without writing.
    Diagnoses,
    Answers ///< Also acknowledges diagnoses while they fill all pipes.
};

/// Reads all three pipes. Diagnoses go to the board's inbox, oldest first; DP-V1 answers are returned.
std::vector<Dpv1Answer> readAsyncPipes(Board& board, Collect collect);

} // namespace pb::board
