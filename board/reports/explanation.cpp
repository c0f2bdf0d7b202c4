// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/explanation.h"

#include "board/operations/layout_check.h"
#include "board/reports/questions.h"
#include "board/reports/state_words.h"
#include "board/reports/station_findings.h"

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

gsd::StandardDiagnosis standardBytesOf(const Snapshot& snapshot, int address) {
    return gsd::standardDiagnosis(snapshot.diagnoses.at(address).data).value_or(gsd::StandardDiagnosis());
}

QString stepToRun(const MasterStatus& master) {
    QString run = Tr::tr("Choose Operate when the machine is ready.");
    if (master.mode != Mode::Offline)
        return run;
    if (!master.isConfigured() || master.mark == LayoutMark::incomplete())
        return Tr::tr("Compile and download.");
    return master.waitsForLocalStart() ? offlineAdvice(master) : run + u' ' + offlineAdvice(master);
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

/// The first few faults.
QString faultSummary(const Snapshot& snapshot, int address) {
    constexpr int mostNamed = 3;
    QStringList sentences;
    for (const StationFault& fault : snapshot.listFaults(address))
        sentences << fault.finding.sentence();
    for (const gsd::Finding& finding : sentences.isEmpty() ? snapshot.findings(address) : std::vector<gsd::Finding>())
        if (finding.isFault) // Only what is part of every start, but the station may be stuck in it.
            sentences << finding.sentence();
    return sentences.mid(0, mostNamed).join(u"; ");
}

Explanation explainDiagnosis(const Snapshot& snapshot, int address) {
    const QString faults = faultSummary(snapshot, address);
    const HeldDiagnosis& held = snapshot.diagnoses.at(address);
    const QString age = diagnosisAge(snapshot, held);
    if (held.isOld)
        return {
            u"diagnosis"_s, Tone::Warning, Tr::tr("Old diagnosis"),
            Tr::tr("The station exchanges data. It reported %2 ago, and a later diagnosis may have been missed: %1.",
                   faults, age),
            Tr::tr("Check at the device whether this still holds.")};
    return {u"diagnosis"_s, Tone::Warning, Tr::tr("Data exchange, with a fault"),
            Tr::tr("The station exchanges data, and reported %2 ago: %1.", faults, age),
            Tr::tr("Remove the cause at the device or in its wiring.")};
}

Explanation explainOtherMaster(const Snapshot& snapshot, int address) {
    const std::optional<int> owner = standardBytesOf(snapshot, address).master;
    return {u"other_master"_s, Tone::Bad, Tr::tr("Other master"),
            owner ? Tr::tr("The station is owned by the master at address %1.", *owner)
                  : Tr::tr("The station is owned by another master."),
            Tr::tr("Take it out of that master's configuration, or disconnect that master.")};
}

Explanation explainStart(const Snapshot& snapshot, int address) {
    const QString state = stateName(snapshot.stations[address].state);
    const QString faults = faultSummary(snapshot, address);
    return {
        u"starting"_s, Tone::Warning, Tr::tr("Starting"),
        faults.isEmpty()
            ? Tr::tr("The station answers, but has not reached data exchange (%1), and no reason has been seen.", state)
            : Tr::tr("The station answers, but has not reached data exchange (%1). It reported: %2.", state, faults),
        Tr::tr("If this lasts, check its modules and parameters, and that no other tool is collecting the diagnoses.")};
}

Explanation wordsForVerdict(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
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
                stepToRun(snapshot.master)};
    case Verdict::Absent:
        return explainAbsence(snapshot);
    case Verdict::Stalled:
        return {u"stalled"_s, Tone::Bad, Tr::tr("Board hangs"),
                stallNotice() + u' ' + Tr::tr("Nothing is known of this station."),
                Tr::tr("Cycle its power.") + u' ' + autoStartWarning()};
    case Verdict::NotPrimary:
        return {u"not_primary"_s, Tone::Warning, Tr::tr("Not primary"), Tr::tr("The station is online."),
                Tr::tr("Connect to the primary master, or make this one primary.")};
    case Verdict::StaticDiagnosis:
        return {u"static_diagnosis"_s, Tone::Bad, Tr::tr("Static diagnosis"),
                Tr::tr("The station has taken its configuration, but cannot supply valid data. It reported: %1.",
                       faultSummary(snapshot, address)),
                Tr::tr("Check the supply of its modules and what is connected behind it. It starts by itself once the "
                       "cause is gone.")};
    case Verdict::Refused:
        return {u"parameter_fault"_s, Tone::Bad, Tr::tr("Parameter fault"),
                Tr::tr("The station refuses its parameters or its configuration, and does not say which."),
                Tr::tr("Compare its modules with the project, then check its parameters and the GSD's revision.")};
    case Verdict::OtherMaster:
        return explainOtherMaster(snapshot, address);
    case Verdict::WrongDevice:
        return explainWrongDevice(snapshot, address, catalog);
    case Verdict::ConfigurationFault:
        return {u"configuration_fault"_s, Tone::Bad, Tr::tr("Configuration fault"),
                Tr::tr("Configuration fault: the station has other modules than those configured."),
                Tr::tr("Compare the type and order of the modules in the rack with the project, empty slots and power "
                       "modules included.")};
    case Verdict::NotSupported:
        return {u"not_supported"_s, Tone::Bad, Tr::tr("Not supported"),
                Tr::tr("The station lacks a function that its parameters ask for, such as sync, freeze or DP-V1."),
                Tr::tr("Check that the GSD's revision fits the device's firmware.")};
    case Verdict::ParameterFault:
        return {u"parameter_fault"_s, Tone::Bad, Tr::tr("Parameter fault"),
                Tr::tr("Parameter fault: the station refuses its parameters."),
                Tr::tr("Check the station's and the modules' parameters, the DP-V1 setting, and the GSD's revision.")};
    case Verdict::Starting:
        return explainStart(snapshot, address);
    case Verdict::Diagnosis:
        return explainDiagnosis(snapshot, address);
    case Verdict::Retries:
        return {u"retries"_s, Tone::Warning, Tr::tr("Many retries"),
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

} // namespace

Explanation explainStation(const Snapshot& snapshot, int address, const gsd::Catalog& catalog) {
    Explanation explanation = wordsForVerdict(snapshot, address, catalog);
    if (snapshot.stalled)
        return explanation;
    if (const auto held = snapshot.diagnoses.find(address);
        held != snapshot.diagnoses.end() && !snapshot.stations[address].isRunning())
        explanation.finding += u' ' + Tr::tr("It sent its diagnosis %1 ago.", diagnosisAge(snapshot, held->second));
    if (const QString caveat = redundancyCaveat(snapshot.master.redundancy); !caveat.isEmpty())
        explanation.finding += u' ' + caveat;
    // These leave the key alone, since scripts ask by it whether the station runs now.
    const auto qualify = [&](const QString& word, const QString& finding, const QString& nextStep) {
        if (explanation.tone == Tone::Good)
            explanation = {explanation.key, Tone::Warning, word, explanation.finding, nextStep};
        explanation.finding += u' ' + finding;
    };
    for (const project::Direction direction : {project::Direction::Input, project::Direction::Output})
        if (const QString hold = holdNotice(snapshot, address, direction); !hold.isEmpty())
            qualify(hold, hold + u'.', Tr::tr("End that with Unfreeze, Unsync or Outputs on."));
    if (const QString dropouts = dropoutFinding(snapshot, address); !dropouts.isEmpty())
        qualify(Tr::tr("Runs, drop-outs: %1", snapshot.stations[address].dropouts.value), dropouts,
                Tr::tr("Check its supply, its connector and the cable. Then clear the slave counters, which ends this "
                       "finding."));
    return explanation;
}

QString diagnosisAge(const Snapshot& snapshot, const HeldDiagnosis& diagnosis) {
    using namespace std::chrono;
    if (!diagnosis.sentMs)
        return Tr::tr("an unknown time");
    const Milliseconds age(std::max<qint64>(0, snapshot.timeMs - *diagnosis.sentMs));
    if (age < 2min)
        return Tr::tr("%1 s", floor<seconds>(age).count());
    if (age < 2h)
        return Tr::tr("%1 min", floor<minutes>(age).count());
    return age < 48h ? Tr::tr("%1 h", floor<hours>(age).count()) : Tr::tr("%n days", nullptr, floor<days>(age).count());
}

bool showsUnverifiedValues(const Snapshot& snapshot) {
    const Configuration* layout = snapshot.layout();
    return layout && !snapshot.master.mark.isPresent() && snapshot.master.confirmation != layout->mark;
}

QStringList caveatsOf(const Snapshot& snapshot) {
    QStringList caveats;
    if (snapshot.stalled)
        caveats << stallNotice();
    caveats << redundancyCaveat(snapshot.master.redundancy);
    if (showsUnverifiedValues(snapshot))
        caveats << unverifiedLayoutNotice();
    if (snapshot.master.hidesConfiguration())
        caveats << Tr::tr("The board started from its local configuration, and does not show its bus parameters, AUTO "
                          "RUN, or which absent stations it expects.");
    caveats << holdCaveats(snapshot.holds);
    caveats.removeAll(QString());
    return caveats;
}

QString diagnosisCaveat() {
    return Tr::tr(
        "The board keeps only its last three diagnoses, so a running station may have a fault that is not shown here.");
}

} // namespace pb::board
