// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/station_events.h"

namespace pb::board {

namespace {

QStringList faultSentences(const Snapshot& snapshot, int address) {
    QStringList sentences;
    for (const gsd::Finding& finding : snapshot.findings(address))
        if (finding.isFault)
            sentences << finding.sentence();
    return sentences;
}

const DiagnosisFrame* diagnosisOf(const Snapshot* snapshot, int address) {
    if (!snapshot)
        return nullptr;
    const auto found = snapshot->diagnoses.find(address);
    return found == snapshot->diagnoses.end() ? nullptr : &found->second;
}

void addStateEvents(const StationStatus& was, Snapshot& snapshot, int address) {
    const StationStatus& is = snapshot.stations[address];
    const int dropouts = is.dropouts.value - was.dropouts.value;
    const auto add = [&](bool came, bool isFault, const QString& text, Event::Kind kind) {
        snapshot.events.push_back({snapshot.timeMs, address, came, isFault, text, kind, std::max(1, dropouts)});
    };
    if (was.online != is.online && is.configured)
        add(!is.online, true, Tr::tr("The station does not answer"), Event::Kind::Answering);
    if (was.online != is.online && !is.configured)
        add(is.online, false, Tr::tr("A station that is not configured is online"), Event::Kind::Other);
    if (was.isRunning() != is.isRunning())
        add(!is.isRunning(), true, Tr::tr("Not in data exchange"), Event::Kind::DataExchange);
    else if (dropouts > 0)
        add(true, true, Tr::tr("Left data exchange between two polls"), Event::Kind::DataExchange);
}

} // namespace

void addChanges(Snapshot& snapshot, int address, const QStringList& before, const QStringList& now) {
    for (const QString& text : before)
        if (!now.contains(text))
            snapshot.events.push_back({snapshot.timeMs, address, false, true, text});
    for (const QString& text : now)
        if (!before.contains(text))
            snapshot.events.push_back({snapshot.timeMs, address, true, true, text});
}

void addStationEvents(const Snapshot* before, Snapshot& snapshot, int address) {
    const bool runsBootFirmware = snapshot.device.firmware == Firmware::Boot; // It knows of no station.
    if (before && !runsBootFirmware)
        addStateEvents(before->stations[address], snapshot, address);
    const DiagnosisFrame* was = diagnosisOf(before, address);
    const DiagnosisFrame* is = diagnosisOf(&snapshot, address);
    if (was && is ? was->data != is->data || was->flags != is->flags : was != is)
        addChanges(snapshot, address, before ? faultSentences(*before, address) : QStringList(),
                   faultSentences(snapshot, address));
}

void carryHistory(const Snapshot* before, const std::vector<Commanded>& commands, Snapshot& snapshot) {
    snapshot.watchedSinceMs = before ? before->watchedSinceMs : snapshot.timeMs;
    if (before) {
        snapshot.holds = before->holds;
        snapshot.lastDropoutMs = before->lastDropoutMs;
        for (int address = 0; address < stationCount; ++address)
            if (snapshot.stations[address].dropouts.value > before->stations[address].dropouts.value)
                snapshot.lastDropoutMs[address] = snapshot.timeMs;
    }
    for (const Commanded& command : commands) {
        snapshot.holds.take(command);
        const bool isToGroup = command.kind <= Commanded::Kind::Unfreeze;
        snapshot.events.push_back({snapshot.timeMs, isToGroup ? -1 : command.target, true, false,
                                   Tr::tr("Commanded from here: %1", describe(command)), Event::Kind::Command});
    }
    if (!snapshot.master.exchangesData()) // Slaves forget both when they get their parameters anew.
        snapshot.holds.frozenGroups = snapshot.holds.syncedGroups = 0;
}

} // namespace pb::board
