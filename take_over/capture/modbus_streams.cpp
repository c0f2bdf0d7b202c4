// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/modbus_streams.h"

namespace pb::take_over {
namespace {

constexpr size_t mostConnections = 8192, mostWaitingTurns = 1000, mostUnanswered = 32, mostStrayReplies = 500;

Endpoint likelyServer(const Route& route) {
    constexpr int modbusPort = 502;
    const bool isSender =
        route.from.port == modbusPort || (route.to.port != modbusPort && route.from.port < route.to.port);
    return isSender ? route.from : route.to;
}

} // namespace

ModbusStreams::Connection& ModbusStreams::connectionOf(const Route& route) {
    if (m_connections.size() > mostConnections) {
        std::erase_if(m_connections, [](const auto& entry) { return !entry.second.hasMessages; });
        if (m_connections.size() > mostConnections / 2)
            m_connections.clear();
    }
    const auto [entry, isNew] = m_connections.try_emplace(route.from < route.to ? route : Route{route.to, route.from});
    if (isNew)
        entry->second.server = likelyServer(route);
    return entry->second;
}

void ModbusStreams::add(const StreamPiece& piece) {
    Connection& connection = connectionOf(piece.route);
    Direction& direction = connection.directions[piece.route.from < piece.route.to ? 0 : 1];
    if (piece.kind == StreamPiece::Kind::Data) {
        takeBytes(connection, direction, piece);
    } else if (piece.kind == StreamPiece::Kind::Gap) {
        takeGap(connection, direction, piece, piece.gapBytes);
    } else {
        direction = {};
        connection.hasHandshake = connection.hasHandshake || piece.kind == StreamPiece::Kind::Opened;
        if (piece.route.to == connection.server || !connection.hasMessages)
            connection.isJoined = piece.kind == StreamPiece::Kind::Joined;
    }
    for (; !m_turns.empty() && (m_turns.front()->isSettled || m_turns.size() > mostWaitingTurns); m_turns.pop_front()) {
        m_turns.front()->isSettled = true;
        report(*m_turns.front());
    }
}

void ModbusStreams::finish() {
    for (const TurnPtr& turn : std::exchange(m_turns, {}))
        report(*turn);
}

void ModbusStreams::takeBytes(Connection& connection, Direction& direction, const StreamPiece& piece) {
    const size_t skipped = std::min(direction.bytesToSkip, piece.data.size());
    direction.bytesToSkip -= skipped;
    Bytes bytes = std::exchange(direction.partial, {});
    append(bytes, ByteView(piece.data).subspan(skipped));
    ByteView rest = bytes;
    while (rest.size() >= ModbusMessage::shortestBytes) {
        const std::optional<size_t> length = ModbusMessage::lengthAt(rest);
        if (!length) {
            // Other traffic, or the middle of a message. The next segment may start one.
            takeGap(connection, direction, piece, std::ssize(rest));
            return;
        }
        if (rest.size() < *length)
            break;
        if (*length >= ModbusMessage::shortestBytes)
            takeMessage(connection, piece, {rest.first(*length), *length});
        rest = rest.subspan(*length);
    }
    direction.partial.assign(rest.begin(), rest.end());
}

void ModbusStreams::takeGap(Connection& connection, Direction& direction, const StreamPiece& piece, qint64 bytes) {
    const Bytes begun = std::exchange(direction.partial, {});
    const size_t length = begun.size() < ModbusMessage::shortestBytes ? 0 : ModbusMessage::lengthAt(begun).value_or(0);
    const bool isToServer = piece.route.to == connection.server;
    if (length > 0 && (!isToServer || ModbusMessage(begun, length).showsRegisters())) {
        takeMessage(connection, piece, {begun, length});
        direction.bytesToSkip = length - begun.size();
    } else {
        bytes += std::ssize(begun);
    }
    const auto accountedFor = size_t(std::min(bytes, qint64(direction.bytesToSkip)));
    direction.bytesToSkip -= accountedFor;
    bytes -= qint64(accountedFor);
    if (bytes == 0 || piece.route.to != connection.server)
        return;
    // The bytes of a connection that has shown no Modbus yet may be anything, so they take no turn until it does.
    if (connection.hasMessages || piece.kind == StreamPiece::Kind::Gap)
        holeOf(connection, piece.place).missingBytes += bytes;
    else
        connection.earlyGapBytes += bytes;
}

ModbusStreams::TurnPtr ModbusStreams::addTurn(const Connection& connection, const PacketPlace& place) {
    return m_turns.emplace_back(std::make_shared<Turn>(Turn{connection.server, place}));
}

ModbusStreams::Turn& ModbusStreams::holeOf(Connection& connection, const PacketPlace& place) {
    if (!connection.hole || connection.hole->isSettled)
        connection.hole = addTurn(connection, place);
    connection.hole->mayHideSingleWrite = connection.usesSingleWrites || !connection.hasRequests;
    return *connection.hole;
}

void ModbusStreams::takeMessage(Connection& connection, const StreamPiece& piece, ModbusMessage message) {
    if (const ModbusMessage::Form form = message.form(); form != ModbusMessage::Form::Either)
        connection.server = form == ModbusMessage::Form::Request ? piece.route.to : piece.route.from;
    connection.hasMessages = true;
    if (const qint64 bytes = std::exchange(connection.earlyGapBytes, 0); bytes > 0)
        holeOf(connection, piece.place).missingBytes += bytes;
    if (connection.isJoined) {
        connection.isJoined = false;
        const TurnPtr join = addTurn(connection, piece.place);
        join->isJoin = join->isSettled = true;
        join->lacksHandshake = m_sawHandshake && !connection.hasHandshake;
    }
    m_sawHandshake = m_sawHandshake || connection.hasHandshake;
    if (piece.route.from == connection.server) {
        takeReply(connection, piece.place, std::move(message));
        return;
    }
    if (connection.hole)
        connection.hole->isSettled = true;
    connection.hasRequests = true;
    connection.usesSingleWrites = connection.usesSingleWrites || message.isSingleWrite();
    connection.unanswered.push_back(addTurn(connection, piece.place));
    connection.unanswered.back()->request = std::move(message);
    if (connection.unanswered.size() > mostUnanswered) {
        connection.unanswered.front()->isSettled = true;
        connection.unanswered.pop_front();
    }
}

void ModbusStreams::takeReply(Connection& connection, const PacketPlace& place, ModbusMessage reply) {
    // Some clients give all requests one transaction number. A reply is then to the latest of them.
    std::deque<TurnPtr>& unanswered = connection.unanswered;
    const auto hasSameNumber = [number = reply.transaction()](const TurnPtr& turn) {
        return turn->request && turn->request->transaction() == number;
    };
    const auto latest = std::find_if(unanswered.rbegin(), unanswered.rend(), hasSameNumber);
    const TurnPtr turn = latest == unanswered.rend() ? nullptr : *latest;
    if (turn && turn->request && reply.answers(*turn->request)) {
        for (const TurnPtr& earlier : unanswered)
            earlier->isSettled = earlier->isSettled || hasSameNumber(earlier);
        turn->reply = std::move(reply);
        std::erase_if(unanswered, hasSameNumber);
        return;
    }
    Turn& hole = holeOf(connection, place);
    if (hole.strayReplies.size() < mostStrayReplies)
        hole.strayReplies.push_back(std::move(reply));
    // Without any request of this connection, the capture cannot show a gap between them.
    hole.hasOnlyReplies = !connection.hasRequests;
}

void ModbusStreams::report(const Turn& turn) const {
    if (turn.request)
        reportRequest(turn, *turn.request, turn.reply ? &*turn.reply : nullptr);
    else
        reportHole(turn);
}

void ModbusStreams::reportRequest(const Turn& turn, const ModbusMessage& request, const ModbusMessage* reply) const {
    if (reply && reply->isRefusal())
        return;
    for (Access& access : request.accesses(reply)) {
        access.server = turn.server;
        access.place = turn.place;
        m_handlers.onAccess(access);
    }
}

void ModbusStreams::reportHole(const Turn& hole) const {
    if (hole.isJoin)
        m_handlers.onLoss({hole.server, 0, hole.place, hole.lacksHandshake});
    if (hole.missingBytes == 0 && !hole.hasOnlyReplies)
        return; // Its replies have only come before their requests.

    qint64 explainedBytes = 0;
    for (const ModbusMessage& reply : hole.strayReplies)
        if (const std::optional<ModbusMessage> request = reply.impliedRequest()) {
            explainedBytes += qint64(request->length());
            reportRequest(hole, *request, &reply);
        }
    const qint64 unexplainedBytes = hole.missingBytes - explainedBytes;
    const bool isOneRead = unexplainedBytes == ModbusMessage::readRequestBytes && !hole.mayHideSingleWrite;
    if (unexplainedBytes > 0 && !isOneRead)
        m_handlers.onLoss({hole.server, unexplainedBytes, hole.place});
}

} // namespace pb::take_over
