// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/modbus_streams.h"

namespace pb::take_over {
namespace {

using transport::Function;

/// The bytes of a Modbus/TCP message. The fields from First on are those of a request.
enum MessageByte {
    Transaction = 0,
    Protocol = 2,
    Length = 4,
    UnitByte = 6,
    FunctionByte = 7,
    First = 8,
    Count = 10,
    WriteData = 13
};

constexpr size_t shortRequestBytes = 12, readReplyData = 9, maxEarlySegments = 64, maxUnpaired = 32, maxStreams = 4096;
constexpr int maxMessageLength = 254;

int fieldAt(ByteView message, size_t offset) {
    return makeWord(message[offset], message[offset + 1]);
}

} // namespace

void ModbusStreams::add(const TcpSegment& segment) {
    if (m_streams.size() > maxStreams) {
        std::erase_if(m_streams, [](const auto& entry) { return !entry.second.carriesRequests; });
        if (m_streams.size() > maxStreams / 2)
            m_streams.clear();
    }
    const Route route{segment.from, segment.to};
    Stream& stream = m_streams[route];
    if (segment.opens && stream.next != segment.sequence + 1)
        stream = {.next = segment.sequence + 1};
    if (segment.opens || segment.data.empty())
        return;
    stream.next = stream.next.value_or(segment.sequence);
    stream.early.emplace_back(segment.sequence, Bytes(segment.data.begin(), segment.data.end()));
    takeDueSegments(route, stream);
    if (stream.early.size() > maxEarlySegments)
        skipGap(route, stream);
}

void ModbusStreams::takeDueSegments(const Route& route, Stream& stream) {
    // Sequence numbers wrap around, so only their differences count.
    const auto overlapOf = [&](uint32_t sequence) { return int32_t(stream.next.value_or(0) - sequence); };
    for (;;) {
        const auto due =
            std::ranges::find_if(stream.early, [&](const auto& entry) { return overlapOf(entry.first) >= 0; });
        if (due == stream.early.end())
            return;
        const auto [sequence, data] = std::move(*due);
        stream.early.erase(due);
        if (const int32_t seen = overlapOf(sequence); seen < std::ssize(data)) {
            stream.next = sequence + uint32_t(data.size());
            takeBytes(route, stream, ByteView(data).subspan(seen));
        }
    }
}

void ModbusStreams::skipGap(const Route& route, Stream& stream) {
    stream.next = std::ranges::min(stream.early, {}, [&](const auto& entry) {
                      return entry.first - stream.next.value_or(0);
                  }).first;
    stream.partial.clear();
    takeDueSegments(route, stream);
}

void ModbusStreams::finish() {
    for (auto& [route, stream] : m_streams)
        while (!stream.early.empty())
            skipGap(route, stream);
}

void ModbusStreams::takeBytes(const Route& route, Stream& stream, ByteView data) {
    append(stream.partial, data);
    ByteView rest = stream.partial;
    while (rest.size() > FunctionByte) {
        const int length = fieldAt(rest, Length);
        if (fieldAt(rest, Protocol) != 0 || length < 3 || length > maxMessageLength) {
            rest = {}; // Other traffic, or the middle of a message. The next segment may start one.
        } else if (std::ssize(rest) >= UnitByte + length) {
            takeMessage(route, stream, rest.first(UnitByte + length));
            rest = rest.subspan(UnitByte + length);
        } else {
            break;
        }
    }
    stream.partial = Bytes(rest.begin(), rest.end());
}

void ModbusStreams::takeMessage(const Route& route, Stream& stream, ByteView message) {
    constexpr uint8_t exceptionBit = 0x80;
    Stream& back = m_streams[{route.second, route.first}];
    const auto function = Function(message[FunctionByte]);
    const bool isRead = function == Function::ReadHolding || function == Function::ReadInput;
    if ((isRead && message.size() == shortRequestBytes) ||
        (function == Function::WriteRegisters && message.size() > shortRequestBytes))
        stream.carriesRequests = true;
    // A single write and its reply look the same. Servers have the lower port, unless other messages have told.
    const bool isRequest =
        stream.carriesRequests != back.carriesRequests ? stream.carriesRequests : route.second.port < route.first.port;
    const auto belongsToIt = [&](const Bytes& other) {
        return fieldAt(other, Transaction) == fieldAt(message, Transaction) &&
               (other[FunctionByte] & ~exceptionBit) == (message[FunctionByte] & ~exceptionBit);
    };
    // The latest first: some clients use one transaction number for all, and a reply may have been lost.
    const auto partner = std::find_if(back.unpaired.rbegin(), back.unpaired.rend(), belongsToIt);
    if (partner != back.unpaired.rend()) {
        const bool fits = isRequest ? report(route.second, message, *partner) : report(route.first, *partner, message);
        if (fits || !isRequest) {
            back.unpaired.erase(std::next(partner).base());
            return;
        }
    }
    stream.unpaired.emplace_back(message.begin(), message.end());
    if (stream.unpaired.size() > maxUnpaired)
        stream.unpaired.pop_front();
}

bool ModbusStreams::report(const Endpoint& server, ByteView request, ByteView reply) const {
    if (request.size() < shortRequestBytes || reply[FunctionByte] != request[FunctionByte])
        return false;
    const auto function = Function(request[FunctionByte]);
    const size_t dataBytes = size_t(2) * fieldAt(request, Count);
    const bool echoesHead = std::ranges::equal(reply.subspan(First), request.subspan(First, shortRequestBytes - First));
    ByteView data;
    if ((function == Function::ReadHolding || function == Function::ReadInput) &&
        reply.size() == readReplyData + dataBytes)
        data = reply.subspan(readReplyData);
    else if (function == Function::WriteRegisters && echoesHead && request.size() == WriteData + dataBytes)
        data = request.subspan(WriteData);
    else if (function == Function::WriteRegister && echoesHead)
        data = request.subspan(Count, 2);
    if (data.empty())
        return false;
    m_onAccess({server, request[UnitByte], function, fieldAt(request, First), transport::wordsFromWire(data)});
    return true;
}

} // namespace pb::take_over
