// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/identifier.h"

namespace pb::gsd {

IdentifierSum sumIdentifiers(ByteView cfg) {
    IdentifierSum sum;
    const auto bytesOf = [](uint8_t code, int unitMask) { return ((code & unitMask) + 1) * (bitSet(code, 6) ? 2 : 1); };
    size_t i = 0;
    const auto nextLength = [&] { return i++ < cfg.size() ? bytesOf(cfg[i - 1], 0x3F) : 0; };
    while (i < cfg.size()) {
        const uint8_t header = cfg[i++];
        ++sum.identifiers;
        if (header & 0x30) {
            sum.inputBytes += bitSet(header, 4) ? bytesOf(header, 0x0F) : 0;
            sum.outputBytes += bitSet(header, 5) ? bytesOf(header, 0x0F) : 0;
            continue;
        }
        sum.outputBytes += bitSet(header, 7) ? nextLength() : 0;
        sum.inputBytes += bitSet(header, 6) ? nextLength() : 0;
        i += (header & 0x0F) % 15; // A count of 15 means that no vendor bytes follow.
    }
    sum.complete = i == cfg.size();
    return sum;
}

std::vector<Identifier> splitIdentifiers(ByteView cfg) {
    std::vector<Identifier> identifiers;
    for (size_t length = 1; length <= cfg.size(); ++length) {
        const IdentifierSum sum = sumIdentifiers(cfg.first(length));
        if (!sum.complete)
            continue;
        identifiers.push_back({cfg.first(length), sum.inputBytes, sum.outputBytes});
        cfg = cfg.subspan(std::exchange(length, 0));
    }
    return identifiers;
}

} // namespace pb::gsd
