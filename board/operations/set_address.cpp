// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/set_address.h"

#include "board/operations/counters.h"
#include "board/operations/device_control.h"
#include "board/operations/download_history.h"
#include "board/operations/master_state.h"
#include "board/protocol/pipe.h"
#include "board/protocol/status.h"

namespace pb::board {
namespace {

struct TookForSelfTest : Error {
    using Error::Error;
};

/// Empty if the board hides it and no project tells.
std::optional<int> mastersAddress(const Board& board, const Status& status) {
    if (!status.master.hidesConfiguration())
        return status.master.registers.tsa;
    if (const auto last = DownloadStore(board).last(status.device.idText(), board.profile()))
        return last->configuration->registers.tsa;
    return board.project() ? std::optional(board.project()->registers.tsa) : std::nullopt;
}

/// The self-test's reply is four test words, where every other command's is one code.
void refuseSelfTestReply(Board& board, const Words& reply) {
    constexpr size_t selfTestReplyWords = 4;
    if (reply.size() != selfTestReplyWords)
        return;
    const Profile& profile = board.profile();
    for (const uint16_t address : selfTestAddresses())
        if (address >= profile.outputBase && address < profile.outputBase + profile.limits.outputBytes)
            board.writeWord(Address(address), 0);
    throw TookForSelfTest(
        Tr::tr("The board answered like its DPRAM self-test, so frame %1 does not set addresses on this board. The "
               "self-test writes patterns into the outputs, the first word among them; those words are now set to "
               "zero. The address is unchanged. Switch the setting of addresses off in the gateway profile.",
               hexNumber(profile.setAddressFrame)));
}

void refuseUnsafeChange(const Board& board, const Status& status, const AddressChange& change) {
    const StationStatus& from = status.stations.at(change.from);
    const StationStatus& to = status.stations.at(change.to);
    if (change.from == change.to)
        throw Error(Tr::tr("The old and the new address are the same."));
    if (status.master.mode <= Mode::Offline)
        throw Error(Tr::tr(
            "The master is offline and cannot reach any slave. Download a project, or choose Stop, Clear or Operate."));
    constexpr int lowestCustomarySlaveAddress = 3;
    const std::optional<int> master = mastersAddress(board, status);
    if (!master && change.to < lowestCustomarySlaveAddress)
        throw Error(
            Tr::tr("The board does not show its own address, which may be %1. Name its project, or choose another.",
                   change.to));
    if (change.to == master)
        throw Error(Tr::tr("Address %1 is the master's.", change.to));
    if (!from.online)
        throw Error(
            to.online
                ? Tr::tr("No station answers at address %1, but one does at %2. The change may have been made already.",
                         change.from, change.to)
                : Tr::tr("No station answers at address %1. New devices are at 126, or at 125.", change.from));
    if (to.online)
        throw Error(Tr::tr("Address %1 is occupied by another station.", change.to));
    if (from.isRunning())
        throw Error(Tr::tr(
            "Station %1 is in data exchange, where a slave accepts no new address. Set the master to Stop first.",
            change.from));
}

bool hasMoved(Board& board, const AddressChange& change) {
    const AddressBits online = AddressBits::fromWords(board.readPatiently(reg::onlineSlaves, AddressBits::wordCount));
    return online.has(change.to) && !online.has(change.from);
}

} // namespace

Fields fieldsOf(AddressChange& change) {
    return {integerField(u"from"_s, Tr::tr("Present address"), change.from, 0, project::deliveryAddress),
            integerField(u"to"_s, Tr::tr("New address"), change.to, 0, project::highestSlaveAddress),
            hexField(u"ident"_s, Tr::tr("Ident number"), change.ident),
            flagField(u"lock"_s, Tr::tr("Forbid any further change"), change.lock)};
}

void requireAddressSupport(const AddressChange& change, const project::Project* project, const gsd::Catalog& catalog) {
    QString model;
    bool supported = false;
    const auto consider = [&](int ident, const QString& name, bool supports) {
        if (ident != change.ident)
            return;
        model = name;
        supported = supported || supports;
    };
    if (project)
        for (const project::Slave& slave : project->slaves)
            consider(slave.device().ident, slave.device().model, slave.device().setAddressSupported);
    for (const gsd::CatalogEntry& entry : catalog)
        if (entry.kind == gsd::CatalogEntry::Kind::Slave)
            consider(entry.ident, entry.model, entry.setAddressSupported);
    if (!model.isEmpty() && !supported)
        throw Error(Tr::tr("%1 cannot have its address set over the bus (its GSD lacks Set_Slave_Add_supp). Use the "
                           "switches on the device.",
                           model));
}

bool addressChangeRisksOutputs(const Profile& profile) {
    return !profile.isConfirmed(element::setAddress);
}

QString setSlaveAddress(Board& board, const AddressChange& change) {
    const Profile& profile = board.profile();
    if (!profile.canSetAddress)
        throw Error(Tr::tr("The gateway profile says that this board cannot set slave addresses."));
    QString unchanged = Tr::tr("The address is unchanged.");
    QString stopped;
    QString unknown = Tr::tr("The address may have changed. Look at the live list before you try again.");
    bool sent = false;
    uint16_t outcome = 0;
    bool moved = false;
    try {
        board.requireWorking();
        const Status status = readStatus(board);
        refuseUnsafeChange(board, status, change);
        if (change.stopFirst && status.master.exchangesData()) {
            tryPipe(board, status);
            board.commandLog().push_back({Commanded::Kind::Write, -1, Tr::tr("Stop, for a change of address")});
            setMode(board, Mode::Stop);
            stopped = u' ' + Tr::tr("The master stays in Stop until you choose Run.");
            unchanged += stopped;
            unknown += stopped;
        }
        Pipe pipe(board);
        board.readWord(reg::setAddressState); // Clears the result of an earlier change.
        sent = true;
        board.commandLog().push_back(
            {Commanded::Kind::Write, change.to, Tr::tr("Change of address from %1 to %2", change.from, change.to)});
        const Frame frame{uint16_t(profile.setAddressFrame),
                          packBytes(Bytes{uint8_t(change.from), uint8_t(change.to), highByte(change.ident),
                                          lowByte(change.ident), uint8_t(change.lock)})};
        const Words reply = pipe.exchange(frame);
        refuseSelfTestReply(board, reply);
        pipe.requireCode(frame, reply, 0);
        // Reading clears the result, so a lost reply loses it. The live list tells the same.
        board.job().waitUntil(Milliseconds(profile.stateTimeoutMs), [&] {
            outcome |= board.readPatiently(reg::setAddressState, 1)[0];
            return bitSet(outcome, profile.setAddressFailedBit) || (moved = hasMoved(board, change));
        });
    } catch (const TookForSelfTest& error) {
        throw Error(error.message() + stopped);
    } catch (const PipeFailure& failure) {
        throw failure.followedBy(failure.outcome() == PipeFailure::Outcome::NotRun ? unchanged : unknown);
    } catch (const Error& error) {
        throw error.followedBy(sent ? unknown : unchanged);
    }
    if (moved)
        return Tr::tr("The station now answers at address %1.", change.to) + stopped;
    if (bitSet(outcome, profile.setAddressFailedBit))
        throw Error(Tr::tr("The station refused the new address: its address is locked, its ident number is not %1, or "
                           "it does not support the change.",
                           hexNumber(change.ident)))
            .followedBy(unchanged);
    if (bitSet(outcome, profile.setAddressDoneBit))
        return Tr::tr("The board reports the change as done, but the station does not answer at address %1 yet. Many "
                      "devices need a power cycle first.",
                      change.to) +
               stopped;
    throw Error(Tr::tr("The board reported no result for the address change.")).followedBy(unknown);
}

} // namespace pb::board
