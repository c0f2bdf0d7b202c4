// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/counters.h"

#include "board/protocol/pipe.h"
#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

enum CountersReplyWord { ErrCode, RetryCnt, OfflineCnt, CountersReplyWords };

Words requestCounters(Board& board, int address, int leastWords = 0) {
    Words reply;
    repeatIfOverwritten(board, [&](Pipe& pipe) {
        const Frame request{frame::counters, {uint16_t(address)}};
        if (pipe.foundUnanswered())
            pipe.exchange(request); // What comes first may be the late reply to that command.
        reply = pipe.exchange(request, leastWords);
    });
    return reply;
}

Error countersRefusal(const Board& board, uint16_t code) {
    return Error(Tr::tr("The board refused the command \"%1\" with code %2.",
                        frameName(frame::counters, board.profile()), hexNumber(code)) +
                 checksumAdvice(board.profile()));
}

} // namespace

void clearMasterCounters(Board& board) {
    board.requireWorking();
    board.writeWord(reg::clearMasterCounters, MasterComCntClr{.receiveErrors = true, .sendErrors = true}.word());
    board.awaitOwnWrites();
}

void clearSlaveCounters(Board& board, SlaveComCntClr which) {
    board.requireWorking();
    board.writeWord(reg::clearSlaveCounters, which.word());
    board.awaitOwnWrites();
}

SlaveCounters askSlaveCounters(Board& board, int address) {
    board.requireWorking();
    const auto fromRegisters = [&] {
        return std::array{board.readWord(wordsAfter(reg::retries, address)),
                          board.readWord(wordsAfter(reg::dropouts, address))};
    };
    for (int attempt = 0; attempt < 3; ++attempt) {
        const auto [retriesBefore, dropoutsBefore] = fromRegisters();
        const Words reply = requestCounters(board, address);
        if (reply[ErrCode] != 0)
            throw countersRefusal(board, reply[ErrCode]);
        if (reply.size() < CountersReplyWords)
            throw Error(Tr::tr("The board's reply has an impossible length of %1 words.", reply.size()));
        const auto [retriesAfter, dropoutsAfter] = fromRegisters();
        const bool retriesAgree = retriesBefore <= reply[RetryCnt] && reply[RetryCnt] <= retriesAfter;
        const bool dropoutsAgree = dropoutsBefore <= reply[OfflineCnt] && reply[OfflineCnt] <= dropoutsAfter;
        if (retriesAgree && dropoutsAgree)
            return {Counter::fromWord(reply[RetryCnt]), Counter::fromWord(reply[OfflineCnt])};
    }
    throw Error(Tr::tr("The replies do not agree with the registers of station %1, so they may be another client's. "
                       "The live list has the counters from the registers.",
                       address));
}

void tryPipe(Board& board, const Status& status) {
    const auto running = std::ranges::find_if(status.stations, &StationStatus::isRunning);
    const bool plantRuns = status.master.exchangesData() && running != status.stations.end();
    const int address = plantRuns ? int(running - status.stations.begin()) : 0;
    const int longestWrite = board.profile().window.longestWrite();
    Words reply;
    try {
        reply = requestCounters(board, address, longestWrite);
    } catch (const PipeFailure& failure) {
        if (failure.outcome() != PipeFailure::Outcome::NotRun || failure.kind() != Error::Kind::Refused ||
            longestWrite == 1)
            throw;
        throw failure.followedBy(Tr::tr("The gateway may take fewer than %1 registers in a write, or only function 6. "
                                        "The gateway check finds that out.",
                                        longestWrite));
    }
    // Without a running slave to ask for, an error may only mean "no such slave", and there is no plant to lose.
    if (reply[ErrCode] != 0 && plantRuns)
        throw countersRefusal(board, reply[ErrCode]).followedBy(Tr::tr("The plant runs on."));
}

} // namespace pb::board
