// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/input_watcher.h"

#include "board/reports/channel_report.h"
#include "project/channel_value.h"

namespace pb::online {

namespace {

double leastMovement(const project::Channel& channel, double resting) {
    constexpr double shareOfSpan = 0.05, usualWordSpan = 27648, byteSpan = 255;
    const project::Signal& signal = channel.signal;
    if (channel.isBit() || channel.meaning == project::Channel::Meaning::StatusWord)
        return 1;
    if (signal.range)
        return shareOfSpan * std::abs(signal.range->last - signal.range->first);
    if (signal.isFloat())
        return shareOfSpan * std::max(std::abs(resting), 1.0);
    return shareOfSpan * std::abs(signal.scale) * (signal.bytes() == 1 ? byteSpan : usualWordSpan);
}

bool showsFault(const project::Channel& channel, ByteView data) {
    constexpr uint16_t overflowWord = 0x7FFF, underflowWord = 0x8000;
    if (channel.meaning == project::Channel::Meaning::StatusWord)
        return false;
    if (channel.signal.type == project::SignalType::Int16)
        if (const uint16_t word = makeWord(data[channel.offset()], data[channel.offset() + 1]);
            word == overflowWord || word == underflowWord)
            return true;
    return readChannel(channel, data).tone != Tone::Plain;
}

bool readsSameValue(const project::Channel& a, const project::Channel& b) {
    project::Signal renamed = a.signal;
    renamed.name = b.signal.name;
    return a.id() == b.id() && renamed == b.signal;
}

} // namespace

QString diagnosisOf(const board::Snapshot& snapshot, const project::Channel& channel) {
    const board::StationFault* fault = snapshot.faultOf(channel);
    return fault ? faultRemark(snapshot, *fault, channel.address) : QString();
}

QString Movement::doubt() const {
    if (!diagnosis.isEmpty())
        return Tr::tr("The station reports: %1", diagnosis);
    if (showsFault)
        return Tr::tr("Showed %1, which can mean a fault", value);
    return companions.isEmpty() ? QString() : Tr::tr("Moved together with %1", companions.join(u", "));
}

void InputWatcher::watch(const project::Channels& channels) {
    std::vector<Watched> inputs;
    for (const project::Channel& channel : channels) {
        if (channel.isOutput())
            continue;
        const size_t index = inputs.size();
        const bool wasWatched = index < m_inputs.size() && readsSameValue(m_inputs[index].channel, channel);
        inputs.push_back(wasWatched ? m_inputs[index] : Watched());
        inputs.back().channel = channel;
    }
    m_inputs = std::move(inputs);
}

void InputWatcher::forgetValues() {
    for (Watched& input : m_inputs)
        input.resting = std::nan("");
}

board::PollNeeds InputWatcher::needs() const {
    board::PollNeeds needs{.diagnoses = !m_inputs.empty()}; // A wire break also moves its input.
    for (const Watched& input : m_inputs)
        needs.inputs.insert(input.channel.address);
    return needs;
}

std::vector<Movement> InputWatcher::look(const board::Snapshot& snapshot, const project::Project& project,
                                         const project::LoopCheck& check, bool isSimulated) {
    constexpr int longestMovementMs = 30000;
    std::vector<Movement> movements;
    for (auto& [channel, resting, restingSinceMs] : m_inputs) {
        const auto data = snapshot.isFrozen(channel.address) ? std::nullopt : snapshot.dataOf(channel);
        const double value = data ? channelNumber(channel, *data) : std::nan("");
        const bool isComparable = std::isfinite(value) && std::isfinite(resting);
        const bool hasMoved = isComparable && std::abs(value - resting) >= leastMovement(channel, resting);
        if (hasMoved || !isComparable || snapshot.timeMs - restingSinceMs >= longestMovementMs) {
            resting = value;
            restingSinceMs = snapshot.timeMs;
        }
        if (hasMoved && (channel.isBit() || check.entryOf(project, channel).isOpen(isSimulated)))
            movements.push_back({channel,
                                 readChannel(channel, *data).text,
                                 {},
                                 showsFault(channel, *data),
                                 isSimulated,
                                 snapshot.timeMs,
                                 diagnosisOf(snapshot, channel)});
    }
    constexpr qsizetype mostCompanions = 4;
    const auto moduleOf = [](const Movement& movement) {
        return std::pair(movement.channel.address, movement.channel.position);
    };
    for (Movement& movement : movements)
        for (const Movement& other : std::ranges::equal_range(movements, moduleOf(movement), {}, moduleOf))
            if (&other != &movement && movement.companions.size() < mostCompanions)
                movement.companions << other.channel.signal.name;
    return movements;
}

void judgeMovements(project::LoopCheck& check, const project::Project& project,
                    const std::vector<Movement>& movements) {
    for (const Movement& movement : movements) {
        project::CheckEntry entry = check.entryOf(project, movement.channel);
        if (!entry.isOpen(movement.isSimulated))
            continue;
        const QString doubt = movement.doubt();
        entry.decide(doubt.isEmpty() ? project::CheckResult::Passed : project::CheckResult::Open, movement.isSimulated,
                     QDateTime::fromMSecsSinceEpoch(movement.timeMs));
        if (entry.note.isEmpty())
            entry.note = doubt;
        check.set(project, movement.channel, entry);
    }
}

bool changesResults(const project::LoopCheck& check, const project::Project& project,
                    const std::vector<Movement>& movements) {
    return std::ranges::any_of(movements, [&](const Movement& movement) {
        const project::CheckEntry entry = check.entryOf(project, movement.channel);
        return entry.isOpen(movement.isSimulated) &&
               (movement.doubt().isEmpty() || entry.note.isEmpty() || entry.isSimulated);
    });
}

} // namespace pb::online
