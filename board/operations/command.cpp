// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/command.h"

namespace pb::board {

void sendCommand(Board& board, Address address, uint16_t word) {
    try {
        board.writeWord(address, word);
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Refused)
            throw;
        throw error.followedBy(Tr::tr("The command may have run. Check the master's state."));
    }
}

bool awaitMaster(Board& board, const std::function<bool()>& done) {
    return board.job().waitUntil(Milliseconds(board.profile().stateTimeoutMs) + board.copyDelay(), done);
}

Milliseconds holdTime(const Board& board) {
    return std::max(Milliseconds(board.profile().holdMs), board.copyDelay());
}

void clearResult(Board& board, Address result) {
    board.readWord(result);
    board.job().sleep(board.copyDelay());
}

std::optional<uint16_t> awaitResult(Board& board, Address result, const std::function<bool(uint16_t)>& isResult) {
    // A gateway that copies the DPRAM clears the register itself, so the result shows in one copy only. The looks
    // therefore follow each other closely.
    const Job& job = board.job();
    const auto deadline = job.now() + Milliseconds(board.profile().stateTimeoutMs) + board.copyDelay();
    for (bool late = false; !late; job.sleep(1ms)) {
        late = job.now() >= deadline;
        if (const uint16_t word = board.readWord(result); isResult(word))
            return word;
    }
    return std::nullopt;
}

} // namespace pb::board
