// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/packing.h"

#include "project/terminals.h"

namespace pb::project {

namespace {

/// Neighbouring bits of one module that go to another.
struct BitMove {
    Direction direction = Direction::Input;
    int from = 0, to = 0, count = 0;

    /// Changes the place, and returns true, if it is one of those bits.
    bool apply(Direction itsDirection, int& byteOffset, int& bit) const {
        const int number = 8 * byteOffset + bit - from;
        if (itsDirection != direction || bit < 0 || number < 0 || number >= count)
            return false;
        byteOffset = (to + number) / 8;
        bit = (to + number) % 8;
        return true;
    }
};

void movePlaces(std::set<ChannelPlace>& source, std::set<ChannelPlace>& target, const BitMove& move) {
    std::erase_if(source, [&](ChannelPlace place) {
        const bool moves = move.apply(place.direction, place.byteOffset, place.bit);
        if (moves)
            target.insert(place);
        return moves;
    });
}

void moveBits(Slot& source, Slot& target, const BitMove& move) {
    std::erase_if(source.signals, [&](Signal tag) {
        const bool moves = tag.type == SignalType::Bit && move.apply(tag.direction, tag.byteOffset, tag.bit);
        if (moves)
            target.signals.push_back(tag);
        return moves;
    });
    movePlaces(source.watched, target.watched, move);
    movePlaces(source.trended, target.trended, move);
}

bool refersToChannels(const Slot& slot) {
    return !slot.signals.empty() || !slot.watched.empty() || !slot.trended.empty();
}

void packModule(Slave& slave, int position, Direction direction) {
    Slot& slot = slave.slots[position];
    if (!refersToChannels(slot) || packedPoints(slave.moduleAt(position), direction) == 0)
        return;
    if (const std::optional<PackedBits> bits = packedBitsOf(slave, position, direction))
        moveBits(slot, slave.slots[bits->carrier], {direction, 0, bits->first, bits->count});
    const auto homeless = std::ranges::find(slot.signals, direction, &Signal::direction);
    if (homeless != slot.signals.end())
        throw Error(Tr::tr("The packed module with the tag \"%1\" would have no byte for its bits. First replace it by "
                           "its variant without a star, which opens a byte.",
                           homeless->name));
    for (std::set<ChannelPlace>* places : {&slot.watched, &slot.trended})
        std::erase_if(*places, [&](const ChannelPlace& place) { return place.direction == direction; });
}

} // namespace

Slave unpacked(Slave slave) {
    if (std::ranges::none_of(slave.slots, refersToChannels))
        return slave;
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        for (const Direction direction : {Direction::Input, Direction::Output})
            if (const std::optional<PackedBits> bits = packedBitsOf(slave, position, direction))
                moveBits(slave.slots[bits->carrier], slave.slots[position], {direction, bits->first, 0, bits->count});
    return slave;
}

void editRack(Slave& slave, const std::function<void(Slave&)>& edit) {
    Slave edited = unpacked(slave);
    edit(edited);
    for (int position = 0; position < std::ssize(edited.slots); ++position)
        for (const Direction direction : {Direction::Input, Direction::Output})
            packModule(edited, position, direction);
    slave = std::move(edited);
}

} // namespace pb::project
