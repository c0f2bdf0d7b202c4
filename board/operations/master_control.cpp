// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_control.h"

#include "board/operations/names.h"
#include "board/protocol/pipe.h"

namespace pb::board {
namespace {

Mode currentMode(Board& board) {
    return readOpStat(board).mode;
}

bool awaitMaster(Board& board, const std::function<bool()>& done) {
    return board.job().waitUntil(Milliseconds(board.profile().stateTimeoutMs), done);
}

/// For the registers whose write is the command itself.
void sendCommand(Board& board, Address address, uint16_t word) {
    try {
        board.writeWord(address, word);
    } catch (const Error& error) {
        if (error.kind() == Error::Kind::Refused)
            throw;
        throw error.followedBy(Tr::tr("The command may have run. Check the master's state."));
    }
}

bool commandMode(Board& board, Mode mode) {
    sendCommand(board, reg::operationControl, uint16_t(mode));
    return awaitMaster(board, [&] { return currentMode(board) == mode; });
}

void requireConfigured(const Status& status) {
    if (!status.master.isConfigured())
        throw Error(Tr::tr("The board holds no accepted configuration. Download a project first."));
}

} // namespace

void goOffline(Board& board) {
    if (!commandMode(board, Mode::Offline))
        throw Error(
            Tr::tr("The master did not go to %1. It is in %2.", modeName(Mode::Offline), modeName(currentMode(board))));
}

void setMode(Board& board, Mode mode) {
    board.link().requireWritable();
    const Status before = readStatus(board);
    // A running master can always be stopped, whatever else is wrong with the board.
    if (mode > Mode::Stop || !before.master.exchangesData()) {
        board.requireWorking();
        if (mode != Mode::Offline)
            requireConfigured(before);
    }
    if (mode > std::max(Mode::Stop, before.master.mode) && before.master.mark == LayoutMark::incomplete())
        throw Error(Tr::tr("The last download to the board did not finish."))
            .followedBy(Tr::tr("Compile and download."));
    const MasterRegisters& registers = before.master.registers;
    const bool slaveMissing =
        std::ranges::any_of(before.stations, [](const StationStatus& s) { return s.configured && !s.isRunning(); });
    const bool heldByAutoStop = registers.autoMod.autoClear && slaveMissing;
    if (mode == Mode::Operate && heldByAutoStop && before.master.exchangesData())
        throw Error(Tr::tr("AUTO STOP holds the master in Clear while a configured slave is not in data exchange. "
                           "Repair that slave first."));
    // The manual has AUTO RUN leave Clear for Operate after 50 ms.
    if (mode == Mode::Clear && registers.autoMod.autoOperate && !before.master.exchangesData())
        throw Error(Tr::tr(
            "With AUTO RUN on, the master would go from Clear straight to Operate. Choose Operate if you mean that."));
    const bool reached = commandMode(board, mode);
    if (mode != Mode::Operate && registers.autoMod.autoOperate &&
        board.job().waitUntil(200ms, [&] { return currentMode(board) == Mode::Operate; }))
        throw Error(Tr::tr("AUTO RUN holds the master in Operate, so the outputs are live. Choose Stop or Offline, or "
                           "download the project with AUTO RUN off."));
    if (!reached)
        throw Error(Tr::tr("The master did not go to %1. It is in %2.", modeName(mode), modeName(currentMode(board))));
}

void startLocalConfiguration(Board& board) {
    board.requireWorking();
    if (readStatus(board).master.local != LocalConfiguration::Waiting)
        throw Error(Tr::tr("The board has no local configuration that waits to be started."));
    ConfCtrl command = ConfCtrl::fromWord(board.readWord(reg::configControl));
    command.hConf = false;
    command.lConf = true;
    sendCommand(board, reg::configControl, command.word());
    if (!awaitMaster(board, [&] { return currentMode(board) > Mode::Offline; }))
        throw Error(Tr::tr("The master did not start."));
}

Choices redundancyCommands() {
    return {{u"init"_s, Tr::tr("Initialise")},
            {u"primary"_s, Tr::tr("Become primary")},
            {u"backup"_s, Tr::tr("Become backup")},
            {u"error"_s, Tr::tr("Enter the error state")},
            {u"allow-recovery"_s, Tr::tr("Allow recovery from errors")},
            {u"forbid-recovery"_s, Tr::tr("Forbid recovery from errors")}};
}

void controlRedundancy(Board& board, RedundancyCommand command) {
    board.requireWorking();
    if (!ConfCtrl::fromWord(board.readWord(reg::configControl)).isRedundant())
        throw Error(Tr::tr("The master is not configured for redundancy."));
    const bool allow = command == RedundancyCommand::AllowRecovery;
    const bool forbid = command == RedundancyCommand::ForbidRecovery;
    if (allow || forbid) {
        // The same register carries the mode, where 0 would mean "initialise".
        const RedunCtrl word{.mode = readOpStat(board).redundancy, .forbidRecovery = forbid, .allowRecovery = allow};
        board.writeWord(reg::redundancyControl, word.word());
        return;
    }
    const auto wanted = RedundancyState(command);
    sendCommand(board, reg::redundancyControl, RedunCtrl{wanted}.word());
    if (wanted != RedundancyState::Init && !awaitMaster(board, [&] { return readOpStat(board).redundancy == wanted; }))
        throw Error(Tr::tr("The master did not change its redundancy state."));
}

void clearMasterCounters(Board& board) {
    board.requireWorking();
    board.writeWord(reg::clearMasterCounters, MasterComCntClr{.receiveErrors = true, .sendErrors = true}.word());
}

void clearSlaveCounters(Board& board, SlaveComCntClr which) {
    board.requireWorking();
    board.writeWord(reg::clearSlaveCounters, which.word());
}

void setSlaveOutputs(Board& board, int address, bool enabled) {
    board.requireWorking();
    if (!readStatus(board).stations.at(address).configured)
        throw Error(Tr::tr("Station %1 is not configured on the board.", address));
    const SlaveCtrl command{address, enabled};
    sendCommand(board, wordsAfter(reg::slaveControl, command.wordIndex()), command.word());
}

Choices groupCommands() {
    return {{u"sync"_s, Tr::tr("Sync")},
            {u"unsync"_s, Tr::tr("Unsync")},
            {u"freeze"_s, Tr::tr("Freeze")},
            {u"unfreeze"_s, Tr::tr("Unfreeze")}};
}

void controlGroup(Board& board, int group, GroupCommand command) {
    board.link().requireWritable();
    board.requireWorking();
    const bool sync = command == GroupCommand::Sync || command == GroupCommand::Unsync;
    const SynFrzGrpConf groups = SynFrzGrpConf::fromWord(board.readWord(reg::groupConfig));
    if (!bitSet(sync ? groups.syncGroups : groups.freezeGroups, group - 1))
        throw Error(sync ? Tr::tr("Group %1 is not a sync group on the board. Set its mode and download.", group)
                         : Tr::tr("Group %1 is not a freeze group on the board. Set its mode and download.", group));
    board.readWord(reg::groupState); // Clears the result of an earlier command.
    const int selection = board.profile().groupSelect == Profile::GroupSelect::Mask ? 1 << (group - 1) : group;
    const SynFrzCtrl control{.groupNum = uint8_t(selection),
                             .freezeDisable = command == GroupCommand::Unfreeze,
                             .freezeEnable = command == GroupCommand::Freeze,
                             .syncDisable = command == GroupCommand::Unsync,
                             .syncEnable = command == GroupCommand::Sync};
    sendCommand(board, reg::syncFreezeControl, control.word());
    SlaveGStat result;
    const auto hasResult = [&] {
        result = SlaveGStat::fromWord(board.readWord(reg::groupState));
        return result.syncFreezeDone || result.failed();
    };
    if (!awaitMaster(board, hasResult))
        throw Error(Tr::tr("The board reported no result for the group command."));
    if (result.failed())
        throw Error(Tr::tr("The group command failed. The master must be in Operate or Clear."));
}

SlaveCounters askSlaveCounters(Board& board, int address) {
    board.requireWorking();
    const Words reply = Pipe(board).exchange({frame::counters, {uint16_t(address)}});
    if (reply[0] != 0)
        throw Error(Tr::tr("The board refused the command \"%1\" with code %2.",
                           frameName(frame::counters, board.profile()), hexNumber(reply[0])));
    if (reply.size() < 3)
        throw Error(Tr::tr("The board's reply has an impossible length of %1 words.", reply.size()));
    return {Counter::fromWord(reply[1]), Counter::fromWord(reply[2])};
}

} // namespace pb::board
