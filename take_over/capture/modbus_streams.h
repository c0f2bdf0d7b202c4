// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/capture/modbus_message.h"
#include "take_over/capture/tcp_streams.h"

namespace pb::take_over {

/// Requests to a server of which the capture tells nothing, and which may have been writes.
struct Loss {
    Endpoint server;
    qint64 bytes = 0; ///< 0 where the capture joins a connection that was open before.
    PacketPlace place;
    bool lacksHandshake = false; ///< For such a connection: the capture has the handshakes of earlier ones.
};

struct TrafficHandlers {
    std::function<void(const Access&)> onAccess;
    std::function<void(const Loss&)> onLoss;
};

/// Finds Modbus in TCP streams on any port, and pairs requests with replies. It reports in the order of the requests.
/// A request counts without its reply, and a reply stands in for a lost request as far as it can. Memory is bounded.
class ModbusStreams {
public:
    explicit ModbusStreams(TrafficHandlers handlers) : m_handlers(std::move(handlers)) {}

    void add(const StreamPiece& piece);
    void finish();

private:
    /// A place in the order of all requests: one request, or a hole where the capture lacks some.
    struct Turn {
        Endpoint server;
        PacketPlace place;
        std::optional<ModbusMessage> request, reply;
        // Of a hole.
        bool isJoin = false, lacksHandshake = false, hasOnlyReplies = false, mayHideSingleWrite = false;
        qint64 missingBytes = 0;
        std::vector<ModbusMessage> strayReplies;
        bool isSettled = false;
    };

    using TurnPtr = std::shared_ptr<Turn>;

    struct Direction {
        Bytes partial;
        size_t bytesToSkip = 0; ///< The rest of a message whose middle is lost.
    };

    struct Connection {
        Endpoint server;          ///< A guess by the ports, until a message has shown it.
        bool hasMessages = false; ///< It is known to carry Modbus.
        bool hasRequests = false;
        bool usesSingleWrites = false;
        bool isJoined = false; ///< That is still to be reported.
        bool hasHandshake = false;
        qint64 earlyGapBytes = 0;
        std::array<Direction, 2> directions;
        std::deque<TurnPtr> unanswered;
        TurnPtr hole;
    };

    Connection& connectionOf(const Route& route);
    void takeBytes(Connection& connection, Direction& direction, const StreamPiece& piece);
    void takeGap(Connection& connection, Direction& direction, const StreamPiece& piece, qint64 bytes);
    void takeMessage(Connection& connection, const StreamPiece& piece, ModbusMessage message);
    void takeReply(Connection& connection, const PacketPlace& place, ModbusMessage reply);
    TurnPtr addTurn(const Connection& connection, const PacketPlace& place);
    Turn& holeOf(Connection& connection, const PacketPlace& place);
    void report(const Turn& turn) const;
    void reportRequest(const Turn& turn, const ModbusMessage& request, const ModbusMessage* reply) const;
    void reportHole(const Turn& hole) const;

    TrafficHandlers m_handlers;
    std::map<Route, Connection> m_connections; ///< By the route that starts at the lower endpoint.
    std::deque<TurnPtr> m_turns;
    bool m_sawHandshake = false; ///< Of a Modbus connection.
};

} // namespace pb::take_over
