// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/input_watcher.h"

#include "project/channel_value.h"

namespace pb::board {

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

} // namespace

InputWatcher::InputWatcher(const project::Channels& channels) {
    for (const project::Channel& channel : channels)
        if (!channel.isOutput())
            m_inputs.push_back({channel});
}

PollNeeds InputWatcher::needs() const {
    PollNeeds needs;
    for (const Watched& input : m_inputs)
        needs.inputs.insert(input.channel.address);
    return needs;
}

std::vector<Movement> InputWatcher::look(const Snapshot& snapshot, const project::LoopCheck& check) {
    std::vector<Movement> movements;
    for (auto& [channel, resting] : m_inputs) {
        const auto data = snapshot.isFrozen(channel.address) ? std::nullopt : snapshot.dataOf(channel);
        const double value = data ? channelNumber(channel, *data) : std::nan("");
        const bool isComparable = std::isfinite(value) && std::isfinite(resting);
        if (isComparable && std::abs(value - resting) < leastMovement(channel, resting))
            continue;
        resting = value;
        if (isComparable && (channel.isBit() || check.entryOf(snapshot.configuration->project, channel).result ==
                                                    project::CheckResult::Open))
            movements.push_back({channel, readChannel(channel, *data).text});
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
        if (entry.result != project::CheckResult::Open)
            continue;
        if (movement.companions.isEmpty())
            entry.decide(project::CheckResult::Passed);
        else if (entry.note.isEmpty())
            entry.note = Tr::tr("Moved together with %1", movement.companions.join(u", "));
        check.set(project, movement.channel, entry);
    }
}

bool changesResults(const project::LoopCheck& check, const project::Project& project,
                    const std::vector<Movement>& movements) {
    return std::ranges::any_of(movements, [&](const Movement& movement) {
        const project::CheckEntry entry = check.entryOf(project, movement.channel);
        return entry.result == project::CheckResult::Open && (movement.companions.isEmpty() || entry.note.isEmpty());
    });
}

} // namespace pb::board
