// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/pasted_telegram.h"

#include "outcome/problem.h"

#include <numeric>

namespace pb::gsd {
namespace {

constexpr uint8_t variableStart = 0x68, fixedStart = 0xA2, endDelimiter = 0x16;
constexpr size_t variableHeadBytes = 4, fixedBodyBytes = 11, tailBytes = 2;

enum BodyByte { Destination, Source, FunctionCode, DestinationSap, SourceSap, Data };

bool hasRightTail(ByteView body, ByteView tail) {
    return tail[0] == uint8_t(std::accumulate(body.begin(), body.end(), 0)) && tail[1] == endDelimiter;
}

/// From the destination address to the end of the data. Empty if the bytes are no telegram.
std::optional<ByteView> bodyOf(ByteView bytes) {
    if (bytes.size() == 1 + fixedBodyBytes + tailBytes && bytes[0] == fixedStart &&
        hasRightTail(bytes.subspan(1, fixedBodyBytes), bytes.last(tailBytes)))
        return bytes.subspan(1, fixedBodyBytes);
    const bool hasVariableHead = bytes.size() > variableHeadBytes && bytes[0] == variableStart &&
                                 bytes[3] == variableStart && bytes[1] == bytes[2] && bytes[1] > DestinationSap;
    if (!hasVariableHead)
        return std::nullopt;
    const size_t length = bytes[1];
    const ByteView rest = bytes.subspan(variableHeadBytes);
    if (rest.size() != length + tailBytes || !hasRightTail(rest.first(length), rest.last(tailBytes)))
        throw Error(
            Tr::tr("These bytes start as a whole telegram, but its length or checksum is wrong. Copy exactly one "
                   "telegram, from 68 to 16."));
    return rest.first(length);
}

} // namespace

Bytes dataOfPasted(ByteView bytes, Service service) {
    const std::optional<ByteView> body = bodyOf(bytes);
    if (!body)
        return {bytes.begin(), bytes.end()};
    constexpr int hasSapBit = 7;
    const bool hasSaps =
        body->size() >= Data && bitSet((*body)[Destination], hasSapBit) && bitSet((*body)[Source], hasSapBit);
    const BodyByte slaveSap = service == Service::SlaveDiag ? SourceSap : DestinationSap;
    if (!hasSaps || (*body)[slaveSap] != int(service)) {
        const QString wanted = service == Service::SlaveDiag ? Tr::tr("a slave's answer to Slave_Diag")
                               : service == Service::SetPrm  ? u"Set_Prm"_s
                                                             : u"Chk_Cfg"_s;
        throw Error(Tr::tr("These bytes are a whole telegram, but not %1.", wanted));
    }
    return {body->begin() + Data, body->end()};
}

} // namespace pb::gsd
