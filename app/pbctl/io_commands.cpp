// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/operations/process_image.h"
#include "board/reports/channel_report.h"
#include "board/reports/questions.h"
#include "board/reports/status_report.h"
#include "project/project_file.h"
#include "project/watch_table.h"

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
    Table bytes = propertyTable({});
    bytes.add({Tr::tr("Inputs"), data.inputs ? spacedHex(*data.inputs) : u"-"_s});
    bytes.add({Tr::tr("Outputs"), spacedHex(data.outputs)});
    call.print({{u"inputs"_s, data.inputs ? QJsonValue(toHex(*data.inputs)) : QJsonValue()},
                {u"outputs"_s, toHex(data.outputs)},
                {u"signals"_s, board::signalsJson(slave, data.inputs, data.outputs)},
                {u"channels"_s, board::channelsJson(channels, dataOf)},
                {u"layout_verified"_s, data.layoutVerified},
                {u"stalled"_s, data.stalled}},
               {bytes, board::channelTable(channels, dataOf)});
    if (!data.layoutVerified)
        printMessage(board::unverifiedLayoutNotice());
    if (const QString caveat = redundancyCaveat(data.redundancy); !caveat.isEmpty())
        printMessage(caveat);
    if (data.stalled)
        throw Error(board::stallNotice());
    if (!data.inputs)
        throw Error(Tr::tr("Station %1 is not in data exchange, so it has no live inputs.", address));
    return Done;
}

project::Channel outputNamedBy(const Call& call, const project::Project& project, int address) {
    if (call.has(u"channel"_s)) {
        project::Channel channel = requireChannel(project, call.text(u"channel"_s));
        if (channel.address != address)
            throw Error(Tr::tr("The channel %1 is not one of station %2.", channel.key(), address), Error::Kind::Usage);
        return channel;
    }
    project::Channels named = channelsOf(project.slaves[project.indexOfAddress(address)]);
    std::erase_if(named, [&](const project::Channel& channel) {
        return !channel.isNamed() || !channel.isOutput() || channel.signal.name != call.text(u"signal"_s);
    });
    if (named.size() != 1)
        throw Error(Tr::tr("Station %1 has %2 outputs named \"%3\".", address, named.size(), call.text(u"signal"_s)));
    return named.front();
}

ExitStatus writeIo(const Call& call) {
    const bool byValue = call.has(u"value"_s);
    const int ways = int(call.has(u"signal"_s)) + int(call.has(u"channel"_s)) + int(!call.bytes(u"data"_s).empty());
    if (ways != 1 || byValue != call.bytes(u"data"_s).empty() || (byValue && call.has(u"offset"_s)))
        throw Error(Tr::tr("Give either --data, or --signal or --channel with --value."), Error::Kind::Usage);
    if (double number = 0; byValue && !call.text(u"value"_s).startsWith(u"0x", Qt::CaseInsensitive))
        call.apply({realField(u"value"_s, u"--value"_s, number)}); // What is no number at all is wrong usage.
    const int address = call.number(u"slave"_s, 0, project::deliveryAddress);
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    const auto edits = byValue
                           ? encodeChannel(outputNamedBy(call, configuration->project, address), call.text(u"value"_s))
                           : project::editsFor(call.number(u"offset"_s, 0, 0xFFFF), call.bytes(u"data"_s));
    Target target(call);
    target.confirm(outputWarning(address, configuration->profile), [&] {
        const bool verified = requireLayout(target.board(), readStatus(target.board()), *configuration).verified;
        return verified ? QString() : u' ' + board::unverifiedLayoutNotice();
    });
    QJsonArray before;
    const auto noteUndo = [&](const board::ByteEdits&, const board::ByteEdits& undo) {
        for (const project::ByteEdit& edit : undo)
            before.append(QJsonObject{{u"offset"_s, edit.offset}, {u"value"_s, edit.value}, {u"mask"_s, edit.mask}});
    };
    const board::WriteResult result =
        writeOutputs(target.board(), *configuration, address, edits, {.onSend = noteUndo});
    call.done(result.message, {{u"layout_verified"_s, result.layoutVerified},
                               {u"reaches_slave"_s, result.reachesSlave},
                               {u"before"_s, before}});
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

ExitStatus readWatchTable(const Call& call) {
    Target target(call);
    const project::Channels channels = watchedChannels(target.configuration()->project);
    board::PollOptions options{.configuration = target.configuration(), .needs = {}, .acknowledge = false};
    for (const project::Channel& channel : channels)
        (channel.isOutput() ? options.needs.outputs : options.needs.inputs).insert(channel.address);
    const board::SnapshotPtr snapshot = board::Monitor().poll(target.board(), options);
    requireLayout(target.board(), *snapshot, *target.configuration());
    for (const QString& caveat : caveatsOf(*snapshot))
        printMessage(caveat);
    const auto dataOf = [&](const project::Channel& channel) { return snapshot->dataOf(channel); };
    call.print(
        {{u"channels"_s, board::channelsJson(channels, dataOf)}, {u"layout_verified"_s, snapshot->layoutVerified}},
        {board::channelTable(channels, dataOf)});
    return std::ranges::all_of(channels, [&](const project::Channel& channel) { return dataOf(channel).has_value(); })
               ? Done
               : Failed;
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
            {u"project name-channel"_s, Tr::tr("Make a channel a signal"),
             projectArgument() + argument(u"channel"_s, channelHelp) + argument(u"name"_s, Tr::tr("Name")),
             nameOneChannel},
            {u"io"_s, Tr::tr("Read and write cyclic data")},
            {u"io read"_s, Tr::tr("Read a slave's inputs and outputs"), io, readIo},
            {u"io write"_s, Tr::tr("Change some output bytes, or one signal"),
             io + yesOption() + value(u"data"_s, Tr::tr("Hex bytes")) +
                 value(u"offset"_s, Tr::tr("The first byte, counted from 0")) + value(u"signal"_s, Tr::tr("Name")) +
                 value(u"channel"_s, channelHelp) + value(u"value"_s, Tr::tr("Value")),
             writeIo},
            {u"watch"_s, Tr::tr("Edit and read the project's watch table")},
            {u"watch add"_s, Tr::tr("Add channels"), channels, changeWatchTable<true>},
            {u"watch remove"_s, Tr::tr("Remove channels"), channels, changeWatchTable<false>},
            {u"watch read"_s, Tr::tr("Read its values"), projectArgument() + linkOptions(), readWatchTable}};
}

} // namespace pb::cli
