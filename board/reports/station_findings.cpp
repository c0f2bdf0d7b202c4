// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/station_findings.h"

#include "board/reports/state_words.h"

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
    return Tr::tr("%1 of %2 running", expected - std::ssize(missing), expected);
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

} // namespace pb::board
