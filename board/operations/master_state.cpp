// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_state.h"

#include "board/operations/command.h"
#include "board/operations/names.h"

namespace pb::board {
namespace {

void requireConfigured(const Status& status) {
    if (!status.master.isConfigured())
        throw Error(Tr::tr("The board holds no accepted configuration. Download a project first."));
}

void requireFinishedDownload(LayoutMark mark) {
    if (mark == LayoutMark::incomplete())
        throw Error(Tr::tr("The last download to the board did not finish."))
            .followedBy(Tr::tr("Compile and download."));
}

QString whyNotIn(Board& board, const Status& status, Mode wanted) {
    if (isStalled(board, status))
        return stallNotice() + u' ' + Tr::tr("Cycle its power.");
    if (status.master.mode == Mode::Offline)
        return offlineAdvice(status.master);
    if (wanted == Mode::Operate && status.master.mode == Mode::Clear)
        return Tr::tr("AUTO STOP holds the master in Clear while a configured slave is not in data exchange. Repair "
                      "that slave first.");
    return Tr::tr("Another client, such as a PLC, may be commanding it.");
}

Error failureToReach(Board& board, Mode mode) {
    const Status status = readStatus(board);
    if (!status.master.exchangesData())
        requireConfigured(status);
    return Error(Tr::tr("The master did not go to %1. It is in %2.", modeName(mode), modeName(status.master.mode)))
        .followedBy(whyNotIn(board, status, mode));
}

bool reaches(Board& board, Mode mode) {
    return awaitMaster(board, [&] { return readOpStat(board).mode == mode; });
}

/// The manual has AUTO RUN leave Clear for Operate after 50 ms, or as soon as AUTO STOP lets it.
void requireLastingClear(Board& board) {
    const StartConditions conditions = readStartConditions(board);
    if (!conditions.registers.areKnown()) {
        requireConfigured(readStatus(board));
        throw Error(Tr::tr("The board does not show whether AUTO RUN is on, which would take the master from Clear "
                           "straight to Operate. Choose Stop instead."));
    }
    if (conditions.registers.autoMod.autoOperate)
        throw Error(Tr::tr("With AUTO RUN on, the master would go from Clear straight to Operate. Choose Stop instead, "
                           "or download the project with AUTO RUN off."));
    // For a master that is not running, Clear is a start. A running one can be stopped whatever else is wrong.
    const bool unfitToStart = conditions.mark == LayoutMark::incomplete() || !conditions.state.selfTestOk();
    if (unfitToStart && readOpStat(board).mode < Mode::Clear) {
        board.requireWorking();
        requireFinishedDownload(conditions.mark);
    }
}

Error unconfirmed(const Error& cause) {
    return cause.followedBy(Tr::tr("The stop is not confirmed, so the plant may still be running."));
}

/// A board that hangs for a moment may miss the command. A stop does no harm twice, so it is sent until it shows.
void awaitStop(Board& board, Mode mode) {
    constexpr Milliseconds repeatAfter = 400ms;
    auto sentAt = board.job().now();
    const bool stopped = awaitMaster(board, [&] {
        if (readOpStat(board).mode == mode)
            return true;
        if (board.job().now() - sentAt > repeatAfter) {
            board.writeWord(reg::operationControl, uint16_t(mode));
            sentAt = board.job().now();
        }
        return false;
    });
    if (!stopped)
        throw failureToReach(board, mode);
}

void sendStop(Board& board, Mode mode) {
    constexpr int attempts = 3;
    bool mayHaveArrived = false;
    for (int attempt = 1;; ++attempt) {
        try {
            if (board.identify() == Firmware::Boot)
                board.requireWorking();
            if (mayHaveArrived && readOpStat(board).mode == mode)
                return;
            if (mode == Mode::Clear)
                requireLastingClear(board);
            mayHaveArrived = true;
            board.writeWord(reg::operationControl, uint16_t(mode));
            return;
        } catch (const transport::LinkFailure& failure) {
            if (attempt == attempts)
                throw unconfirmed(failure);
        }
        board.job().sleep(100ms);
    }
}

void stop(Board& board, Mode mode) {
    sendStop(board, mode);
    try {
        awaitStop(board, mode);
    } catch (const transport::LinkFailure& failure) {
        throw unconfirmed(failure);
    }
    Mode now = mode;
    if (board.job().waitUntil(holdTime(board), [&] { return (now = readOpStat(board).mode) > mode; }))
        throw Error(
            Tr::tr("The stop did not hold: the master changed from %1 to %2 again.", modeName(mode), modeName(now)))
            .followedBy(Tr::tr("Another client, such as a PLC, may be commanding it."));
}

void run(Board& board) {
    board.requireWorking();
    const Status before = readStatus(board);
    const MasterStatus& master = before.master;
    requireConfigured(before);
    if (master.mode != Mode::Operate)
        requireFinishedDownload(master.mark);
    if (master.mode == Mode::Offline && master.waitsForLocalStart())
        throw Error(Tr::tr("The master is offline.")).followedBy(offlineAdvice(master));
    // A command to a hung board might be carried out whenever it wakes up.
    if (isStalled(board, before))
        throw Error(stallNotice()).followedBy(Tr::tr("Cycle its power."));
    const bool slaveMissing =
        std::ranges::any_of(before.stations, [](const StationStatus& s) { return s.configured && !s.isRunning(); });
    if (master.registers.autoMod.autoClear && slaveMissing && master.exchangesData())
        throw Error(Tr::tr("AUTO STOP holds the master in Clear while a configured slave is not in data exchange. "
                           "Repair that slave first."));
    sendCommand(board, reg::operationControl, uint16_t(Mode::Operate));
    if (reaches(board, Mode::Operate))
        return;
    const Error failure = failureToReach(board, Mode::Operate);
    // Left waiting in Clear, the plant would start by itself when the missing slave returns.
    if (master.exchangesData() || readOpStat(board).mode != Mode::Clear)
        throw Error(failure);
    stop(board, Mode::Stop);
    throw failure.followedBy(Tr::tr("The master was stopped again."));
}

} // namespace

QString setMode(Board& board, Mode mode) {
    board.link().requireWritable();
    if (mode == Mode::Operate)
        run(board);
    else
        stop(board, mode);
    return redundancyCaveat(readOpStat(board).redundancy);
}

Mode safestStop(const MasterStatus& master) {
    const bool clearHolds = master.registers.areKnown() && !master.registers.autoMod.autoOperate;
    return clearHolds && master.exchangesData() ? Mode::Clear : Mode::Stop;
}

void goOffline(Board& board) {
    sendCommand(board, reg::operationControl, uint16_t(Mode::Offline));
    if (!reaches(board, Mode::Offline))
        throw failureToReach(board, Mode::Offline);
}

void startLocalConfiguration(Board& board) {
    board.requireWorking();
    if (readConfStat(board).local != LocalConfiguration::Waiting)
        throw Error(Tr::tr("The board has no local configuration that waits to be started."));
    ConfCtrl command = ConfCtrl::fromWord(board.readWord(reg::configControl));
    command.hConf = false;
    command.lConf = true;
    command.preP = command.preP || !command.isRedundant();
    sendCommand(board, reg::configControl, command.word());
    if (!awaitMaster(board, [&] { return readOpStat(board).mode > Mode::Offline; }))
        throw Error(Tr::tr("The master did not start.")).followedBy(offlineAdvice({}));
}

} // namespace pb::board
