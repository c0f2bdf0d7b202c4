// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/verdict.h"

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

Verdict judgeAbsent(const Snapshot& snapshot) {
    QStringList strangers;
    for (int i = 0; i < stationCount; ++i)
        if (snapshot.stations[i].online && !snapshot.stations[i].configured &&
            i != snapshot.master.registers.masterAddress())
            strangers << QString::number(i);
    QString step = snapshot.master.allSlavesOffline
                       ? Tr::tr("No slave answers at all. Check the master's connector, that A and B are not swapped, "
                                "and both terminators.")
                       : Tr::tr("Check its power, its address switches and its bus connector.");
    if (!strangers.isEmpty())
        step += u' ' + Tr::tr("It may have a wrong address: a station that is not configured answers at %1.",
                              strangers.join(u", "));
    return {Verdict::Kind::Absent, Tone::Bad, Tr::tr("Absent"), Tr::tr("Nothing answers at this address."), step};
}

Verdict judgeStuck(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    using enum Verdict::Kind;
    const auto frame = snapshot.diagnoses.find(address);
    const auto diagnosis =
        frame == snapshot.diagnoses.end() ? std::nullopt : gsd::standardDiagnosis(frame->second.data);
    const project::Slave* slave = snapshot.slaveAt(address);
    if (diagnosis && (diagnosis->masterLock ||
                      (diagnosis->master != 0xFF && diagnosis->master != snapshot.master.registers.masterAddress())))
        return {OtherMaster, Tone::Bad, Tr::tr("Other master"),
                Tr::tr("The station is owned by the master at address %1.", diagnosis->master),
                Tr::tr("Take it out of that master's configuration, or disconnect that master.")};
    if (diagnosis && (slave ? diagnosis->ident != slave->device().ident : bitSet(frame->second.flags, 1))) {
        const QString found = deviceNamed(diagnosis->ident, snapshot, catalog);
        return {WrongDevice, Tone::Bad, Tr::tr("Wrong device"),
                slave ? Tr::tr("Another device type sits here: expected ident %1, found %2.",
                               deviceNamed(slave->device().ident, snapshot, catalog), found)
                      : Tr::tr("Another device type sits here: found ident %1.", found),
                Tr::tr("Check the address switches, or use the GSD of the device that is there.")};
    }
    if (diagnosis && diagnosis->cfgFault)
        return {ConfigurationFault, Tone::Bad, Tr::tr("Configuration fault"),
                Tr::tr("Configuration fault: the station has other modules than those configured.") +
                    (slave ? u' ' + Tr::tr("Configured: %1.", configuredModules(*slave)) : QString()),
                Tr::tr("Compare type and order of the plugged modules with the project, empty slots and power modules "
                       "included.")};
    if (diagnosis && diagnosis->notSupported)
        return {NotSupported, Tone::Bad, Tr::tr("Not supported"),
                Tr::tr("The station lacks a function that its parameters ask for, such as sync, freeze or DP-V1."),
                Tr::tr("Check that the GSD's revision fits the device's firmware.")};
    if (diagnosis && diagnosis->prmFault)
        return {ParameterFault, Tone::Bad, Tr::tr("Parameter fault"),
                Tr::tr("Parameter fault: the station refuses its parameters."),
                Tr::tr("Check the station's and the modules' parameters, the DP-V1 setting, and the GSD's revision.")};
    return {
        Starting, Tone::Warning, Tr::tr("Starting"),
        Tr::tr("The station answers, but has not reached data exchange (%1), and has sent no reason.",
               stateName(snapshot.stations[address].state)),
        Tr::tr("If this lasts, check its modules and parameters, and that no other tool is collecting the diagnoses.")};
}

Verdict judgeRunning(const Snapshot& snapshot, int address) {
    using enum Verdict::Kind;
    QStringList faults;
    const auto findings = snapshot.findings(address);
    // Standard bits and module marks only say that something is wrong, so they serve when nothing more exact does.
    for (const bool vague : {false, true}) {
        if (!faults.isEmpty())
            break;
        for (const gsd::Finding& finding : findings)
            if (finding.isFault &&
                vague == (finding.kind == gsd::Finding::Kind::Standard || finding.kind == gsd::Finding::Kind::Module))
                faults << finding.sentence();
    }
    if (!faults.isEmpty() && snapshot.oldDiagnoses.contains(address))
        return {Diagnosis, Tone::Warning, Tr::tr("Old diagnosis"),
                Tr::tr("The station exchanges data. Before the link was interrupted, it reported: %1.",
                       faults.mid(0, 3).join(u"; ")),
                Tr::tr("Check at the device whether this still holds.")};
    if (!faults.isEmpty())
        return {Diagnosis, Tone::Warning, Tr::tr("Diagnosis"),
                Tr::tr("The station exchanges data, and reports: %1.", faults.mid(0, 3).join(u"; ")),
                Tr::tr("Remove the cause at the device or in its wiring.")};
    if (snapshot.retriesRising[address])
        return {Retries, Tone::Warning, Tr::tr("Retries"),
                Tr::tr("The station exchanges data, but its retry counter keeps rising."),
                Tr::tr("This points at the cabling. Check shield, connectors, both terminators and the cable length, "
                       "or lower the baud rate.")};
    if (snapshot.master.mode != Mode::Operate)
        return {OutputsSafe, Tone::Warning, Tr::tr("Outputs safe"),
                Tr::tr("The master is in Clear, not in Operate: inputs are live, outputs are held safe."),
                snapshot.master.registers.autoStop()
                    ? Tr::tr("AUTO STOP is on, so every configured slave must run first. Then choose Operate.")
                    : Tr::tr("Choose Operate when the machine is ready.")};
    return {Running, Tone::Good, Tr::tr("Data exchange"), Tr::tr("The station exchanges data.")};
}

} // namespace

QString Verdict::key() const {
    return u"running master_stopped outputs_safe absent not_downloaded not_configured other_master wrong_device parameter_fault configuration_fault not_supported starting diagnosis retries"_s
        .section(u' ', int(kind), int(kind));
}

Verdict judgeStation(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    using enum Verdict::Kind;
    const StationStatus& station = snapshot.stations.at(address);
    if (!station.configured && snapshot.slaveAt(address))
        return {NotDownloaded, Tone::Muted, Tr::tr("Not downloaded"),
                Tr::tr("The station is in the project, but not in the board's configuration."),
                Tr::tr("Compile and download.")};
    if (!station.configured && station.online)
        return {NotConfigured, Tone::Muted, Tr::tr("Not configured"),
                Tr::tr("A station answers here, but it is not configured."),
                address >= project::highestSlaveAddress
                    ? Tr::tr("This is the factory address of new devices. Give it its own with Set slave address.")
                    : Tr::tr("Add it to the project and download, or correct its address.")};
    if (!snapshot.master.exchangesData() && (station.online || snapshot.master.mode != Mode::Stop))
        return {MasterStopped, Tone::Muted, Tr::tr("Master stopped"),
                Tr::tr("The master is in %1, not in Operate, and exchanges no data.", modeName(snapshot.master.mode)),
                Tr::tr("Choose Operate when the machine is ready.")};
    if (!station.online)
        return judgeAbsent(snapshot);
    return station.isRunning() ? judgeRunning(snapshot, address) : judgeStuck(snapshot, address, catalog);
}

} // namespace pb::board
