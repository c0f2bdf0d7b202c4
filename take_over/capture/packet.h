// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

#include <array>
#include <optional>

namespace pb::take_over {

struct Endpoint {
    std::array<uint8_t, 16> address{}; ///< An IPv4 address fills the first four bytes.
    bool isIpv6 = false;
    uint16_t port = 0;

    QString host() const;
    auto operator<=>(const Endpoint&) const = default;
};

struct TcpSegment {
    Endpoint from, to;
    uint32_t sequence = 0;
    bool opens = false; ///< SYN.
    ByteView data;
    std::optional<uint32_t> acknowledged;
    size_t cutBytes = 0; ///< Of its data, which the capture did not keep.
};

/// How a capture's packets begin.
enum class LinkLayer { Ethernet, Loopback, LinuxCooked, LinuxCooked2, RawIp };

/// Empty for anything but an unfragmented TCP segment. Its data point into `packet`.
std::optional<TcpSegment> decodePacket(LinkLayer layer, ByteView packet);
/// An Ethernet packet. Both endpoints are of the same IP version.
Bytes encodePacket(const TcpSegment& segment);

} // namespace pb::take_over
