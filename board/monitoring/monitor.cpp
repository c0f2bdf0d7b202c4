// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/monitor.h"

#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/operations/process_image.h"
#include "board/protocol/async_pipes.h"

namespace pb::board {
namespace {

constexpr qint64 risingWindowMs = 10000;

bool readData(Board& board, const PollOptions& options, Snapshot& snapshot) {
    const Configuration& configuration = *options.configuration;
    const auto givesWay = [&] { return options.giveWay && options.giveWay(); };
    const int wanted = options.readInputs && snapshot.master.exchangesData() ? configuration.inputImageBytes : 0;
    const int step = 2 * board.profile().window.maxRead;
    snapshot.inputImage.reserve(wanted);
    for (int offset = 0; offset < wanted; offset += step) {
        if (givesWay())
            return false;
        append(snapshot.inputImage,
               readImage(board, project::Direction::Input, offset, std::min(step, wanted - offset)));
    }
    for (const int address : options.watchedOutputs) {
        if (givesWay())
            return false;
        if (const PlacedSlave* slave = configuration.slaveAt(address))
            snapshot.outputs[address] =
                readImage(board, project::Direction::Output, slave->outputOffset, slave->outputBytes);
    }
    return true;
}

/// Whether a diagnosis can still describe a station in this state.
bool stillHolds(const DiagnosisFrame& frame, const StationStatus& station) {
    const auto standard = gsd::standardDiagnosis(frame.data);
    const bool saysDown = standard && (standard->cfgFault || standard->prmFault || standard->masterLock ||
                                       standard->nonExistent || standard->prmReq);
    return station.online && !(saysDown && station.isRunning());
}

/// SYS_RESETCNT counts from power-on, so a power cycle shows only in what the board has forgotten.
bool hasRestarted(const Status& before, const Status& now, bool linkWasDown) {
    return before.device.restarts != now.device.restarts || before.device.id != now.device.id ||
           (linkWasDown && before.master.mark.isPresent() && !now.master.mark.isPresent());
}

QStringList faultSentences(const Snapshot& snapshot, int address) {
    QStringList sentences;
    for (const gsd::Finding& finding : snapshot.findings(address))
        if (finding.isFault)
            sentences << finding.sentence();
    return sentences;
}

const Bytes* diagnosisBytes(const Snapshot* snapshot, int address) {
    if (!snapshot)
        return nullptr;
    const auto found = snapshot->diagnoses.find(address);
    return found == snapshot->diagnoses.end() ? nullptr : &found->second.data;
}

void addChanges(Snapshot& snapshot, int address, const QStringList& before, const QStringList& now) {
    for (const QString& text : before)
        if (!now.contains(text))
            snapshot.events.push_back({snapshot.timeMs, address, false, true, text});
    for (const QString& text : now)
        if (!before.contains(text))
            snapshot.events.push_back({snapshot.timeMs, address, true, true, text});
}

void noteStationChanges(const StationStatus& was, Snapshot& snapshot, int address) {
    const StationStatus& is = snapshot.stations[address];
    const auto add = [&](bool came, bool isFault, const QString& text) {
        snapshot.events.push_back({snapshot.timeMs, address, came, isFault, text});
    };
    if (was.online != is.online) {
        if (is.configured)
            add(!is.online, true, Tr::tr("The station does not answer"));
        else
            add(is.online, false, Tr::tr("A station that is not configured is online"));
    }
    if (was.isRunning() != is.isRunning())
        add(!is.isRunning(), true, Tr::tr("Not in data exchange"));
    else if (is.dropouts.value > was.dropouts.value)
        add(true, true, Tr::tr("Left data exchange between two polls"));
}

} // namespace

Milliseconds reconnectPause(int failures) {
    return failures == 0 ? 0ms : 50ms * (1 << std::min(failures, 5));
}

SnapshotPtr Monitor::poll(Board& board, const PollOptions& options) {
    auto snapshot = std::make_shared<Snapshot>(Snapshot{readStatus(board), QDateTime::currentMSecsSinceEpoch()});
    snapshot->configuration = options.configuration;
    if (options.configuration)
        snapshot->mismatch = layoutMismatch(snapshot->master, *options.configuration);
    if (options.configuration && snapshot->mismatch.isEmpty() && !readData(board, options, *snapshot))
        return nullptr;
    if (snapshot->device.firmware != Firmware::Boot)
        readAsyncPipes(board,
                       options.acknowledge && !board.link().isReadOnly() ? Collect::Diagnoses : Collect::Nothing);
    takeDiagnoses(board, *snapshot);
    noteChanges(*snapshot);
    return m_previous = snapshot;
}

SnapshotPtr Monitor::listen(Board& board, const PollOptions& options) {
    SnapshotPtr snapshot;
    board.job().waitUntil(1200ms, [&] {
        snapshot = poll(board, options);
        for (int i = 0; i < stationCount; ++i)
            if (const StationStatus& s = snapshot->stations[i]; snapshot->master.exchangesData() && s.configured &&
                                                                s.online && !s.isRunning() &&
                                                                !snapshot->diagnoses.contains(i))
                return false;
        return true;
    });
    return snapshot;
}

void Monitor::takeDiagnoses(Board& board, Snapshot& snapshot) {
    const bool interrupted = m_linkDown || !m_previous;
    if (const SnapshotPtr before = m_previous ? m_previous : std::exchange(m_earlier, {});
        before && !hasRestarted(*before, snapshot, interrupted)) {
        snapshot.diagnoses = before->diagnoses;
        for (const auto& entry : snapshot.diagnoses)
            if (interrupted || before->oldDiagnoses.contains(entry.first))
                snapshot.oldDiagnoses.insert(entry.first);
    }
    std::vector<DiagnosisFrame> frames = std::exchange(board.diagnosisInbox(), {});
    for (const DiagnosisFrame& frame : frames)
        if (std::ranges::find(m_seen, frame) == m_seen.end()) {
            snapshot.diagnoses[frame.address] = frame;
            snapshot.oldDiagnoses.erase(frame.address);
        }
    m_seen = std::move(frames);
    std::erase_if(snapshot.diagnoses, [&](const auto& entry) {
        return !snapshot.master.exchangesData() || !stillHolds(entry.second, snapshot.stations[entry.first]);
    });
}

void Monitor::noteChanges(Snapshot& snapshot) {
    const auto add = [&](bool came, bool isFault, const QString& text) {
        snapshot.events.push_back({snapshot.timeMs, -1, came, isFault, text});
    };
    const Snapshot* before = m_previous.get();
    const bool linkWasDown = std::exchange(m_linkDown, false);
    if (linkWasDown)
        add(false, true, Tr::tr("The link is down"));
    if (before && hasRestarted(*before, snapshot, linkWasDown))
        add(true, true, Tr::tr("The board has restarted"));
    if (before && before->master.mode != snapshot.master.mode)
        add(true, false, Tr::tr("The master is in %1", modeName(snapshot.master.mode)));
    if (!before || before->device.state != snapshot.device.state)
        addChanges(snapshot, -1, before ? faultNames(before->device.state) : QStringList(),
                   faultNames(snapshot.device.state));
    for (int address = 0; address < stationCount; ++address) {
        auto& rises = m_lastRetryMs[address];
        const StationStatus& station = snapshot.stations[address];
        if (before)
            noteStationChanges(before->stations[address], snapshot, address);
        // Retries to an absent station are no sign of bad cabling, and neither is a single one.
        if (!station.isRunning())
            rises = {};
        else if (before && before->stations[address].isRunning() &&
                 station.retries.value > before->stations[address].retries.value)
            rises = {snapshot.timeMs, rises[0]};
        snapshot.retriesRising[address] = snapshot.timeMs - rises[1] < risingWindowMs;
        const Bytes* was = diagnosisBytes(before, address);
        const Bytes* is = diagnosisBytes(&snapshot, address);
        if (was && is ? *was != *is : was != is)
            addChanges(snapshot, address, before ? faultSentences(*before, address) : QStringList(),
                       faultSentences(snapshot, address));
    }
}

std::vector<Event> Monitor::noteLinkLoss(const QString& cause) {
    if (std::exchange(m_linkDown, true))
        return {};
    return {{QDateTime::currentMSecsSinceEpoch(), -1, true, true, Tr::tr("The link is down") + u": "_s + cause}};
}

} // namespace pb::board
