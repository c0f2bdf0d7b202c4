// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/parameter_judge.h"

#include <algorithm>

namespace pb::simulator {
namespace {

/// One bit of a parameter block.
struct BitPlace {
    int byte = 0;
    int bit = 0;
    bool operator==(const BitPlace&) const = default;
};

/// The places of a parameter's bits, lowest first. Numbers travel high byte first.
std::vector<BitPlace> placesOf(const gsd::ParameterDefinition& definition, int offset) {
    std::vector<BitPlace> places;
    for (int bit = definition.firstBit; bit < definition.firstBit + definition.bits; ++bit)
        places.push_back({offset + definition.bytes - 1 - bit / 8, bit % 8});
    return places;
}

qint64 numberAt(const std::vector<BitPlace>& places, bool isSigned, ByteView sent) {
    qint64 number = 0;
    for (size_t i = 0; i < places.size(); ++i) {
        const qint64 weight = qint64(1) << i;
        if (bitSet(sent[places[i].byte], places[i].bit))
            number += isSigned && i + 1 == places.size() ? -weight : weight;
    }
    return number;
}

bool holdsAllowedValue(const gsd::ParameterDefinition& definition, int offset, int slot, ByteView sent) {
    const qint64 number = numberAt(placesOf(definition, offset), definition.isSigned, sent);
    // A default that its type cannot hold arrives cut to the type's width.
    const auto isSentAs = [&](qint64 value) { return (number - value) % (qint64(1) << definition.bits) == 0; };
    if (definition.isSlotNumber() && slot >= 0)
        return isSentAs(slot);
    const auto& ranges = definition.allowed.ranges;
    return ranges.empty() || isSentAs(definition.defaultValue) ||
           std::ranges::any_of(ranges, [&](gsd::Range range) { return range.min <= number && number <= range.max; });
}

} // namespace

size_t expectedParameterBytes(const project::Slave& hardware, int position) {
    const std::optional<Bytes>& raw = hardware.valuesAt(position).raw;
    return raw ? raw->size() : hardware.blockAt(position).constants.size();
}

bool acceptsParameters(const project::Slave& hardware, int position, ByteView sent) {
    constexpr int dpv1StatusBytes = 3, safetyCrcBytes = 2;
    const gsd::Device& device = hardware.device();
    const gsd::ParameterBlock& block = hardware.blockAt(position);
    if (sent.size() < expectedParameterBytes(hardware, position))
        return false;
    if (hardware.valuesAt(position).raw)
        return true;
    const int slot = position < 0 ? -1 : device.moduleOffset + position;
    const auto isAllowed = [&](gsd::ParameterRef ref) {
        return holdsAllowedValue(device.definitions[ref.definition], ref.offset, slot, sent);
    };
    const auto bitsOf = [&](gsd::ParameterRef ref) { return placesOf(device.definitions[ref.definition], ref.offset); };
    return std::ranges::all_of(block.refs, [&](gsd::ParameterRef ref) {
        const bool isMasters = position < 0 && device.dpv1 && ref.offset < dpv1StatusBytes;
        const bool isSafetyCrc = block.safetyOffset >= 0 && ref.offset >= std::ssize(block.constants) - safetyCrcBytes;
        if (isMasters || isSafetyCrc || isAllowed(ref))
            return true;
        // Where a GSD lays two parameters over the same bits, only one of them can have its way.
        const auto own = bitsOf(ref);
        return std::ranges::any_of(block.refs, [&](gsd::ParameterRef other) {
            return std::ranges::find_first_of(own, bitsOf(other)) != own.end() && isAllowed(other);
        });
    });
}

} // namespace pb::simulator
