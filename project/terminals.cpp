// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/terminals.h"

#include "devices/channel_draft.h"
#include "devices/derived_channels.h"

namespace pb::project {

namespace {

int bytesOf(const gsd::Module& module, Direction direction) {
    return direction == Direction::Input ? module.inputBytes : module.outputBytes;
}

bool hasOwnPoints(const gsd::Module& module, Direction direction) {
    return bytesOf(module, direction) > 0 && !digitalPointsNamed(module, direction).empty();
}

/// For each bit of a digital module. Packed modules fill its spare bits in their order, up to the next module that
/// opens a byte of its own.
std::vector<Terminal> terminalsOfBits(const devices::ModuleValues& derived, const Slave& slave, int position) {
    const Direction direction = derived.front().signal.direction;
    std::vector<Terminal> terminals;
    const auto addPoints = [&](int owner, int count) {
        for (int number = 0; number < count; ++number)
            terminals.push_back({owner, slave.device().slotNumber(owner), number});
    };
    addPoints(position, int(std::ranges::count(derived, false, &devices::ModuleValue::isSpare)));
    for (int next = position + 1; next < std::ssize(slave.slots) && terminals.size() < derived.size(); ++next) {
        const int points = packedPoints(slave.moduleAt(next), direction);
        if (hasOwnPoints(slave.moduleAt(next), direction) || terminals.size() + points > derived.size())
            break;
        addPoints(next, points);
    }
    return terminals;
}

int numberOfValue(const Channel& channel, const devices::ModuleValues& derived) {
    const auto isSameValue = [&](const devices::ModuleValue& other) {
        return other.meaning != Channel::Meaning::Byte && other.signal.byteOffset == channel.signal.byteOffset &&
               other.signal.bytes() == channel.signal.bytes();
    };
    const auto found = std::ranges::find_if(derived, isSameValue);
    return channel.isBit() || found == derived.end() ? -1 : int(found - derived.begin());
}

} // namespace

int packedPoints(const gsd::Module& module, Direction direction) {
    const bool isForCouplersProgram = module.name.trimmed().startsWith(u"PFC");
    if (bytesOf(module, direction) > 0 || isForCouplersProgram)
        return 0;
    const std::vector<int> counts = digitalPointsNamed(module, direction);
    return counts.empty() ? 0 : counts.front();
}

std::optional<PackedBits> packedBitsOf(const Slave& slave, int position, Direction direction) {
    const int carrier = carrierOf(slave, position, direction);
    const devices::ModuleValues derived = carrier == position
                                              ? devices::ModuleValues()
                                              : deriveChannels(slave.device(), slave.moduleAt(carrier), direction);
    if (derived.empty() || !derived.front().isBit())
        return std::nullopt;
    const std::vector<Terminal> terminals = terminalsOfBits(derived, slave, carrier);
    const auto first = std::ranges::find(terminals, position, &Terminal::position);
    if (first == terminals.end())
        return std::nullopt;
    return PackedBits{carrier, int(first - terminals.begin()), packedPoints(slave.moduleAt(position), direction)};
}

void assignTerminals(Channels& channels, const devices::ModuleValues& derived, const Slave& slave, int position) {
    const bool isDigital = !derived.empty() && derived.front().isBit();
    const std::vector<Terminal> ofBits =
        isDigital ? terminalsOfBits(derived, slave, position) : std::vector<Terminal>();
    for (Channel& channel : channels) {
        channel.terminal = {position, slave.device().slotNumber(position)};
        const int bit = 8 * channel.signal.byteOffset + channel.signal.bit;
        if (!isDigital) {
            channel.terminal.number = numberOfValue(channel, derived);
        } else if (channel.isBit() && bit < std::ssize(ofBits)) {
            channel.terminal = ofBits[bit];
            if (channel.isSpare)
                channel.signal.name = devices::nameByPlace({.direction = channel.signal.direction,
                                                            .byteOffset = channel.terminal.number / 8,
                                                            .type = SignalType::Bit,
                                                            .bit = channel.terminal.number % 8});
            channel.isSpare = false;
        }
    }
}

int carrierOf(const Slave& slave, int position, Direction direction) {
    if (packedPoints(slave.moduleAt(position), direction) == 0)
        return position;
    for (int earlier = position - 1; earlier >= 0; --earlier)
        if (hasOwnPoints(slave.moduleAt(earlier), direction))
            return earlier;
    return position;
}

} // namespace pb::project
