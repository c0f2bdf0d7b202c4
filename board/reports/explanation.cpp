// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/explanation.h"

#include "board/reports/state_words.h"

namespace pb::board {
namespace {

QString deviceNamed(int ident, const Snapshot& snapshot, const gsd::Catalog& catalog) {
    QString model;
    if (const gsd::CatalogEntry* entry = gsd::findByIdent(catalog, ident))
        model = entry->model;
    if (snapshot.configuration)
        for (const project::Slave& slave : snapshot.configuration->project.slaves)
            if (slave.device().ident == ident)
                model = slave.device().model;
    return model.isEmpty() ? hexNumber(ident) : hexNumber(ident) + u" ("_s + model + u')';
}

QString configuredModules(const project::Slave& slave) {
    QStringList modules;
    for (int i = 0; i < std::ssize(slave.slots); ++i)
        modules << u"%1: %2 [%3]"_s.arg(QString::number(slave.device().slotNumber(i)),
                                        slave.moduleAt(i).name.simplified(), spacedHex(slave.moduleAt(i).cfg));
    return modules.join(u"; ");
}

gsd::StandardDiagnosis standardBytesOf(const Snapshot& snapshot, int address) {
    return gsd::standardDiagnosis(snapshot.diagnoses.at(address).data).value_or(gsd::StandardDiagnosis());
}

Explanation explainAbsence(const Snapshot& snapshot) {
    QStringList strangers;
    for (int i = 0; i < stationCount; ++i)
        if (snapshot.stations[i].online && !snapshot.stations[i].configured && i != snapshot.master.registers.tsa)
            strangers << QString::number(i);
    QString step = snapshot.master.allSlavesOffline
                       ? Tr::tr("No slave answers at all. Check the master's connector, that A and B are not swapped, "
                                "and both terminators.")
                       : Tr::tr("Check its power, its address switches and its bus connector.");
    if (!strangers.isEmpty())
        step += u' ' + Tr::tr("It may have a wrong address: a station that is not configured answers at %1.",
                              strangers.join(u", "));
    return {u"absent"_s, Tone::Bad, Tr::tr("Absent"), Tr::tr("Nothing answers at this address."), step};
}

Explanation explainWrongDevice(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    const project::Slave* slave = snapshot.slaveAt(address);
    const QString found = deviceNamed(standardBytesOf(snapshot, address).ident, snapshot, catalog);
    return {u"wrong_device"_s, Tone::Bad, Tr::tr("Wrong device"),
            slave ? Tr::tr("Another device type sits here: expected ident %1, found %2.",
                           deviceNamed(slave->device().ident, snapshot, catalog), found)
                  : Tr::tr("Another device type sits here: found ident %1.", found),
            Tr::tr("Check the address switches, or use the GSD of the device that is there.")};
}

/// The first few faults. Standard bits and module marks only say that something is wrong, so they serve when nothing
/// more exact does.
QString faultSummary(const Snapshot& snapshot, int address) {
    constexpr int mostNamed = 3;
    QStringList exact;
    QStringList vague;
    for (const gsd::Finding& finding : snapshot.findings(address)) {
        const bool isVague = finding.kind == gsd::Finding::Kind::Standard || finding.kind == gsd::Finding::Kind::Module;
        if (finding.isFault)
            (isVague ? vague : exact) << finding.sentence();
    }
    return (exact.isEmpty() ? vague : exact).mid(0, mostNamed).join(u"; ");
}

Explanation explainDiagnosis(const Snapshot& snapshot, int address) {
    const QString faults = faultSummary(snapshot, address);
    if (snapshot.oldDiagnoses.contains(address))
        return {u"diagnosis"_s, Tone::Warning, Tr::tr("Old diagnosis"),
                Tr::tr("The station exchanges data. Before the link was interrupted, it reported: %1.", faults),
                Tr::tr("Check at the device whether this still holds.")};
    return {u"diagnosis"_s, Tone::Warning, Tr::tr("Diagnosis"),
            Tr::tr("The station exchanges data, and reports: %1.", faults),
            Tr::tr("Remove the cause at the device or in its wiring.")};
}

} // namespace

Explanation explainStation(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    const project::Slave* slave = snapshot.slaveAt(address);
    switch (judgeStation(snapshot, address)) {
    case Verdict::NotDownloaded:
        return {u"not_downloaded"_s, Tone::Muted, Tr::tr("Not downloaded"),
                Tr::tr("The station is in the project, but not in the board's configuration."),
                Tr::tr("Compile and download.")};
    case Verdict::NotConfigured:
        return {u"not_configured"_s, Tone::Muted, Tr::tr("Not configured"),
                Tr::tr("A station answers here, but it is not configured."),
                address >= project::highestSlaveAddress
                    ? Tr::tr("This is the factory address of new devices. Give it its own with Set slave address.")
                    : Tr::tr("Add it to the project and download, or correct its address.")};
    case Verdict::MasterStopped:
        return {u"master_stopped"_s, Tone::Muted, Tr::tr("Master stopped"),
                Tr::tr("The master is in %1, not in Operate, and exchanges no data.", modeName(snapshot.master.mode)),
                Tr::tr("Choose Operate when the machine is ready.")};
    case Verdict::Absent:
        return explainAbsence(snapshot);
    case Verdict::OtherMaster:
        return {u"other_master"_s, Tone::Bad, Tr::tr("Other master"),
                Tr::tr("The station is owned by the master at address %1.",
                       standardBytesOf(snapshot, address).master.value_or(0xFF)),
                Tr::tr("Take it out of that master's configuration, or disconnect that master.")};
    case Verdict::WrongDevice:
        return explainWrongDevice(snapshot, address, catalog);
    case Verdict::ConfigurationFault:
        return {u"configuration_fault"_s, Tone::Bad, Tr::tr("Configuration fault"),
                Tr::tr("Configuration fault: the station has other modules than those configured.") +
                    (slave ? u' ' + Tr::tr("Configured: %1.", configuredModules(*slave)) : QString()),
                Tr::tr("Compare type and order of the plugged modules with the project, empty slots and power modules "
                       "included.")};
    case Verdict::NotSupported:
        return {u"not_supported"_s, Tone::Bad, Tr::tr("Not supported"),
                Tr::tr("The station lacks a function that its parameters ask for, such as sync, freeze or DP-V1."),
                Tr::tr("Check that the GSD's revision fits the device's firmware.")};
    case Verdict::ParameterFault:
        return {u"parameter_fault"_s, Tone::Bad, Tr::tr("Parameter fault"),
                Tr::tr("Parameter fault: the station refuses its parameters."),
                Tr::tr("Check the station's and the modules' parameters, the DP-V1 setting, and the GSD's revision.")};
    case Verdict::Starting:
        return {u"starting"_s, Tone::Warning, Tr::tr("Starting"),
                Tr::tr("The station answers, but has not reached data exchange (%1), and has sent no reason.",
                       stateName(snapshot.stations[address].state)),
                Tr::tr("If this lasts, check its modules and parameters, and that no other tool is collecting the "
                       "diagnoses.")};
    case Verdict::Diagnosis:
        return explainDiagnosis(snapshot, address);
    case Verdict::Retries:
        return {u"retries"_s, Tone::Warning, Tr::tr("Retries"),
                Tr::tr("The station exchanges data, but its retry counter keeps rising."),
                Tr::tr("This points at the cabling. Check shield, connectors, both terminators and the cable length, "
                       "or lower the baud rate.")};
    case Verdict::OutputsSafe:
        return {u"outputs_safe"_s, Tone::Warning, Tr::tr("Outputs safe"),
                Tr::tr("The master is in Clear, not in Operate: inputs are live, outputs are held safe."),
                snapshot.master.registers.autoMod.autoClear
                    ? Tr::tr("AUTO STOP is on, so every configured slave must run first. Then choose Operate.")
                    : Tr::tr("Choose Operate when the machine is ready.")};
    case Verdict::Running:
        break;
    }
    return {u"running"_s, Tone::Good, Tr::tr("Data exchange"), Tr::tr("The station exchanges data.")};
}

QString diagnosisCaveat() {
    return Tr::tr(
        "The board hands each diagnosis over only once, so a running station may have a fault that is not shown here.");
}

} // namespace pb::board
