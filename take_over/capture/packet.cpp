// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/packet.h"

#include <QHostAddress>
#include <QtEndian>

namespace pb::take_over {
namespace {

constexpr size_t macBytes = 6, ipv4HeadBytes = 20, ipv6HeadBytes = 40, tcpHeadBytes = 20;
constexpr uint16_t ipv4Type = 0x0800, ipv6Type = 0x86DD;
constexpr uint8_t tcpProtocol = 6, synFlag = 0x02, ackFlag = 0x10;

enum Ipv4Offset {
    Ipv4Length = 2,
    Ipv4Fragment = 6,
    Ipv4Protocol = 9,
    Ipv4Check = 10,
    Ipv4Source = 12,
    Ipv4Target = 16
};

enum Ipv6Offset { Ipv6Length = 4, Ipv6Protocol = 6, Ipv6Source = 8, Ipv6Target = 24 };

enum TcpOffset {
    TcpSource = 0,
    TcpTarget = 2,
    TcpSequence = 4,
    TcpAcknowledged = 8,
    TcpHeadLength = 12,
    TcpFlags = 13,
    TcpWindow = 14
};

uint16_t bigEndianWord(ByteView bytes, size_t offset) {
    return offset + 2 <= bytes.size() ? makeWord(bytes[offset], bytes[offset + 1]) : 0;
}

ByteView after(ByteView bytes, size_t count) {
    return bytes.subspan(std::min(count, bytes.size()));
}

/// Empty unless the packet holds IP.
ByteView ipPart(LinkLayer layer, ByteView packet) {
    constexpr size_t loopbackBytes = 4, cookedTypeOffset = 14, cooked2Bytes = 20, vlanTagBytes = 4;
    if (layer == LinkLayer::RawIp || layer == LinkLayer::Loopback)
        return after(packet, layer == LinkLayer::Loopback ? loopbackBytes : 0);
    size_t typeOffset = layer == LinkLayer::Ethernet      ? 2 * macBytes
                        : layer == LinkLayer::LinuxCooked ? cookedTypeOffset
                                                          : 0;
    const auto isVlanTag = [](uint16_t type) { return type == 0x8100 || type == 0x88A8 || type == 0x9100; };
    while (layer != LinkLayer::LinuxCooked2 && isVlanTag(bigEndianWord(packet, typeOffset)))
        typeOffset += vlanTagBytes;
    const uint16_t type = bigEndianWord(packet, typeOffset);
    constexpr uint16_t pppoeType = 0x8864, mplsType = 0x8847;
    constexpr size_t pppoeBytes = 8, mplsLabelBytes = 4, bottomOfStackByte = 2;
    ByteView rest = after(packet, layer == LinkLayer::LinuxCooked2 ? cooked2Bytes : typeOffset + 2);
    if (type == pppoeType)
        return after(rest, pppoeBytes);
    for (bool isLastLabel = type != mplsType; !isLastLabel && rest.size() >= mplsLabelBytes;
         rest = after(rest, mplsLabelBytes))
        isLastLabel = bitSet(rest[bottomOfStackByte], 0);
    return type == ipv4Type || type == ipv6Type || type == mplsType ? rest : ByteView();
}

/// Fills in the addresses. Empty unless the packet holds TCP.
ByteView tcpPart(ByteView ip, TcpSegment& segment) {
    constexpr uint16_t isFragmentMask = 0x3FFF;
    const int version = ip.empty() ? 0 : ip[0] >> 4;
    const bool isIpv6 = version == 6 && ip.size() >= ipv6HeadBytes && ip[Ipv6Protocol] == tcpProtocol;
    const bool isIpv4 = version == 4 && ip.size() >= ipv4HeadBytes && ip[Ipv4Protocol] == tcpProtocol &&
                        (bigEndianWord(ip, Ipv4Fragment) & isFragmentMask) == 0;
    if (!isIpv4 && !isIpv6)
        return {};
    const size_t addressBytes = isIpv6 ? 16 : 4;
    std::ranges::copy(ip.subspan(isIpv6 ? size_t(Ipv6Source) : size_t(Ipv4Source), addressBytes),
                      segment.from.address.begin());
    std::ranges::copy(ip.subspan(isIpv6 ? size_t(Ipv6Target) : size_t(Ipv4Target), addressBytes),
                      segment.to.address.begin());
    segment.from.isIpv6 = segment.to.isIpv6 = isIpv6;
    size_t length = isIpv6 ? ipv6HeadBytes + bigEndianWord(ip, Ipv6Length) : bigEndianWord(ip, Ipv4Length);
    if (length == 0)
        length = ip.size(); // A network card that does the segmenting fills it in later.
    segment.cutBytes = length - std::min(length, ip.size());
    return after(ip.first(length - segment.cutBytes), isIpv6 ? ipv6HeadBytes : size_t(4) * (ip[0] & 0x0F));
}

constexpr uint8_t hopLimit = 64;

Bytes ipv4Head(const TcpSegment& segment) {
    constexpr size_t timeToLiveOffset = 8;
    Bytes ip(ipv4HeadBytes);
    ip[0] = 4 << 4 | ipv4HeadBytes / 4;
    qToBigEndian(uint16_t(ipv4HeadBytes + tcpHeadBytes + segment.data.size()), &ip[Ipv4Length]);
    ip[timeToLiveOffset] = hopLimit;
    ip[Ipv4Protocol] = tcpProtocol;
    std::copy_n(segment.from.address.begin(), 4, &ip[Ipv4Source]);
    std::copy_n(segment.to.address.begin(), 4, &ip[Ipv4Target]);
    uint32_t sum = 0;
    for (size_t offset = 0; offset < ipv4HeadBytes; offset += 2)
        sum += bigEndianWord(ip, offset);
    qToBigEndian(uint16_t(~(sum % 0xFFFF)), &ip[Ipv4Check]);
    return ip;
}

Bytes ipv6Head(const TcpSegment& segment) {
    constexpr size_t hopLimitOffset = 7;
    Bytes ip(ipv6HeadBytes);
    ip[0] = 6 << 4;
    qToBigEndian(uint16_t(tcpHeadBytes + segment.data.size()), &ip[Ipv6Length]);
    ip[Ipv6Protocol] = tcpProtocol;
    ip[hopLimitOffset] = hopLimit;
    std::ranges::copy(segment.from.address, &ip[Ipv6Source]);
    std::ranges::copy(segment.to.address, &ip[Ipv6Target]);
    return ip;
}

} // namespace

QString Endpoint::host() const {
    return (isIpv6 ? QHostAddress(address.data()) : QHostAddress(qFromBigEndian<quint32>(address.data()))).toString();
}

std::optional<TcpSegment> decodePacket(LinkLayer layer, ByteView packet) {
    TcpSegment segment;
    const ByteView tcp = tcpPart(ipPart(layer, packet), segment);
    if (tcp.size() < tcpHeadBytes)
        return std::nullopt;
    segment.from.port = bigEndianWord(tcp, TcpSource);
    segment.to.port = bigEndianWord(tcp, TcpTarget);
    segment.sequence = qFromBigEndian<quint32>(&tcp[TcpSequence]);
    segment.opens = (tcp[TcpFlags] & synFlag) != 0;
    if ((tcp[TcpFlags] & ackFlag) != 0)
        segment.acknowledged = qFromBigEndian<quint32>(&tcp[TcpAcknowledged]);
    const size_t headBytes = size_t(4) * (tcp[TcpHeadLength] >> 4);
    const size_t cutOptionBytes = headBytes - std::min(headBytes, tcp.size());
    segment.cutBytes -= std::min(segment.cutBytes, cutOptionBytes);
    segment.data = after(tcp, headBytes);
    return segment;
}

Bytes encodePacket(const TcpSegment& segment) {
    Bytes tcp(tcpHeadBytes);
    qToBigEndian(segment.from.port, &tcp[TcpSource]);
    qToBigEndian(segment.to.port, &tcp[TcpTarget]);
    qToBigEndian(segment.sequence, &tcp[TcpSequence]);
    qToBigEndian(segment.acknowledged.value_or(0), &tcp[TcpAcknowledged]);
    tcp[TcpHeadLength] = tcpHeadBytes / 4 << 4;
    tcp[TcpFlags] = (segment.opens ? synFlag : 0) | (segment.acknowledged ? ackFlag : 0);
    qToBigEndian(uint16_t(0xFFFF), &tcp[TcpWindow]);

    Bytes packet(2 * macBytes + 2);
    qToBigEndian(segment.to.isIpv6 ? ipv6Type : ipv4Type, &packet[2 * macBytes]);
    append(packet, segment.to.isIpv6 ? ipv6Head(segment) : ipv4Head(segment));
    append(packet, tcp);
    append(packet, segment.data);
    return packet;
}

} // namespace pb::take_over
