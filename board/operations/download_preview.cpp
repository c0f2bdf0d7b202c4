// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download_preview.h"
#include "project/packing.h"
#include "project/terminals.h"

namespace pb::board {
namespace {

using project::Direction;

/// For each module of `before`, its position in `after`. Equal modules are told apart by their signals, then by order.
std::vector<std::optional<int>> followModules(const project::Slave& before, const project::Slave& after) {
    std::vector<std::optional<int>> positions(before.slots.size());
    if (before.device().ident != after.device().ident)
        return positions;
    std::vector<bool> taken(after.slots.size());
    for (const bool bySignals : {true, false})
        for (int i = 0; i < std::ssize(before.slots); ++i)
            for (int j = 0; j < std::ssize(after.slots) && !positions[i]; ++j) {
                const bool sameKind = before.moduleAt(i).cfg == after.moduleAt(j).cfg &&
                                      before.moduleAt(i).name == after.moduleAt(j).name;
                const bool sameSignals =
                    !before.slots[i].signals.empty() && before.slots[i].signals == after.slots[j].signals;
                if (taken[j] || !sameKind || (bySignals && !sameSignals))
                    continue;
                positions[i] = j;
                taken[j] = true;
            }
    return positions;
}

/// A named device is followed to a new address, since a PLC's values must follow it too.
const PlacedSlave* followSlave(const project::Slave& source, const Configuration& after) {
    const PlacedSlave* atSameAddress = after.slaveAt(source.address);
    if (source.name.isEmpty() || (atSameAddress && after.sourceOf(*atSameAddress).name == source.name))
        return atSameAddress;
    const auto namesake = std::ranges::find_if(after.slaves, [&](const PlacedSlave& slave) {
        const project::Slave& other = after.sourceOf(slave);
        return other.name == source.name && other.device().ident == source.device().ident;
    });
    return namesake == after.slaves.end() ? atSameAddress : &*namesake;
}

} // namespace

std::vector<std::optional<FollowedModule>> followModulesOf(const Configuration& before, const PlacedSlave& old,
                                                           const Configuration& after) {
    const project::Slave& source = before.sourceOf(old);
    std::vector<std::optional<FollowedModule>> followed(source.slots.size());
    const PlacedSlave* now = followSlave(source, after);
    const auto positions =
        now ? followModules(unpacked(source), unpacked(after.sourceOf(*now))) : std::vector<std::optional<int>>();
    for (size_t i = 0; i < positions.size(); ++i)
        if (const std::optional<int> position = positions[i])
            followed[i] = FollowedModule{now, *position};
    return followed;
}

std::optional<int> imageBitOf(const Configuration& configuration, const PlacedSlave& slave, int position,
                              Direction direction) {
    const auto firstBitOf = [&](int holder) {
        return 8 * (slave.offset(direction) + slave.modules[holder].span(direction).offset);
    };
    if (slave.modules[position].span(direction).bytes > 0)
        return firstBitOf(position);
    const auto packed = packedBitsOf(configuration.sourceOf(slave), position, direction);
    return packed ? std::optional(firstBitOf(packed->carrier) + packed->first) : std::nullopt;
}

std::vector<ImageMove> movesOfSlave(const Configuration& before, const PlacedSlave& old, const Configuration& after,
                                    Direction direction) {
    const project::Slave& source = before.sourceOf(old);
    const auto followed = followModulesOf(before, old, after);
    std::vector<ImageMove> runs;
    const auto shiftOf = [](const ImageMove& move) {
        return move.toOffset ? std::optional(8 * (*move.toOffset - move.fromOffset) + move.toBit - move.fromBit)
                             : std::nullopt;
    };
    for (int i = 0; i < std::ssize(source.slots); ++i) {
        const std::optional<int> from = imageBitOf(before, old, i, direction);
        if (!from)
            continue;
        const int slot = source.device().slotNumber(i);
        ImageMove move{old.address, direction, slot, slot, false, *from / 8};
        move.fromBit = *from % 8;
        const std::optional<FollowedModule>& now = followed[i];
        if (const std::optional<int> to =
                now ? imageBitOf(after, *now->slave, now->position, direction) : std::nullopt) {
            move.toOffset = *to / 8;
            move.toBit = *to % 8;
        }
        if (!runs.empty() && shiftOf(runs.back()) == shiftOf(move))
            runs.back().lastSlot = slot;
        else
            runs.push_back(move);
    }
    if (runs.size() == 1)
        runs.front().wholeSlave = true;
    std::erase_if(runs, [&](const ImageMove& move) { return shiftOf(move) == 0; });
    return runs;
}

namespace {

int outputBytesOf(const Configuration& configuration) {
    int bytes = 0;
    for (const PlacedSlave& slave : configuration.slaves)
        bytes += slave.outputBytes;
    return bytes;
}

int steadyOutputBytes(const Configuration& before, const Configuration& after) {
    int bytes = 0;
    for (const PlacedSlave& old : before.slaves) {
        const PlacedSlave* now = after.slaveAt(old.address);
        const bool samePlace = now && now->outputOffset == old.outputOffset && now->outputBytes == old.outputBytes;
        if (!samePlace || !movesOfSlave(before, old, after, Direction::Output).empty())
            break;
        bytes = old.outputOffset + old.outputBytes;
    }
    return bytes;
}

} // namespace

DownloadPreview previewDownload(const Board& board, const Status& status, const Configuration& configuration) {
    const MasterStatus& master = status.master;
    const auto last = DownloadStore(board).last(status.device.idText(), configuration.profile);
    const bool unfinished = master.mark == LayoutMark::incomplete();
    DownloadPreview preview{.hasConfiguration = master.isConfigured() || unfinished};
    // After an unfinished download, a PLC still expects the layout from before it.
    if (last && (unfinished || contradictions(status, *last->configuration).isEmpty()))
        preview.before = last->configuration;
    const bool marksCollide = preview.before && preview.before->digest != configuration.digest;
    preview.sameSlaves = master.isConfigured() && master.mark == configuration.mark && !marksCollide;

    for (int address = 0; address < stationCount && preview.hasConfiguration; ++address) {
        const bool was =
            preview.before ? preview.before->slaveAt(address) != nullptr : status.stations[address].configured;
        const bool is = configuration.slaveAt(address) != nullptr;
        if (was && !is)
            preview.removedStations.push_back(address);
        if (is && !was && (preview.before || !master.hidesConfiguration()))
            preview.addedStations.push_back(address);
    }
    preview.outputsStay = preview.sameSlaves;
    if (!preview.before)
        return preview;

    for (const Direction direction : {Direction::Output, Direction::Input})
        for (const PlacedSlave& slave : preview.before->slaves)
            append(preview.moves, movesOfSlave(*preview.before, slave, configuration, direction));
    const bool beforeIsVerified = master.mark == preview.before->mark;
    if (beforeIsVerified)
        preview.steadyOutputBytes = steadyOutputBytes(*preview.before, configuration);
    const bool noOutputMoves = std::ranges::count(preview.moves, Direction::Output, &ImageMove::direction) == 0;
    preview.outputsStay =
        beforeIsVerified && noOutputMoves && outputBytesOf(*preview.before) == outputBytesOf(configuration);
    return preview;
}

} // namespace pb::board
