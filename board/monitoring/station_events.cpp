// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/station_events.h"

namespace pb::board {

namespace {

QStringList faultSentences(const Snapshot& snapshot, int address) {
    QStringList sentences;
    for (const StationFault& fault : snapshot.listFaults(address))
        sentences << fault.finding.sentence();
    return sentences;
}

const DiagnosisFrame* diagnosisOf(const Snapshot* snapshot, int address) {
    if (!snapshot)
        return nullptr;
    const auto found = snapshot->diagnoses.find(address);
    return found == snapshot->diagnoses.end() ? nullptr : &found->second;
}

/// Stations take a moment to start after the master has.
bool isStarting(const Snapshot& snapshot) {
    constexpr qint64 startMs = 10000;
    return snapshot.timeMs - snapshot.standstillMs < startMs;
}

void addStateEvents(const StationStatus& was, Snapshot& snapshot, int address) {
    const StationStatus& is = snapshot.stations[address];
    const int dropouts = is.dropouts.value - was.dropouts.value;
    const auto add = [&](bool came, bool isFault, const QString& text, Event::Kind kind) {
        snapshot.events.push_back({snapshot.timeMs, address, came, isFault, text, kind, std::max(1, dropouts)});
    };
    const bool isNewStart =
        snapshot.standstillMs == snapshot.timeMs && snapshot.master.exchangesData(); // By a download.
    // Only what was reported as incoming can be outgoing. Returns whether there was an event.
    const auto report = [&](bool isIncoming, const QString& text, Event::Kind kind) {
        if (isIncoming && isNewStart)
            return false;
        const bool isNews = isIncoming ? snapshot.pendingEvents.insert({address, kind}).second
                                       : snapshot.pendingEvents.erase({address, kind}) > 0;
        if (isNews)
            add(isIncoming, true, text, kind);
        return isNews;
    };
    // A master that is stopped, or off the bus, has an event of its own. No station has failed then.
    const bool keepsLiveList = snapshot.master.mode > Mode::Offline;
    if (was.online != is.online && is.configured && keepsLiveList)
        report(!is.online, Tr::tr("The station does not answer"), Event::Kind::Answering);
    if (was.online != is.online && !is.configured && keepsLiveList)
        add(true, false,
            is.online ? Tr::tr("A station that is not configured is online")
                      : Tr::tr("A station that is not configured has left the bus"),
            Event::Kind::Other);
    if (!snapshot.master.exchangesData())
        return;
    if (was.isRunning() == is.isRunning()) {
        if (dropouts > 0 && !isNewStart) {
            add(true, true, Tr::tr("Left data exchange between two polls"), Event::Kind::DataExchange);
            snapshot.events.back().isMomentary = true;
        }
        return;
    }
    const bool isReported = report(!is.isRunning(), Tr::tr("Not in data exchange"), Event::Kind::DataExchange);
    if (is.isRunning() && !isReported && !isStarting(snapshot))
        add(true, false, Tr::tr("Data exchange has begun"), Event::Kind::Other);
}

/// 0 unless every configured station runs.
int runningIfAll(const Snapshot& snapshot) {
    const auto isDown = [](const StationStatus& station) { return station.configured && !station.isRunning(); };
    if (!snapshot.master.exchangesData() || std::ranges::any_of(snapshot.stations, isDown))
        return 0;
    return int(std::ranges::count(snapshot.stations, true, &StationStatus::configured));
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
    const bool hasChanged = was && is ? was->data != is->data || was->flags != is->flags : was != is;
    if (!hasChanged)
        return;
    const QStringList former = before ? faultSentences(*before, address) : QStringList();
    const bool isOutOfSight = !snapshot.master.exchangesData() || !snapshot.stations[address].online;
    if (!isOutOfSight) {
        addChanges(snapshot, address, former, faultSentences(snapshot, address));
        return;
    }
    for (const QString& text : former)
        snapshot.events.push_back(noLongerKnown({.address = address, .text = text}, snapshot.timeMs));
}

Event noLongerKnown(const Event& incoming, qint64 timeMs) {
    return {.timeMs = timeMs,
            .address = incoming.address,
            .came = false,
            .isFault = false,
            .text = Tr::tr("No longer known: %1", incoming.text),
            .kind = incoming.kind,
            .stationName = incoming.stationName,
            .unknownFault = incoming.text};
}

void addStartEvent(const Snapshot* before, Snapshot& snapshot) {
    const int running = runningIfAll(snapshot);
    if (!before || running == 0 || !isStarting(snapshot))
        return;
    snapshot.events.push_back({snapshot.timeMs, -1, true, false,
                               Tr::tr("The start is complete: %n slaves are in data exchange", nullptr, running)});
    snapshot.standstillMs = 0;
}

void carryHistory(const Snapshot* before, const std::vector<Commanded>& commands, Snapshot& snapshot) {
    snapshot.watchedSinceMs = before ? before->watchedSinceMs : snapshot.timeMs;
    if (before) {
        snapshot.holds = before->holds;
        snapshot.standstillMs = before->standstillMs;
        snapshot.lastDropoutMs = before->lastDropoutMs;
        for (int address = 0; address < stationCount; ++address)
            if (snapshot.stations[address].dropouts.value > before->stations[address].dropouts.value)
                snapshot.lastDropoutMs[address] = snapshot.timeMs;
    }
    if (!snapshot.master.exchangesData())
        snapshot.standstillMs = snapshot.timeMs;
    for (const Commanded& command : commands) {
        snapshot.holds.take(command);
        if (command.kind == Commanded::Kind::Download)
            snapshot.standstillMs = snapshot.timeMs;
        const bool isToGroup = command.kind <= Commanded::Kind::Unfreeze;
        snapshot.events.push_back({snapshot.timeMs, isToGroup ? -1 : command.target, true, false,
                                   Tr::tr("Commanded from here: %1", describe(command)), Event::Kind::Command});
    }
    if (!snapshot.master.exchangesData()) // Slaves forget both when they get their parameters anew.
        snapshot.holds.frozenGroups = snapshot.holds.syncedGroups = 0;
}

} // namespace pb::board
