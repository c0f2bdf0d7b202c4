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
    return board.job().waitUntil(Milliseconds(board.profile().stateTimeoutMs), done);
}

} // namespace pb::board
