// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/monitor.h"

#include "board/monitoring/station_events.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"
#include "board/operations/process_image.h"

namespace pb::board {
namespace {

constexpr qint64 risingWindowMs = 10000;

/// A sign of life counts for this long. A change between two polls that lie further apart may be older.
constexpr Milliseconds lifeCountsFor = 400ms;

bool isMarked(const Status& status) {
    return status.master.mark.isPresent() || status.master.confirmation.isPresent();
}

/// SYS_RESETCNT counts from power-on, so a power cycle shows only in what the board has forgotten.
bool hasRestarted(const Status& before, const Status& now, bool reconnected) {
    return before.device.restarts != now.device.restarts || (reconnected && isMarked(before) && !isMarked(now));
}

} // namespace

std::shared_ptr<Snapshot> Monitor::read(Board& board, const PollOptions& options) {
    constexpr int attempts = 3;
    for (int attempt = 1;; ++attempt) {
        auto snapshot =
            std::make_shared<Snapshot>(Snapshot{m_plan.readStatus(board, options.needs), board.job().epochMs()});
        snapshot->configuration = options.configuration;
        checkLayoutOf(board, *snapshot);
        if (!checkLife(board, options, *snapshot))
            return nullptr;
        const bool mayReadValues = snapshot->layout() && !snapshot->stalled;
        if (mayReadValues && !(readInputs(board, options, *snapshot) && readOutputs(board, options, *snapshot)))
            return nullptr;

        // Another client's whole download can fit between two requests, and the values are then of another layout.
        const bool showsInputs = !snapshot->inputImage.empty() && !options.needs.inputs.empty();
        const bool showsValues = showsInputs || !snapshot->outputs.empty();
        if (!showsValues || m_plan.layoutHasStayed(board))
            return snapshot;
        if (attempt == attempts) {
            snapshot->inputImage.clear();
            snapshot->outputs.clear();
            return snapshot;
        }
    }
}

SnapshotPtr Monitor::poll(Board& board, const PollOptions& options) {
    const auto started = board.job().now();
    const std::shared_ptr<Snapshot> snapshot = read(board, options);
    if (!snapshot)
        return nullptr;
    if (options.judgeRun)
        snapshot->run = options.judgeRun(*snapshot);

    if (m_earlier && m_earlier->device.id != snapshot->device.id)
        m_earlier.reset();
    const SnapshotPtr before = m_previous ? m_previous : m_earlier;
    const bool interrupted = m_linkDown || !m_previous;
    const bool restarted =
        before && hasRestarted(*before, *snapshot, interrupted || board.link().generation() != m_connection);
    const bool acknowledges = options.acknowledge && board.profile().acknowledgeDiagnoses && !board.link().isReadOnly();
    if (!m_plan.readsDiagnoses() && !restarted && !interrupted)
        snapshot->diagnoses = before->diagnoses;
    else if (m_diagnoses.update(board, *snapshot, restarted ? nullptr : before.get(), interrupted, acknowledges) &&
             m_previous)
        m_plan.expectDiagnoses();
    listFaults(*snapshot);
    carryHistory(restarted ? nullptr : before.get(), std::exchange(board.commandLog(), {}), *snapshot);
    noteChanges(*snapshot, restarted);
    m_connection = board.link().generation();
    m_earlier.reset();
    const Clock::duration took = board.job().now() - started;
    snapshot->pause = m_pacer.pauseAfter(took, options.gatewaySharePercent);
    snapshot->period = took + snapshot->pause;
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

bool Monitor::readInputs(Board& board, const PollOptions& options, Snapshot& snapshot) const {
    const Configuration& configuration = *snapshot.layout();
    if (!snapshot.master.exchangesData())
        return true;
    snapshot.inputImage.resize(configuration.inputImageBytes);
    for (const PlacedSlave& slave : configuration.slaves)
        if (!options.needs.inputs.contains(slave.address))
            snapshot.unreadInputs.insert(slave.address);
    for (const project::Span span : inputSpans(configuration, options.needs.inputs, board.readLimit())) {
        const std::optional<Bytes> bytes =
            readImage(board, configuration, project::Direction::Input, span, options.giveWay);
        if (!bytes)
            return false;
        std::ranges::copy(*bytes, snapshot.inputImage.begin() + span.offset);
    }
    return true;
}

bool Monitor::readOutputs(Board& board, const PollOptions& options, Snapshot& snapshot) const {
    const Configuration& configuration = *snapshot.layout();
    if (!board.profile().outputsReadable)
        return true;
    const bool mayKeep = !m_plan.readsShownOutputs() && m_previous &&
                         m_previous->configuration == options.configuration && m_previous->layout() == &configuration;
    for (const PlacedSlave& slave : configuration.slaves) {
        const bool inEveryPoll = options.needs.outputs.contains(slave.address);
        const bool isWanted = inEveryPoll || options.needs.shownOutputs.contains(slave.address);
        if (!isWanted || !snapshot.placeOf(slave.address))
            continue;
        const bool keeps = mayKeep && !inEveryPoll && m_previous->outputs.contains(slave.address);
        std::optional<Bytes> bytes = keeps ? m_previous->outputs.at(slave.address)
                                           : readImage(board, configuration, project::Direction::Output,
                                                       {slave.outputOffset, slave.outputBytes}, options.giveWay);
        if (!bytes)
            return false;
        snapshot.outputs[slave.address] = std::move(*bytes);
    }
    return true;
}

void Monitor::checkLayoutOf(Board& board, Snapshot& snapshot) {
    const bool markChanged = !m_previous || m_previous->master.mark != snapshot.master.mark;
    if (markChanged || board.job().now() - m_recalledAt > 1s) {
        m_lastDownload = DownloadStore(board).last(snapshot.device.idText(), board.profile(), m_lastDownload);
        m_recalledAt = board.job().now();
    }
    if (m_lastDownload && contradictions(snapshot, *m_lastDownload->configuration).isEmpty())
        snapshot.remembered = m_lastDownload;
    const Configuration* likely = snapshot.remembered ? snapshot.remembered->configuration.get() : nullptr;
    if (snapshot.configuration && snapshot.device.firmware == Firmware::Boot) {
        snapshot.mismatch = {Tr::tr("The board runs its boot firmware.")};
    } else if (snapshot.configuration) {
        LayoutCheck check = checkLayout(snapshot, *snapshot.configuration, snapshot.remembered);
        snapshot.mismatch = std::move(check.mismatch);
        snapshot.layoutVerified = check.verified;
        snapshot.layoutConfirmed = check.confirmed;
        if (snapshot.mismatch.isEmpty())
            likely = snapshot.configuration.get();
        else if (snapshot.remembered)
            compareWithDownload(snapshot, snapshot.remembered->configuration);
    }
    // Otherwise a slave that is absent would vanish from the list.
    if (likely && snapshot.master.hidesConfiguration())
        for (const PlacedSlave& slave : likely->slaves)
            snapshot.stations[slave.address].configured = true;
}

void Monitor::compareWithDownload(Snapshot& snapshot, const ConfigurationPtr& download) {
    if (!m_comparison || m_comparison->onBoard != download || m_comparison->edited != snapshot.configuration)
        m_comparison = compare(download, snapshot.configuration);
    snapshot.comparison = m_comparison;
    snapshot.mismatch = ledByChanges(snapshot.mismatch, *m_comparison);
}

void Monitor::listFaults(Snapshot& snapshot) const {
    const bool readsAlike =
        m_previous && m_previous->configuration == snapshot.configuration && m_previous->layout() == snapshot.layout();
    for (const auto& [address, diagnosis] : snapshot.diagnoses) {
        const bool isKnown =
            readsAlike && m_previous->diagnoses.contains(address) && m_previous->diagnoses.at(address) == diagnosis;
        snapshot.faults[address] = isKnown ? m_previous->faults.at(address) : snapshot.listFaults(address);
    }
}

bool Monitor::checkLife(Board& board, const PollOptions& options, Snapshot& snapshot) {
    const auto now = board.job().now();
    const auto lastPoll = std::exchange(m_polledAt, now);
    const bool moved = m_previous && m_previous->heartbeat() != snapshot.heartbeat();
    if (moved)
        m_aliveAt = std::max(m_aliveAt, lastPoll);
    if (!snapshot.master.exchangesData() || now - m_aliveAt < lifeCountsFor)
        return true;
    if (m_previous && m_previous->stalled && !moved) {
        snapshot.stalled = true;
        return true;
    }
    bool gaveWay = false;
    snapshot.stalled = !board.job().waitUntil(Milliseconds(board.profile().stallMs), [&] {
        gaveWay = options.giveWay && options.giveWay();
        return gaveWay || hasMovedSince(board, snapshot.heartbeat());
    });
    if (gaveWay)
        m_polledAt = lastPoll;
    else if (!snapshot.stalled)
        m_aliveAt = now;
    return !gaveWay;
}

void Monitor::noteChanges(Snapshot& snapshot, bool restarted) {
    const auto add = [&](bool came, bool isFault, const QString& text) {
        snapshot.events.push_back({snapshot.timeMs, -1, came, isFault, text});
    };
    const Snapshot* before = m_previous.get();
    if (before) // Also across a restart, so that each incoming fault gets its end.
        snapshot.pendingEvents = before->pendingEvents;
    if (std::exchange(m_linkDown, false))
        add(false, true, Tr::tr("The link is down"));
    if (snapshot.stalled != (before && before->stalled))
        add(snapshot.stalled, true, Tr::tr("The board's processor stands still"));
    if (before && restarted)
        snapshot.events.push_back(
            {.timeMs = snapshot.timeMs, .text = Tr::tr("The board has restarted"), .isMomentary = true});
    if (before && before->master.mode != snapshot.master.mode)
        add(true, false, Tr::tr("The master is in %1", modeName(snapshot.master.mode)));
    if (!before || before->device.state != snapshot.device.state)
        addChanges(snapshot, -1, before ? faultNames(before->device.state) : QStringList(),
                   faultNames(snapshot.device.state));
    for (int address = 0; address < stationCount; ++address) {
        auto& rises = m_lastRetryMs[address];
        const StationStatus& station = snapshot.stations[address];
        addStationEvents(before, snapshot, address);
        // Retries to an absent station are no sign of bad cabling, and neither is a single one.
        if (!station.isRunning())
            rises = {};
        else if (before && before->stations[address].isRunning() &&
                 station.retries.value > before->stations[address].retries.value)
            rises = {snapshot.timeMs, rises[0]};
        snapshot.retriesRising[address] = snapshot.timeMs - rises[1] < risingWindowMs;
    }
    addStartEvent(before, snapshot);
    for (Event& event : snapshot.events)
        if (const project::Slave* slave = snapshot.slaveAt(event.address))
            event.stationName = slave->name;
}

std::vector<Event> Monitor::noteLinkLoss(const QString& cause, qint64 timeMs) {
    m_plan.forget();
    if (std::exchange(m_linkDown, true))
        return {};
    return {{timeMs, -1, true, true, Tr::tr("The link is down") + u": "_s + cause}};
}

} // namespace pb::board
