// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_control.h"

#include "board/protocol/pipe.h"

namespace pb::board {
namespace {

Mode currentMode(Board& board) {
    return modeFromWord(board.readPatiently(reg::operationState, 1)[0]);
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
    const bool heldByAutoStop = registers.autoStop() && slaveMissing;
    if (mode == Mode::Operate && heldByAutoStop && before.master.exchangesData())
        throw Error(Tr::tr("AUTO STOP holds the master in Clear while a configured slave is not in data exchange. "
                           "Repair that slave first."));
    // The manual has AUTO RUN leave Clear for Operate after 50 ms.
    if (mode == Mode::Clear && registers.autoRun() && !before.master.exchangesData())
        throw Error(Tr::tr(
            "With AUTO RUN on, the master would go from Clear straight to Operate. Choose Operate if you mean that."));
    const bool reached = commandMode(board, mode);
    if (mode != Mode::Operate && registers.autoRun() &&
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
    sendCommand(board, reg::configControl, (board.readWord(reg::configControl) & 0x001C) | 0x0001);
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
    if ((board.readWord(reg::configControl) & 0x0014) == 0)
        throw Error(Tr::tr("The master is not configured for redundancy."));
    const auto state = [&] { return board.readPatiently(reg::operationState, 1)[0] >> 3 & 3; };
    if (command > RedundancyCommand::Fail) {
        // The same register carries the mode, where 0 would mean "initialise".
        board.writeWord(reg::redundancyControl,
                        uint16_t((command == RedundancyCommand::AllowRecovery ? 0x8000 : 0x4000) | state() << 3));
        return;
    }
    sendCommand(board, reg::redundancyControl, uint16_t(int(command) << 3));
    if (command != RedundancyCommand::Init && !awaitMaster(board, [&] { return state() == int(command); }))
        throw Error(Tr::tr("The master did not change its redundancy state."));
}

void clearMasterCounters(Board& board) {
    board.requireWorking();
    board.writeWord(reg::clearMasterCounters, 0x0003);
}

void clearSlaveCounters(Board& board, bool retries, bool dropouts) {
    board.requireWorking();
    board.writeWord(reg::clearSlaveCounters, uint16_t(int(dropouts) << 1 | int(retries)));
}

void setSlaveOutputs(Board& board, int address, bool enabled) {
    board.requireWorking();
    if (!readStatus(board).stations.at(address).configured)
        throw Error(Tr::tr("Station %1 is not configured on the board.", address));
    sendCommand(board, wordsAfter(reg::slaveControl, address / 8), uint16_t((enabled ? 1 : 2) << (address % 8 * 2)));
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
    const bool sync = command <= GroupCommand::Unsync;
    if (!bitSet(board.readWord(reg::groupConfig), group - 1 + (sync ? 8 : 0)))
        throw Error(sync ? Tr::tr("Group %1 is not a sync group on the board. Set its mode and download.", group)
                         : Tr::tr("Group %1 is not a freeze group on the board. Set its mode and download.", group));
    board.readWord(reg::groupState); // Clears the result of an earlier command.
    const int selection = board.profile().groupSelect == Profile::GroupSelect::Mask ? 1 << (group - 1) : group;
    sendCommand(board, reg::syncFreezeControl, uint16_t(0x0800 >> int(command) | selection));
    uint16_t result = 0;
    if (!awaitMaster(board, [&] { return (result = board.readWord(reg::groupState) & 0x0083) != 0; }))
        throw Error(Tr::tr("The board reported no result for the group command."));
    if (result != 0x0001)
        throw Error(Tr::tr("The group command failed. The master must be in Operate or Clear."));
}

QString localStartWarning() {
    return Tr::tr("The master starts with the configuration stored on the board, and machines may move.");
}

QString redundancyWarning() {
    return Tr::tr("The other master may take over the bus.");
}

QString groupWarning(int group) {
    return Tr::tr("The slaves of group %1 hold or release their outputs or inputs.", group);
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
