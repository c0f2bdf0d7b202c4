// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/capture/capture_file.h"
#include "transport/request.h"

namespace pb::take_over {

/// A read or write of registers that a client asked for, and that its server was not seen to refuse.
struct Access {
    Endpoint server;
    int unit = 0;
    transport::Function function = transport::Function::ReadHolding;
    int first = 0, count = 0;
    Words words;             ///< From the first on, as far as the capture has them.
    bool isAnswered = false; ///< The capture has the server's reply.
    bool isCombined = false; ///< It is one half of function 23.
    PacketPlace place;
};

/// One Modbus/TCP message with its MBAP header. A capture may lack its end.
class ModbusMessage {
public:
    /// Tells a request from a reply, where its form does.
    enum class Form { Request, Reply, Either };

    static constexpr size_t shortestBytes = 9, readRequestBytes = 12;

    /// The length of the message that starts with these bytes, or nothing if none does. It needs `shortestBytes`.
    static std::optional<size_t> lengthAt(ByteView bytes);

    /// `kept` is its start, and has at least `shortestBytes`.
    ModbusMessage(ByteView kept, size_t length) : m_kept(kept.begin(), kept.end()), m_length(length) {}

    Form form() const;

    int transaction() const { return fieldAt(0); }

    bool isRefusal() const;
    bool isSingleWrite() const;
    /// For a request: whether the capture has enough of it to tell which registers it is about.
    bool showsRegisters() const;
    bool answers(const ModbusMessage& request) const;

    /// For a request. Empty for a function that is not about registers. `reply` may be null.
    std::vector<Access> accesses(const ModbusMessage* reply) const;
    /// For a reply: as much of its request as it gives away. Empty if that is not even its length.
    std::optional<ModbusMessage> impliedRequest() const;

    size_t length() const { return m_length; }

private:
    /// Both are 0 for what the capture lacks.
    int byteAt(size_t offset) const { return offset < m_kept.size() ? m_kept[offset] : 0; }

    int fieldAt(size_t offset) const { return makeWord(byteAt(offset), byteAt(offset + 1)); }

    int function() const;
    Words wordsFrom(size_t offset, int count) const;

    Bytes m_kept;
    size_t m_length;
};

} // namespace pb::take_over
