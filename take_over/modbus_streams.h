// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/packet.h"
#include "transport/request.h"

#include <deque>
#include <functional>
#include <map>

namespace pb::take_over {

/// A read or write of registers that its server carried out.
struct Access {
    Endpoint server;
    int unit = 0;
    transport::Function function = transport::Function::ReadHolding;
    int first = 0;
    Words words;
};

using AccessHandler = std::function<void(const Access&)>;

/// Puts TCP streams together again, finds Modbus in them on any port, and pairs requests with replies. Its memory is
/// bounded.
class ModbusStreams {
public:
    explicit ModbusStreams(AccessHandler onAccess) : m_onAccess(std::move(onAccess)) {}

    void add(const TcpSegment& segment);
    /// Reads on past segments that never came.
    void finish();

private:
    using Route = std::pair<Endpoint, Endpoint>;

    struct Stream {
        std::optional<uint32_t> next; ///< The sequence number that is due.
        std::vector<std::pair<uint32_t, Bytes>> early;
        Bytes partial;
        std::deque<Bytes> unpaired;   ///< Whole messages, with their MBAP header.
        bool carriesRequests = false; ///< As far as a message has shown it.
    };

    void takeDueSegments(const Route& route, Stream& stream);
    void skipGap(const Route& route, Stream& stream);
    void takeBytes(const Route& route, Stream& stream, ByteView data);
    void takeMessage(const Route& route, Stream& stream, ByteView message);
    bool report(const Endpoint& server, ByteView request, ByteView reply) const;

    AccessHandler m_onAccess;
    std::map<Route, Stream> m_streams;
};

} // namespace pb::take_over
