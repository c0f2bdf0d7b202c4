// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/layout_check.h"
#include "online/devices/device_commands.h"
#include "online/os_termination.h"
#include "project/channel_value.h"
#include "project/channels.h"

namespace pb::cli {
namespace {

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
    const project::Project project = loadConfiguration(call)->project;
    QString what;
    board::ByteEdits edits;
    if (byValue) {
        const project::Channel channel = outputNamedBy(call, project, address);
        what = channel.signal.name + u" = "_s + call.text(u"value"_s);
        edits = encodeChannel(channel, call.text(u"value"_s));
    } else {
        edits = project::editsFor(call.number(u"offset"_s, 0, 0xFFFF), call.bytes(u"data"_s));
    }

    Target target(call);
    target.enableWriting(online::StationAddress(address));
    const online::Written written =
        target.connection().outputs().write(target.board(), online::StationAddress(address), edits, what);
    QJsonArray before;
    for (const project::ByteEdit& edit : written.undo)
        before.append(QJsonObject{{u"offset"_s, edit.offset}, {u"value"_s, edit.value}, {u"mask"_s, edit.mask}});
    call.done(written.message, {{u"layout_verified"_s, written.layoutVerified},
                                {u"reaches_slave"_s, written.reachesSlave},
                                {u"before"_s, before}});
    return Done;
}

/// A request to end or suspend pbctl cuts the pulse short. Once its end has failed, Ctrl-C gives up.
online::PulseEnd awaitPulseEnd(online::Connection& connection, const online::TerminationGuard& guard) {
    // Two gateways at one address may answer by turns.
    constexpr Milliseconds patienceWithAnotherBoard = 2s;
    online::OutputWriter& outputs = connection.outputs();
    std::optional<int> interruptionsBeforeTrouble;
    Clock::time_point ownBoardLastPossibleAt = Clock::now();
    for (;; Job().sleep(5ms)) {
        if (guard.hasRequest())
            outputs.cutPulseShort();
        if (const std::optional<online::PulseEnd> end = connection.tendPulse())
            return *end;

        const online::OutputWriter::Status status = outputs.status();
        if (status.pulseTrouble && !interruptionsBeforeTrouble) {
            interruptionsBeforeTrouble = guard.interruptions();
            printMessage(status.pulseTrouble->message() + u' ' + Tr::tr("The end is tried until it succeeds.") + u' ' +
                         Tr::tr("Ctrl-C gives up."));
        }
        if (!status.pulseMetAnotherBoard)
            ownBoardLastPossibleAt = Clock::now();
        const bool userGivesUp = interruptionsBeforeTrouble && guard.interruptions() > *interruptionsBeforeTrouble;
        if (userGivesUp || Clock::now() - ownBoardLastPossibleAt > patienceWithAnotherBoard)
            outputs.giveUpPulse();
    }
}

ExitStatus pulseOutput(const Call& call) {
    const Milliseconds length(call.number(u"ms"_s, 50, 60000, 1000));
    Target target(call);
    const project::Channel channel = requireChannel(target.configuration()->project, call.text(u"channel"_s));
    if (!channel.isBit() && !call.has(u"value"_s))
        throw Error(Tr::tr("%1 is a number, so its pulse needs a value.", channel.signal.name), Error::Kind::Usage);
    target.enableWriting(online::StationAddress(channel.address));
    const std::optional<board::GatewaySettings> gateway = readGatewaySettings(target.board());
    const bool isSimulated = gateway && gateway->simulated;

    const online::TerminationGuard guard;
    online::OutputWriter& outputs = target.connection().outputs();
    board::WriteResult begun;
    std::optional<Error> failure;
    try {
        begun =
            outputs.beginPulse(target.board(), channel, call.has(u"value"_s) ? call.text(u"value"_s) : u"1"_s, length);
        if (!begun.layoutVerified)
            printMessage(board::unverifiedLayoutNotice());
    } catch (const Error& error) {
        failure = error;
    }
    const online::PulseEnd end = outputs.pulseDueAt() ? awaitPulseEnd(target.connection(), guard) : online::PulseEnd();
    if (end.failure)
        throw Error(*end.failure);
    if (failure)
        throw Error(*failure);
    if (end.wasCutShort)
        throw Error(Tr::tr("Cancelled. The pulse was cut short, and the output is as it was before."),
                    Error::Kind::Cancelled);

    const QString mark = isSimulated ? u"pbctl loop-check mark --simulated"_s : u"pbctl loop-check mark"_s;
    call.done(Tr::tr("The pulse has ended. Say what you saw with \"%1\".", mark),
              {{u"simulated"_s, isSimulated}, {u"layout_verified"_s, begun.layoutVerified}});
    return Done;
}

ExitStatus presetPosition(const Call& call) {
    Target target(call);
    const project::Project& project = target.configuration()->project;
    const project::PresetEncoder encoder = online::requirePresetEncoder(
        project.slaves[project.indexOfAddress(call.number(u"slave"_s, 0, project::deliveryAddress))]);
    target.enableWriting(Tr::tr("Give the encoder at station %1 the position %2?", encoder.position.address,
                                online::parsePreset(encoder, call.text(u"position"_s))) +
                         u' ' + online::presetHazard());
    const online::TerminationGuard guard;
    online::OutputWriter& outputs = target.connection().outputs();
    try {
        call.done(presetEncoder(target.board(), outputs, encoder, call.text(u"position"_s)));
    } catch (const Error&) {
        if (!outputs.pulseDueAt())
            throw;
        const online::PulseEnd end = awaitPulseEnd(target.connection(), guard);
        throw end.failure.value_or(
            Error(Tr::tr("The preset was interrupted, and its trigger is cleared. Check the position.")));
    }
    return Done;
}

} // namespace

Commands outputCommands() {
    const QString channelHelp = Tr::tr("A channel, such as 3/2/out/0.1 or 3/out/Horn");
    const Options writing = linkOptions() + yesOption() + value(u"value"_s, Tr::tr("Value"));
    return {{u"io write"_s, Tr::tr("Change some output bytes, or one tag"),
             projectArgument() + writing + slaveOption() + value(u"data"_s, Tr::tr("Hex bytes")) +
                 value(u"offset"_s, Tr::tr("The first byte, counted from 0")) + value(u"signal"_s, Tr::tr("Name")) +
                 value(u"channel"_s, channelHelp),
             writeIo},
            {u"encoder"_s, Tr::tr("Work with an encoder")},
            {u"encoder preset"_s, Tr::tr("Give an encoder of class 2 a new position"),
             projectArgument() + linkOptions() + yesOption() + slaveOption() +
                 required(value(u"position"_s, Tr::tr("Position"))),
             presetPosition},
            {u"loop-check pulse"_s, Tr::tr("Pulse one output"),
             projectArgument() + argument(u"channel"_s, channelHelp) + writing +
                 value(u"ms"_s, Tr::tr("Pulse length (ms)")),
             pulseOutput}};
}

} // namespace pb::cli
