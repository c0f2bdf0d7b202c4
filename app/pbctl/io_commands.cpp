// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/operations/process_image.h"
#include "board/reports/channel_report.h"
#include "board/reports/status_report.h"
#include "project/channel_value.h"
#include "project/project_file.h"
#include "project/watch_table.h"

#include <cmath>

namespace pb::cli {

namespace {

std::optional<ByteView> sideOf(const board::SlaveData& data, const project::Channel& channel) {
    if (data.stalled)
        return std::nullopt;
    return channel.isOutput() ? std::optional<ByteView>(data.outputs) : std::optional<ByteView>(data.inputs);
}

ExitStatus readIo(const Call& call) {
    const int address = call.number(u"slave"_s, 0, project::deliveryAddress);
    Target target(call);
    const board::Configuration& configuration = *target.configuration();
    const board::SlaveData data = readSlaveData(target.board(), configuration, address);
    const project::Slave& slave = *configuration.project.slaveAt(address);
    const project::Channels channels = channelsOf(slave);
    const auto dataOf = [&](const project::Channel& channel) { return sideOf(data, channel); };
    const board::SnapshotPtr snapshot = target.connection().look({}); // For the diagnoses.
    Table bytes = propertyTable({});
    bytes.add({Tr::tr("Inputs"), data.inputs ? spacedHex(*data.inputs) : u"-"_s});
    bytes.add({Tr::tr("Outputs"), spacedHex(data.outputs)});
    call.print({{u"inputs"_s, data.inputs ? QJsonValue(toHex(*data.inputs)) : QJsonValue()},
                {u"outputs"_s, toHex(data.outputs)},
                {u"signals"_s, board::signalsJson(slave, data.inputs, data.outputs)},
                {u"channels"_s, board::channelsJson(channels, dataOf, snapshot.get())},
                {u"layout_verified"_s, data.layoutVerified},
                {u"stalled"_s, data.stalled}},
               {bytes, board::channelTable(channels, dataOf, snapshot.get())});
    if (!data.layoutVerified && !snapshot->layoutConfirmed)
        printMessage(board::unverifiedLayoutNotice());
    if (const QString caveat = redundancyCaveat(data.redundancy); !caveat.isEmpty())
        printMessage(caveat);
    if (data.stalled)
        throw Error(board::stallNotice());
    if (!data.inputs)
        throw Error(Tr::tr("Station %1 is not in data exchange, so it has no live inputs.", address));
    return Done;
}

ExitStatus listChannels(const Call& call) {
    project::Project project = project::loadProject(call.text(u"project"_s));
    const auto details = call.has(u"bits"_s) ? project::Details::With : project::Details::Without;
    const project::Channels channels = call.has(u"watched"_s) ? watchedChannels(project)
                                       : call.has(u"slave"_s) ? channelsOf(chosenSlave(call, project), details)
                                                              : channelsOf(project, details);
    call.print({{u"channels"_s, board::channelsJson(channels)}}, {board::channelTable(channels)});
    return Done;
}

ExitStatus nameOneChannel(const Call& call) {
    return editProject(call, [&](project::Project& project) {
        nameChannel(project, requireChannel(project, call.text(u"channel"_s)), call.text(u"name"_s));
    });
}

template <bool Watched>
ExitStatus changeWatchTable(const Call& call) {
    return editProject(call, [&](project::Project& project) {
        for (const QString& key : call.list(u"channels"_s))
            setWatched(project, requireChannel(project, key), Watched);
    });
}

/// An output of a station that exchanges no data is only a number in the board's memory.
bool isLive(const board::Snapshot& snapshot, const project::Channel& channel) {
    const std::optional<ByteView> data = snapshot.dataOf(channel);
    if (!data || !hasLiveInputs(snapshot, channel.address))
        return false;
    return channel.isOutput() || !std::isnan(channelNumber(channel, *data));
}

ExitStatus readWatchTable(const Call& call) {
    Target target(call);
    const project::Channels channels = watchedChannels(target.configuration()->project);
    board::PollNeeds needs;
    for (const project::Channel& channel : channels)
        (channel.isOutput() ? needs.outputs : needs.inputs).insert(channel.address);
    const board::SnapshotPtr snapshot = target.connection().look(needs);
    requireLayout(target.board(), *snapshot, *target.configuration());
    for (const QString& caveat : caveatsOf(*snapshot))
        printMessage(caveat);
    const auto dataOf = [&](const project::Channel& channel) { return snapshot->dataOf(channel); };
    call.print({{u"channels"_s, board::channelsJson(channels, dataOf, snapshot.get())},
                {u"layout_verified"_s, snapshot->layoutVerified}},
               {board::channelTable(channels, dataOf, snapshot.get())});

    QStringList notLive;
    for (const project::Channel& channel : channels)
        if (!isLive(*snapshot, channel))
            notLive << channel.key();
    if (notLive.isEmpty())
        return Done;
    const bool hasUnreadableOutputs =
        !target.board().profile().outputsReadable && std::ranges::any_of(channels, &project::Channel::isOutput);
    throw Error(Tr::tr("These channels have no live value: %1.", notLive.join(u", ")))
        .followedBy(hasUnreadableOutputs
                        ? Tr::tr("This gateway does not show the outputs, so their present values are unknown.")
                        : Tr::tr("Their station does not exchange data, or it marks the value as bad."));
}

} // namespace

Commands ioCommands() {
    const Options io = projectArgument() + linkOptions() + slaveOption();
    const QString channelHelp = Tr::tr("A channel, such as 3/2/out/0.1 or 3/out/Horn");
    const Options channels = projectArgument() + arguments(u"channels"_s, channelHelp);
    return {{u"project channels"_s, Tr::tr("List the channels with their keys"),
             projectArgument() + jsonOption() + value(u"slave"_s, Tr::tr("The slave's address")) +
                 flag(u"bits"_s, Tr::tr("Also the bits of bytes and of drives' words")) +
                 flag(u"watched"_s, Tr::tr("Only those of the watch table")),
             listChannels},
            {u"project name-channel"_s, Tr::tr("Make a channel a tag"),
             projectArgument() + argument(u"channel"_s, channelHelp) + argument(u"name"_s, Tr::tr("Name")),
             nameOneChannel},
            {u"io"_s, Tr::tr("Read and write cyclic data")},
            {u"io read"_s, Tr::tr("Read a slave's inputs and outputs"), io, readIo},
            {u"watch"_s, Tr::tr("Edit and read the project's watch table")},
            {u"watch add"_s, Tr::tr("Add channels"), channels, changeWatchTable<true>},
            {u"watch remove"_s, Tr::tr("Remove channels"), channels, changeWatchTable<false>},
            {u"watch read"_s, Tr::tr("Read its values"), projectArgument() + linkOptions(), readWatchTable}};
}

} // namespace pb::cli
