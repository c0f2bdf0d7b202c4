// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/image_requests.h"

#include "gsd/identifier.h"

namespace pb::board {
namespace {

using project::Direction;

/// The best cut after `start` and at `farthest` at most. Both count from the slave's first byte, and `farthest` lies
/// inside its data.
int cutInsideSlave(const Configuration& configuration, const PlacedSlave& slave, Direction direction, int start,
                   int farthest) {
    constexpr int commonValueBytes = 4;
    const std::vector<PlacedSignal> signals = configuration.signalsOf(slave);
    const auto splitsASignal = [&](int cut) {
        return std::ranges::any_of(signals, [&](const PlacedSignal& placed) {
            return placed.signal.direction == direction && placed.offset < cut &&
                   cut < placed.offset + placed.signal.bytes();
        });
    };
    std::optional<int> betweenBlocks;
    int blockStart = 0;
    for (const gsd::Identifier& identifier : gsd::splitIdentifiers(slave.chkCfg)) {
        const int blockEnd =
            blockStart + (direction == Direction::Input ? identifier.inputBytes : identifier.outputBytes);
        if (blockEnd > farthest)
            break;
        blockStart = blockEnd;
        if (blockEnd > start && !splitsASignal(blockEnd))
            betweenBlocks = blockEnd;
    }
    if (betweenBlocks)
        return *betweenBlocks;
    for (const int alignment : {commonValueBytes, 1})
        for (int cut = farthest; cut > start; --cut)
            if ((cut - blockStart) % alignment == 0 && !splitsASignal(cut))
                return cut;
    return farthest;
}

int bestCut(const Configuration& configuration, Direction direction, int start, int farthest) {
    for (const PlacedSlave& slave : configuration.slaves) {
        const int first = slave.offset(direction);
        if (farthest <= first || farthest >= first + slave.bytes(direction))
            continue;
        return first > start ? first
                             : first + cutInsideSlave(configuration, slave, direction, start - first, farthest - first);
    }
    return farthest;
}

} // namespace

std::vector<project::Span> cutIntoRequests(const Configuration& configuration, Direction direction,
                                           project::Span wanted, int maxWords) {
    std::vector<project::Span> requests;
    const int end = wanted.offset + wanted.bytes;
    for (int start = wanted.offset; start < end;) {
        const int farthest = start - start % 2 + 2 * maxWords;
        const int cut = farthest >= end ? end : bestCut(configuration, direction, start, farthest);
        requests.push_back({start, cut - start});
        start = cut;
    }
    return requests;
}

} // namespace pb::board
