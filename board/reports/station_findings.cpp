// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/station_findings.h"

#include "board/reports/channel_report.h"
#include "board/reports/explanation.h"
#include "board/reports/state_words.h"
#include "project/module_summary.h"

namespace pb::board {

QString holdNotice(const Snapshot& snapshot, int address, project::Direction direction) {
    if (direction == project::Direction::Input)
        return snapshot.isFrozen(address) ? Tr::tr("Inputs frozen from here") : QString();
    if (snapshot.holds.outputsOff.contains(address))
        return Tr::tr("Outputs off from here");
    return snapshot.isSynced(address) ? Tr::tr("Outputs held by Sync from here") : QString();
}

QStringList holdCaveats(const Holds& holds) {
    QStringList caveats;
    for (int group = 0; group < project::groupCount; ++group) {
        if (bitSet(holds.frozenGroups, group))
            caveats << Tr::tr("Group %1 was frozen from here, so its inputs are not live.", group + 1);
        if (bitSet(holds.syncedGroups, group))
            caveats << Tr::tr("Group %1 got Sync from here, so its outputs do not follow.", group + 1);
    }
    for (const int address : holds.outputsOff)
        caveats << Tr::tr("The outputs of station %1 were switched off from here.", address);
    return caveats;
}

QString dropoutFinding(const Snapshot& snapshot, int address) {
    const Counter dropouts = snapshot.stations[address].dropouts;
    if (dropouts == Counter() || !snapshot.stations[address].configured)
        return {};
    const auto timeText = [](qint64 ms) { return localTimeText(QDateTime::fromMSecsSinceEpoch(ms)); };
    if (const auto last = snapshot.lastDropoutMs.find(address); last != snapshot.lastDropoutMs.end())
        return Tr::tr("Drop-outs: %1, the last at %2.", counterText(dropouts), timeText(last->second));
    return Tr::tr("Drop-outs: %1, the last before %2, when this PC began to look.", counterText(dropouts),
                  timeText(snapshot.watchedSinceMs));
}

QString RunningCount::text() const {
    return Tr::tr("%1 of %2 in data exchange", expected - std::ssize(missing), expected);
}

RunningCount countRunning(const Snapshot& snapshot) {
    RunningCount count;
    for (int address = 0; address < stationCount; ++address) {
        if (!snapshot.stations[address].configured && !snapshot.slaveAt(address))
            continue;
        ++count.expected;
        if (snapshot.stalled || !snapshot.master.exchangesData() || !snapshot.stations[address].isRunning())
            count.missing.push_back(address);
    }
    return count;
}

Table slotTable(const Snapshot& snapshot, int address) {
    const project::Slave* slave = snapshot.layout() ? snapshot.layout()->project.slaveAt(address) : nullptr;
    if (!slave)
        return {};
    Table table{Tr::tr("Configured modules of %1", slave->label()),
                {Tr::tr("Slot"), Tr::tr("Module"), Tr::tr("Order number"), Tr::tr("Identifier"),
                 Tr::tr("The station reports")}};
    for (int position = 0; position < std::ssize(slave->slots); ++position) {
        const int slot = slave->device().slotNumber(position);
        QStringList reports;
        for (const StationFault& fault : snapshot.faultsOf(address))
            if (fault.finding.slot == slot && fault.finding.slotIsCertain)
                reports << faultRemark(snapshot, fault, address);
        reports.removeDuplicates();
        const project::ModuleSummary module = project::summaryOf(slave->moduleAt(position));
        table.add({QString::number(slot), module.name, module.orderNumber, spacedHex(slave->moduleAt(position).cfg),
                   reports.join(u"; ")},
                  reports.isEmpty() ? Tone::Plain : Tone::Bad, position);
    }
    return table;
}

Table pendingFaultTable(const Snapshot& snapshot, const gsd::Catalog& catalog) {
    Table table{Tr::tr("Pending faults"), {Tr::tr("Address"), Tr::tr("Name"), Tr::tr("Fault")}};
    for (int address = 0; address < stationCount; ++address) {
        if (!snapshot.isListed(address))
            continue;
        const project::Slave* slave = snapshot.slaveAt(address);
        const auto add = [&](const QString& fault, Tone tone) {
            table.add({QString::number(address), slave ? slave->name : QString(), fault}, tone, address);
        };
        if (const Explanation status = explainStation(snapshot, address, catalog); status.tone == Tone::Bad)
            add(status.finding, Tone::Bad);
        for (const StationFault& fault : snapshot.faultsOf(address)) {
            const bool isInStatus =
                fault.finding.kind == gsd::Finding::Kind::Standard && !snapshot.stations[address].isRunning();
            const QString sentence = fault.finding.sentence();
            if (!isInStatus)
                add(snapshot.diagnoses.at(address).isOld ? Tr::tr("%1 (old diagnosis)", sentence) : sentence,
                    Tone::Warning);
        }
    }
    return table;
}

QString adviceFor(const gsd::Finding& finding) {
    constexpr size_t errorTypeByte = 2;
    if (!finding.help.isEmpty() || finding.kind != gsd::Finding::Kind::Channel)
        return finding.help;

    enum StandardError {
        ShortCircuit = 1,
        Undervoltage,
        Overvoltage,
        Overload,
        Overtemperature,
        WireBreak,
        UpperLimit,
        LowerLimit
    };

    switch (finding.raw[errorTypeByte] & 0x1F) {
    case ShortCircuit:
    case Overload:
        return Tr::tr("Check the wiring and the load of this channel.");
    case Undervoltage:
    case Overvoltage:
        return Tr::tr("Check the supply of the module.");
    case Overtemperature:
        return Tr::tr("Check the load and the cooling of the module.");
    case WireBreak:
        return Tr::tr("Check the field device, its supply and its wiring.");
    case UpperLimit:
    case LowerLimit:
        return Tr::tr("Check the process value, and the measuring range in the module's parameters.");
    default:
        return {};
    }
}

} // namespace pb::board
