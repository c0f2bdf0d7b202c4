// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/parameter_commands.h"
#include "online/devices/instrument.h"

namespace pb::cli {

namespace {

int instrumentAddress(const Call& call) {
    return call.number(u"slave"_s, 0, project::deliveryAddress);
}

online::Instrument openInstrument(const Call& call, Target& target) {
    const std::optional<int> dpv1Class =
        call.has(u"class"_s) ? std::optional(call.number(u"class"_s, 1, 2)) : std::nullopt;
    const std::optional<project::Slave> slave = knownSlave(target.board(), instrumentAddress(call));
    return {target.board(), instrumentAddress(call), slave ? &*slave : nullptr, dpv1Class};
}

ExitStatus showInstrument(const Call& call) {
    Target target(call);
    const online::InstrumentReading reading = openInstrument(call, target).readAll();
    call.print(toJson(reading), {instrumentTable(reading)});
    if (reading.isSimulating())
        printMessage(online::simulationNotice(QString::number(instrumentAddress(call))));
    return Done;
}

ExitStatus setInstrumentParameter(const Call& call) {
    const QString key = call.text(u"parameter"_s), value = call.text(u"value"_s);
    Target target(call);
    target.confirm(online::instrumentWarning(instrumentAddress(call), key, value));
    const devices::SavedParameter now = openInstrument(call, target).change(key, value);
    if (!now.refusal.isEmpty())
        throw Error(now.refusal);
    call.done(now.name + u" = "_s + now.shown, online::toJson(now));
    if (now.key.endsWith(u".SIMULATE") && now.value != u"off")
        printMessage(online::simulationNotice(QString::number(instrumentAddress(call))));
    return Done;
}

ExitStatus backUpInstrument(const Call& call) {
    requireBackupPath(call);
    Target target(call);
    return saveBackup(call, openInstrument(call, target).backUp());
}

template <bool Restores>
ExitStatus useInstrumentBackup(const Call& call) {
    const devices::ParameterSet backup = devices::loadParameterSet(call.text(u"file"_s));
    Target target(call);
    online::Instrument instrument = openInstrument(call, target);
    return Restores ? restoreBackup(call, target, instrument, backup) : compareWithBackup(call, instrument, backup);
}

} // namespace

Commands instrumentCommands() {
    const Options way =
        linkOptions() + projectOption() + slaveOption() + value(u"class"_s, Tr::tr("DP-V1 class, 1 or 2"));
    return {
        {u"instrument"_s, Tr::tr("Read, change and back up a PA device's parameters")},
        {u"instrument show"_s, Tr::tr("Read its blocks and their parameters"), way, showInstrument},
        {u"instrument set"_s, Tr::tr("Change a parameter, and read it back"),
         way + yesOption() +
             required(value(u"parameter"_s, Tr::tr("Its block and name, such as AI1.OUT_SCALE")) +
                      value(u"value"_s, Tr::tr("Value"))),
         setInstrumentParameter},
        {u"instrument backup"_s, Tr::tr("Save the parameters to a file"), way + backupOutOption(), backUpInstrument},
        {u"instrument compare"_s, Tr::tr("Compare the parameters with a backup"), backupFileArgument() + way,
         useInstrumentBackup<false>},
        {u"instrument restore"_s, Tr::tr("Write the parameters that differ from a backup"),
         backupFileArgument() + way + yesOption(), useInstrumentBackup<true>}};
}

} // namespace pb::cli
