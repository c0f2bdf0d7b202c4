// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/parameter_commands.h"
#include "board/reports/questions.h"
#include "online/devices/device_commands.h"
#include "online/devices/drive_parameters.h"
#include "project/channel_value.h"

#include <QJsonArray>

namespace pb::cli {

namespace {

int driveAddress(const Call& call) {
    return call.number(u"slave"_s, 0, project::deliveryAddress);
}

online::DriveTarget driveTargetOf(const Call& call, Target& target) {
    online::DriveTarget drive{driveAddress(call)};
    call.apply(fieldsOf(drive.route));
    const std::optional<online::DriveWay> way =
        call.has(u"via"_s)
            ? std::optional(online::DriveWay(call.choice(u"via"_s, plainChoices({u"record"_s, u"pkw"_s}))))
            : std::nullopt;
    if (way != online::DriveWay::Pkw || target.configuration())
        drive.slave = knownSlave(target.board(), drive.address);
    drive.way = way.value_or(online::usualWay(drive.knownSlave()));
    if (drive.way == online::DriveWay::Pkw && !target.configuration())
        throw Error(Tr::tr("PKW lies in the cyclic data, so it needs the project.") + u" (--project)"_s,
                    way ? Error::Kind::Usage : Error::Kind::Refused);
    return drive;
}

/// PKW writes outputs even to read, so it asks first.
online::DriveParameters openDrive(Target& target, const online::DriveTarget& drive) {
    if (drive.way == online::DriveWay::Pkw)
        target.enableWriting(Tr::tr("The parameter requests are written into the PKW words of station %1, which are "
                                    "outputs. Its other outputs stay as they are.",
                                    drive.address));
    return {target.board(), target.connection().outputs(), drive};
}

Fields addressFields(devices::ParameterAddress& address) {
    constexpr int mostElements = 234;
    return {integerField(u"parameter"_s, Tr::tr("Parameter number"), address.number, 0, 0xFFFF),
            integerField(u"subindex"_s, Tr::tr("Subindex"), address.subindex, 0, 0xFFFF),
            integerField(u"count"_s, Tr::tr("Elements to read"), address.count, 1, mostElements)};
}

ExitStatus accessDrive(const Call& call) {
    devices::ParameterAddress address;
    call.apply(addressFields(address));
    Target target(call);
    const online::DriveTarget way = driveTargetOf(call, target);
    const bool changes = call.has(u"value"_s);
    if (changes)
        target.confirm(
            driveWarning(way.address, address.key(), way.wayText(), call.text(u"value"_s), target.board().profile()));
    online::DriveParameters drive = openDrive(target, way);
    if (changes || !call.has(u"count"_s))
        address = drive.whole({address.number, address.subindex});
    const devices::ParameterValue answer =
        changes ? drive.access().change(address, call.text(u"value"_s)) : drive.access().readOne(address);
    if (call.has(u"json"_s))
        printJson(toJson(answer));
    if (answer.refusal)
        throw Error(answer.text());
    if (!call.has(u"json"_s))
        printText(answer.text() + u'\n');
    return Done;
}

/// --parameters, or else the slave's list. Empty for all that the drive lists.
std::vector<int> listedNumbers(const Call& call, const online::DriveTarget& drive) {
    try {
        return devices::parseParameterList(call.has(u"parameters"_s) || !drive.slave ? call.text(u"parameters"_s)
                                                                                     : drive.slave->driveParameters);
    } catch (const Error& error) {
        throw Error(error.message(), Error::Kind::Usage);
    }
}

ExitStatus listDriveParameters(const Call& call) {
    Target target(call);
    const online::DriveTarget way = driveTargetOf(call, target);
    const std::vector<int> numbers = listedNumbers(call, way);
    const devices::SavedParameters parameters = openDrive(target, way).readList(numbers);
    QJsonArray list;
    for (const devices::SavedParameter& parameter : parameters)
        list.append(online::toJson(parameter));
    call.print({{u"parameters"_s, list}}, {online::parameterTable(parameters)});
    return Done;
}

ExitStatus backUpDrive(const Call& call) {
    requireBackupPath(call);
    Target target(call);
    const online::DriveTarget way = driveTargetOf(call, target);
    const std::vector<int> numbers = listedNumbers(call, way);
    return saveBackup(call, openDrive(target, way).backUp(numbers));
}

template <bool Restores>
ExitStatus useDriveBackup(const Call& call) {
    const devices::ParameterSet backup = devices::loadParameterSet(call.text(u"file"_s));
    Target target(call);
    online::DriveParameters drive = openDrive(target, driveTargetOf(call, target));
    return Restores ? restoreBackup(call, target, drive, backup) : compareWithBackup(call, drive, backup);
}

ExitStatus saveInDrive(const Call& call) {
    Target target(call);
    const online::DriveTarget way = driveTargetOf(call, target);
    target.confirm(online::saveWarning(way.address));
    openDrive(target, way).save();
    call.done(Tr::tr("The drive has taken the command to save."));
    return Done;
}

ExitStatus showDriveFaults(const Call& call) {
    Target target(call);
    const Table faults = openDrive(target, driveTargetOf(call, target)).faultBuffer();
    if (faults.rows.empty() && !call.has(u"json"_s))
        printMessage(Tr::tr("The drive's buffer holds no current fault."));
    else
        call.print(faults);
    return Done;
}

ExitStatus readDriveProfile(const Call& call) {
    Target target(call);
    const Choice profile =
        devices::driveProfileChoices()[size_t(openDrive(target, driveTargetOf(call, target)).readProfile())];
    call.done(Tr::tr("The drive's parameters say %1. To use that, give the slave --drive-profile %2.", profile.label,
                     profile.key),
              {{u"profile"_s, profile.key}});
    return Done;
}

const project::Slave& slaveOf(const Call& call, const Target& target) {
    const project::Project& project = target.configuration()->project;
    return project.slaves[project.indexOfAddress(driveAddress(call))];
}

project::DriveAxis axisOf(const Call& call, const Target& target) {
    return online::requireAxis(slaveOf(call, target), call.number(u"axis"_s, 1, 64, 1));
}

ExitStatus showDriveState(const Call& call) {
    Target target(call);
    const project::DriveAxis axis = axisOf(call, target);
    const board::SlaveData data = readSlaveData(target.board(), *target.configuration(), axis.status.address);
    if (!data.inputs)
        throw Error(Tr::tr("Station %1 is not in data exchange, so it has no live inputs.", axis.status.address));
    const devices::DriveState state =
        driveStateOf(axis.status.drive.profile, uint16_t(channelNumber(axis.status, *data.inputs)));
    const Choice profile = devices::driveProfileChoices()[size_t(axis.status.drive.profile)];
    QJsonObject json{{u"profile"_s, profile.key},  {u"assumed"_s, axis.status.isAssumed},
                     {u"state"_s, state.words},    {u"running"_s, state.isRunning},
                     {u"fault"_s, state.hasFault}, {u"warning"_s, state.hasWarning}};
    Table table = propertyTable({});
    table.add({Tr::tr("Drive profile"), axis.status.isAssumed ? assumptionOf(axis.status) : profile.label});
    table.add({Tr::tr("State"), axis.status.isAssumed ? Tr::tr("%1 (assumed)", state.words) : state.words});
    const auto add = [&](const QString& key, const std::optional<project::Channel>& channel, ByteView bytes) {
        if (!channel || bytes.empty())
            return;
        json[key] = channelNumber(*channel, bytes);
        const project::Reading reading = readChannel(*channel, bytes);
        table.add({channel->signal.name, (reading.text + u"  "_s + reading.remark).trimmed()});
    };
    add(u"status_word"_s, axis.status, *data.inputs);
    add(u"control_word"_s, axis.control, data.outputs);
    add(u"set_point"_s, axis.setPoint, data.outputs);
    add(u"actual_value"_s, axis.actual, *data.inputs);
    call.print(json, {table});
    return Done;
}

template <devices::DriveCommand Which>
ExitStatus giveDriveCommand(const Call& call) {
    Target target(call);
    const project::DriveAxis axis = axisOf(call, target);
    controlWordsFor(axis.control.drive, Which); // An unknown profile is refused before the question.
    QString question = online::driveCommandQuestion(axis, Which);
    if (Which == devices::DriveCommand::Start && axis.setPoint && target.board().profile().outputsReadable) {
        const Bytes outputs = readSlaveData(target.board(), *target.configuration(), axis.control.address).outputs;
        question += u' ' + Tr::tr("The set point is %1.", readChannel(*axis.setPoint, outputs).text);
    }
    target.enableWriting(question);
    call.done(commandDrive(target.board(), target.connection().outputs(), axis, Which));
    return Done;
}

ExitStatus giveSetPoint(const Call& call) {
    Target target(call);
    const project::DriveAxis axis = axisOf(call, target);
    target.enableWriting(online::StationAddress(axis.control.address));
    call.done(sendSetPoint(target.board(), target.connection().outputs(), axis, call.text(u"percent"_s)));
    return Done;
}

} // namespace

Commands driveCommands() {
    using enum devices::DriveCommand;
    devices::ParameterAddress address;
    const Options way = linkOptions() + projectOption() + slaveOption() + yesOption() +
                        optionsFor<board::RecordRoute>() +
                        value(u"via"_s, Tr::tr("record or pkw. Unless given, PKW serves a drive without DP-V1"));
    const Options parameter = way + required(optionsOf(addressFields(address)), {u"parameter"_s});
    const Options list = way + value(u"parameters"_s, Tr::tr("Numbers and ranges, such as 1-20,1120"));
    const Options cyclic =
        projectArgument() + linkOptions() + slaveOption() + value(u"axis"_s, Tr::tr("The axis, counted from 1"));
    return {{u"drive"_s, Tr::tr("Run a drive, and read, change and back up its parameters")},
            {u"drive status"_s, Tr::tr("Show its state, set point and actual value"), cyclic, showDriveState},
            {u"drive start"_s, Tr::tr("Start the drive"), cyclic + yesOption(), giveDriveCommand<Start>},
            {u"drive stop"_s, Tr::tr("Stop the drive"), cyclic + yesOption(), giveDriveCommand<Stop>},
            {u"drive reset"_s, Tr::tr("Reset the fault"), cyclic + yesOption(), giveDriveCommand<Reset>},
            {u"drive set-point"_s, Tr::tr("Send a set point"),
             cyclic + yesOption() + required(value(u"percent"_s, Tr::tr("Percent"))), giveSetPoint},
            {u"drive profile"_s, Tr::tr("Read the profile from the drive"), way, readDriveProfile},
            {u"drive faults"_s, Tr::tr("Read the fault buffer"), way, showDriveFaults},
            {u"drive read"_s, Tr::tr("Read a parameter"), parameter, accessDrive},
            {u"drive write"_s, Tr::tr("Change a parameter, and read it back"),
             parameter + required(value(u"value"_s, Tr::tr("Value"))), accessDrive},
            {u"drive list"_s, Tr::tr("Read many parameters, with their names and limits"), list, listDriveParameters},
            {u"drive backup"_s, Tr::tr("Save the parameters to a file"), list + backupOutOption(), backUpDrive},
            {u"drive compare"_s, Tr::tr("Compare the parameters with a backup"), backupFileArgument() + way,
             useDriveBackup<false>},
            {u"drive restore"_s, Tr::tr("Write the parameters that differ from a backup"), backupFileArgument() + way,
             useDriveBackup<true>},
            {u"drive save"_s, Tr::tr("Save the parameters to the drive's non-volatile memory"), way, saveInDrive}};
}

} // namespace pb::cli
