// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/replace_device.h"

#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "outcome/tr.h"

namespace pb::board {

Replacement planReplacement(const Status& status, const Configuration& configuration, const Profile& profile,
                            int address) {
    const project::Slave& slave = configuration.project.slaves[configuration.project.indexOfAddress(address)];
    const MasterStatus& master = status.master;
    if (master.mode <= Mode::Offline)
        throw Error(Tr::tr(
            "The master is offline and cannot reach any slave. Download a project, or choose Stop, Clear or Operate."));
    if (!status.stations[address].configured && !master.hidesConfiguration())
        throw Error(Tr::tr("The station is in the project, but not in the board's configuration."))
            .followedBy(Tr::tr("Compile and download."));
    if (status.stations[address].online)
        throw Error(Tr::tr("A device still answers at address %1. Take it off the bus first.", address));
    if (!slave.device().setAddressSupported)
        throw Error(Tr::tr("%1 takes its address from switches. Set them to %2 on the new device, connect it, and "
                           "switch it on. It joins the bus by itself, and the plant keeps running.",
                           slave.device().model, address));
    const auto isNewDevice = [&](int at) { return status.stations[at].online && !status.stations[at].configured; };
    const int from = isNewDevice(project::deliveryAddress) ? project::deliveryAddress : project::highestSlaveAddress;
    if (!isNewDevice(from))
        throw Error(Tr::tr("No new device answers at address 126 or 125. Connect one new %1, switch it on, and wait "
                           "until it shows among the stations.",
                           slave.device().model));

    // AUTO STOP holds the master in Clear while the station is missing, and AUTO RUN ends that.
    const bool leavesClearByItself =
        master.mode == Mode::Clear && master.registers.areKnown() && safestStop(master) != Mode::Clear;
    return {.change = {.from = from,
                       .to = address,
                       .ident = slave.device().ident,
                       .stopFirst = addressChangeRisksOutputs(profile) && master.exchangesData()},
            .station = slave.label(),
            .model = slave.device().model,
            .modeAfter = leavesClearByItself ? Mode::Operate : master.mode};
}

QString replacementHeadline(const Replacement& replacement) {
    if (replacement.modeAfter == Mode::Stop)
        return Tr::tr("The plant is stopped, and stays so.");
    return replacement.change.stopFirst ? Tr::tr("The plant stops for a moment, and then starts again.")
                                        : Tr::tr("The plant keeps running.");
}

QString replacementDetails(const Replacement& replacement) {
    const AddressChange& change = replacement.change;
    QStringList sentences{Tr::tr("The new device at address %1 becomes %2. It must be a %3 with the ident number %4.",
                                 change.from, replacement.station, replacement.model, hexNumber(change.ident))};
    if (change.stopFirst)
        sentences << Tr::tr("The master must stop, because setting an address has not been verified on this gateway. "
                            "If the device refuses the address, the master stays in Stop.");
    if (replacement.modeAfter == Mode::Operate)
        sentences << Tr::tr("The new device gets its outputs at once, and machines may move.");
    return sentences.join(u' ');
}

QString replaceDevice(Board& board, const Replacement& replacement) {
    constexpr Milliseconds startTime = 10s;
    const int address = replacement.change.to;
    const Mode before = readStatus(board).master.mode;
    if (before <= Mode::Stop && replacement.modeAfter != Mode::Stop)
        throw Error(Tr::tr("The master was stopped after you were asked, so nothing was changed."));
    if (before > Mode::Stop && !replacement.change.stopFirst && addressChangeRisksOutputs(board.profile()))
        throw Error(Tr::tr("The master was started after you were asked, so nothing was changed."));
    board.job().report(Tr::tr("Set slave address"));
    QString result = setSlaveAddress(board, replacement.change);
    if (replacement.modeAfter == Mode::Stop)
        return result;
    try {
        if (replacement.change.stopFirst) {
            board.commandLog().push_back({Commanded::Kind::Write, -1, Tr::tr("Start, after a change of address")});
            setMode(board, replacement.modeAfter);
        }
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The new device has its address. Choose Run when the machine is ready."));
    }
    board.job().report(Tr::tr("Waiting for data exchange"));
    if (board.job().waitUntil(startTime, [&] { return readStatus(board).stations[address].isRunning(); }))
        return Tr::tr("%1 is replaced, and exchanges data.", replacement.station);
    const Status status = readStatus(board);
    throw Error(Tr::tr("%1 has its address, but has not reached data exchange. The master is in %2.",
                       replacement.station, modeName(status.master.mode)))
        .followedBy(status.stations[address].online ? Tr::tr("It answers, so its diagnosis tells why.")
                                                    : Tr::tr("Many devices need a power cycle first."));
}

} // namespace pb::board
