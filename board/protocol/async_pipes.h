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

struct PipeContent {
    Words words; ///< Empty for a free pipe.
    AsyncFrame frame;

    bool holdsAnswer() const;
};

using AsyncPipes = std::array<PipeContent, asyncPipeCount>;

/// Reads all three pipes, and writes nothing. Diagnoses also go to the board's inbox, oldest first.
AsyncPipes readAsyncPipes(Board& board);
/// Frees a pipe, which takes its frame from every other client, and waits until reads show that.
void acknowledge(Board& board, int pipe);
/// Frees each pipe that holds something other than a DP-V1 answer.
void acknowledgeDiagnoses(Board& board, const AsyncPipes& pipes);

} // namespace pb::board
