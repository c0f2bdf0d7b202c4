// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_control.h"

#include "board/operations/command.h"
#include "board/operations/names.h"

namespace pb::board {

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
    if (readMasterRegisters(board).areKnown() && !ConfCtrl::fromWord(board.readWord(reg::configControl)).isRedundant())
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

QString setSlaveOutputs(Board& board, int address, bool enabled) {
    board.requireWorking();
    const Status status = readStatus(board);
    if (!status.stations.at(address).configured && !status.master.hidesConfiguration())
        throw Error(Tr::tr("Station %1 is not configured on the board.", address));
    const SlaveCtrl command{address, enabled};
    // A hold is noted as soon as it may be in force, and its end only once that is sure.
    if (!enabled)
        board.commandLog().push_back({Commanded::Kind::OutputsOff, address});
    sendCommand(board, wordsAfter(reg::slaveControl, command.wordIndex()), command.word());
    if (isStalled(board, status))
        throw Error(stallNotice()).followedBy(Tr::tr("The command may have run. Check the master's state."));
    if (enabled)
        board.commandLog().push_back({Commanded::Kind::OutputsOn, address});
    return redundancyCaveat(status.master.redundancy);
}

Choices groupCommands() {
    return {{u"sync"_s, Tr::tr("Sync")},
            {u"unsync"_s, Tr::tr("Unsync")},
            {u"freeze"_s, Tr::tr("Freeze")},
            {u"unfreeze"_s, Tr::tr("Unfreeze")}};
}

QString controlGroup(Board& board, int group, GroupCommand command) {
    board.link().requireWritable();
    board.requireWorking();
    const bool sync = command == GroupCommand::Sync || command == GroupCommand::Unsync;
    const MasterStatus master = readStatus(board).master;
    const SynFrzGrpConf groups = master.registers.groups;
    if (!master.hidesConfiguration() && !bitSet(sync ? groups.syncGroups : groups.freezeGroups, group - 1))
        throw Error(sync ? Tr::tr("Group %1 is not a sync group on the board. Set its mode and download.", group)
                         : Tr::tr("Group %1 is not a freeze group on the board. Set its mode and download.", group));
    clearResult(board, reg::groupState);
    const int selection = board.profile().groupSelect == Profile::GroupSelect::Mask ? 1 << (group - 1) : group;
    const SynFrzCtrl control{.groupNum = uint8_t(selection),
                             .freezeDisable = command == GroupCommand::Unfreeze,
                             .freezeEnable = command == GroupCommand::Freeze,
                             .syncDisable = command == GroupCommand::Unsync,
                             .syncEnable = command == GroupCommand::Sync};
    const bool holds = control.freezeEnable || control.syncEnable;
    if (holds)
        board.commandLog().push_back({sync ? Commanded::Kind::Sync : Commanded::Kind::Freeze, group});
    sendCommand(board, reg::syncFreezeControl, control.word());
    const std::optional<uint16_t> reported = awaitResult(board, reg::groupState, [](uint16_t word) {
        const SlaveGStat state = SlaveGStat::fromWord(word);
        return state.syncFreezeDone || state.failed();
    });
    if (!reported)
        throw Error(Tr::tr("The board reported no result for the group command."));
    const SlaveGStat result = SlaveGStat::fromWord(*reported);
    if (result.failed() && holds)
        board.commandLog().pop_back();
    if (result.failed())
        throw Error(Tr::tr(
            "The group command failed. The master must be in Operate or Clear, and the group must have that mode."));
    if (!holds)
        board.commandLog().push_back({sync ? Commanded::Kind::Unsync : Commanded::Kind::Unfreeze, group});
    return redundancyCaveat(master.redundancy);
}

} // namespace pb::board
