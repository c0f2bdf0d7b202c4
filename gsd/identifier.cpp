// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/identifier.h"

namespace pb::gsd {

namespace {

constexpr uint8_t inputFlag = 0x10, outputFlag = 0x20, generalFormatBits = inputFlag | outputFlag;
constexpr int headerCountMask = 0x0F, lengthCountMask = 0x3F, noVendorBytes = 15;
constexpr int inWordsBit = 6, inputLengthFollowsBit = 6, outputLengthFollowsBit = 7;

} // namespace

bool Identifier::countsWords(bool ofOutputs) const {
    if (bytes[0] & generalFormatBits)
        return bitSet(bytes[0], inWordsBit);
    if ((ofOutputs ? outputBytes : inputBytes) == 0)
        return false;
    const bool comesSecond = !ofOutputs && bitSet(bytes[0], outputLengthFollowsBit);
    return bitSet(bytes[comesSecond ? 2 : 1], inWordsBit);
}

ByteView Identifier::vendorBytes() const {
    if (bytes[0] & generalFormatBits)
        return {};
    return bytes.subspan(1 + int(bitSet(bytes[0], outputLengthFollowsBit)) +
                         int(bitSet(bytes[0], inputLengthFollowsBit)));
}

IdentifierSum sumIdentifiers(ByteView cfg) {
    IdentifierSum sum;
    const auto bytesOf = [](uint8_t code, int unitMask) {
        return ((code & unitMask) + 1) * (bitSet(code, inWordsBit) ? 2 : 1);
    };
    size_t i = 0;
    const auto nextLength = [&] { return i++ < cfg.size() ? bytesOf(cfg[i - 1], lengthCountMask) : 0; };
    while (i < cfg.size()) {
        const uint8_t header = cfg[i++];
        ++sum.identifiers;
        if (header & generalFormatBits) {
            sum.inputBytes += header & inputFlag ? bytesOf(header, headerCountMask) : 0;
            sum.outputBytes += header & outputFlag ? bytesOf(header, headerCountMask) : 0;
            continue;
        }
        sum.outputBytes += bitSet(header, outputLengthFollowsBit) ? nextLength() : 0;
        sum.inputBytes += bitSet(header, inputLengthFollowsBit) ? nextLength() : 0;
        if (const int vendorBytes = header & headerCountMask; vendorBytes != noVendorBytes)
            i += vendorBytes;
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
