// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/poll_plan.h"

namespace pb::board {

namespace {

/// Another client's whole download could fit between two polls that lie further apart.
constexpr Milliseconds longestUnseenGap = 1s;
constexpr Milliseconds suspectHangAfter = 200ms;

int lastListedAddress(const Status& status) {
    int address = stationCount - 1;
    while (address > 0 && !status.stations[address].configured)
        --address;
    return address;
}

} // namespace

PollNeeds PollNeeds::everything() {
    PollNeeds needs{.allStatus = true};
    for (int address = 0; address < stationCount; ++address)
        needs.inputs.insert(address);
    return needs;
}

void PollNeeds::add(const PollNeeds& more) {
    inputs.insert(more.inputs.begin(), more.inputs.end());
    outputs.insert(more.outputs.begin(), more.outputs.end());
    shownOutputs.insert(more.shownOutputs.begin(), more.shownOutputs.end());
    deviceReadings = deviceReadings || more.deviceReadings;
    counters = counters || more.counters;
    allStatus = allStatus || more.allStatus;
    diagnoses = diagnoses || more.diagnoses;
}

bool PollPlan::Rota::takeTurn(bool forced, Clock::time_point now) {
    if (!forced && ++m_waited < m_polls && now - m_lastTurn < m_longest)
        return false;
    m_waited = 0;
    m_lastTurn = now;
    return true;
}

void PollPlan::expectDiagnoses() {
    constexpr int pollsOnAlert = 5;
    m_alertPolls = pollsOnAlert;
}

bool PollPlan::showsChange(const Status& before, const Status& now) {
    const auto masterState = [](const MasterStatus& m) {
        return std::tie(m.mode, m.host, m.local, m.redundancy, m.registers.groups);
    };
    const auto stationState = [](const StationStatus& s) {
        return std::tuple(s.configured, s.online, s.state, s.dropouts.value);
    };
    if (now.master.slaveAccesses != before.master.slaveAccesses)
        m_accessedAt = m_polledAt;
    const bool mayHang = now.master.exchangesData() && m_polledAt - m_accessedAt > suspectHangAfter;
    return mayHang || masterState(before.master) != masterState(now.master) ||
           !std::ranges::equal(before.stations, now.stations, {}, stationState, stationState);
}

Status PollPlan::readStatus(Board& board, const PollNeeds& needs) {
    // If this poll fails, the next one starts afresh.
    const std::optional<Status> before = std::exchange(m_last, std::nullopt);
    const auto lastPoll = std::exchange(m_polledAt, board.job().now());
    board.requireIdentified();
    const bool readsAll = needs.allStatus || !before || before->device.firmware == Firmware::Boot ||
                          board.link().generation() != m_connection;
    bool changed = false;
    if (readsAll) {
        m_registers.readAll(board);
        m_accessedAt = m_polledAt;
    } else {
        m_registers.readMaster(board);
        m_registers.readStations(board);
        changed = showsChange(*before, m_registers.decode()) || board.link().generation() != m_connection;
    }
    if (changed)
        expectDiagnoses();
    const bool afresh = readsAll || changed;
    const bool readsSlowest = m_identityAndCounters.takeTurn(afresh, m_polledAt);
    const bool readsDevice =
        m_device.takeTurn(afresh || needs.deviceReadings || m_polledAt - lastPoll > longestUnseenGap, m_polledAt);
    if (!readsAll && readsSlowest)
        m_registers.readIdentity(board);
    if (!readsAll && readsDevice)
        m_registers.readDevice(board);
    if (!readsAll && (readsSlowest || needs.counters))
        m_registers.readCounters(board, lastListedAddress(m_registers.decode()));
    m_readsDiagnoses = m_diagnoses.takeTurn(afresh || needs.diagnoses || m_alertPolls > 0, m_polledAt);
    m_readsShownOutputs = m_shownOutputs.takeTurn(afresh, m_polledAt);
    m_alertPolls = std::max(0, m_alertPolls - 1);
    m_connection = board.link().generation();
    return m_last.emplace(m_registers.decode());
}

bool PollPlan::layoutHasStayed(Board& board) {
    // If this read fails or finds a change, the next poll starts afresh.
    const std::optional<Status> before = std::exchange(m_last, std::nullopt);
    m_registers.readDevice(board);
    m_device.takeTurn(true, m_polledAt); // This read serves the next poll too.

    const Status now = m_registers.decode();
    const auto layoutSigns = [](const Status& status) {
        return std::tie(status.device.restarts, status.master.mark, status.master.registers);
    };
    if (!before || layoutSigns(*before) != layoutSigns(now))
        return false;
    m_last = before;
    return true;
}

std::vector<project::Span> inputSpans(const Configuration& configuration, const std::set<int>& addresses,
                                      int maxWords) {
    std::vector<project::Span> spans;
    for (const PlacedSlave& slave : configuration.slaves) {
        if (slave.inputBytes == 0 || !addresses.contains(slave.address))
            continue;
        const int end = slave.inputOffset + slave.inputBytes;
        project::Span* last = spans.empty() ? nullptr : &spans.back();
        const bool followsLast = last && slave.inputOffset <= last->offset + last->bytes + 1;
        if (followsLast || (last && end - last->offset < 2 * maxWords))
            last->bytes = end - last->offset;
        else
            spans.push_back({slave.inputOffset, slave.inputBytes});
    }
    return spans;
}

Clock::duration Pacer::pauseAfter(Clock::duration took, int sharePercent) {
    // One poll that hung does not make the gateway a slow one.
    const Clock::duration usual = std::min(took, std::max<Clock::duration>(std::exchange(m_tookBefore, took), 1s));
    return usual * (100 - sharePercent) / sharePercent;
}

} // namespace pb::board
