// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/modbus_message.h"

namespace pb::take_over {
namespace {

enum FunctionCode { ReadHolding = 3, ReadInput = 4, WriteOne = 6, WriteMany = 16, WriteAndRead = 23 };

constexpr int exceptionBit = 0x80;

/// Offsets in a message. Those from First on are of a request.
enum Offset : size_t {
    Protocol = 2,
    Length = 4,
    Unit = 6,
    Code = 7,
    ReplyByteCount = 8,
    ReplyData = 9,
    First = 8,
    Count = 10,
    WriteData = 13,
    CombinedFirst = 12,
    CombinedCount = 14,
    CombinedData = 17
};

} // namespace

std::optional<size_t> ModbusMessage::lengthAt(ByteView bytes) {
    constexpr size_t longestBytes = 260;
    const size_t length = Unit + makeWord(bytes[Length], bytes[Length + 1]);
    const bool isModbus = bytes[Protocol] == 0 && bytes[Protocol + 1] == 0 && bytes[Code] != 0;
    return isModbus && length > Code && length <= longestBytes ? std::optional(length) : std::nullopt;
}

int ModbusMessage::function() const {
    return byteAt(Code) & ~exceptionBit;
}

bool ModbusMessage::isRefusal() const {
    return (byteAt(Code) & exceptionBit) != 0;
}

bool ModbusMessage::isSingleWrite() const {
    return function() == WriteOne;
}

ModbusMessage::Form ModbusMessage::form() const {
    if (isRefusal())
        return Form::Reply;
    switch (function()) {
    case ReadHolding:
    case ReadInput:
        return m_length == readRequestBytes ? Form::Request : Form::Reply;
    case WriteMany:
        return m_length == readRequestBytes ? Form::Reply : Form::Request;
    case WriteAndRead: {
        const bool mayBeReply = m_length == ReplyData + byteAt(ReplyByteCount);
        const bool mayBeRequest = m_length == CombinedData + size_t(2) * fieldAt(CombinedCount);
        return !mayBeReply ? Form::Request : mayBeRequest ? Form::Either : Form::Reply;
    }
    default:
        return Form::Either;
    }
}

bool ModbusMessage::showsRegisters() const {
    const size_t neededBytes = function() == WriteAndRead ? CombinedCount + 2 : readRequestBytes;
    return m_kept.size() >= std::min(neededBytes, m_length) || function() == ReadHolding || function() == ReadInput;
}

bool ModbusMessage::answers(const ModbusMessage& request) const {
    if (transaction() != request.transaction() || function() != request.function())
        return false;
    if (isRefusal())
        return true;
    if (function() == WriteOne || function() == WriteMany)
        return m_kept.size() < m_length ||
               (fieldAt(First) == request.fieldAt(First) && fieldAt(Count) == request.fieldAt(Count));
    const bool reads = function() == ReadHolding || function() == ReadInput || function() == WriteAndRead;
    return !reads || m_length == ReplyData + size_t(2) * request.fieldAt(Count);
}

Words ModbusMessage::wordsFrom(size_t offset, int count) const {
    const ByteView data = ByteView(m_kept).subspan(std::min(offset, m_kept.size()));
    return transport::wordsFromWire(data.first(2 * std::min<size_t>(count, data.size() / 2)));
}

std::vector<Access> ModbusMessage::accesses(const ModbusMessage* reply) const {
    using transport::Function;
    constexpr int mostRegisters = 125;
    std::vector<Access> list;
    const auto add = [&](Function kind, int first, int count, Words words) {
        if (count > 0 && count <= mostRegisters && m_kept.size() >= readRequestBytes)
            list.push_back(
                {{}, byteAt(Unit), kind, first, count, std::move(words), reply != nullptr, function() == WriteAndRead});
    };
    const auto addRead = [&](Function kind) {
        add(kind, fieldAt(First), fieldAt(Count), reply ? reply->wordsFrom(ReplyData, fieldAt(Count)) : Words());
    };
    if (function() == ReadHolding || function() == ReadInput) {
        addRead(Function(function()));
    } else if (function() == WriteOne) {
        add(Function::WriteRegister, fieldAt(First), 1, wordsFrom(Count, 1));
    } else if (function() == WriteMany) {
        add(Function::WriteRegisters, fieldAt(First), fieldAt(Count), wordsFrom(WriteData, fieldAt(Count)));
    } else if (function() == WriteAndRead) {
        const int count = fieldAt(CombinedCount);
        add(Function::WriteRegisters, fieldAt(CombinedFirst), count, wordsFrom(CombinedData, count));
        addRead(Function::ReadHolding);
    }
    return list;
}

std::optional<ModbusMessage> ModbusMessage::impliedRequest() const {
    if (function() == ReadHolding || function() == ReadInput)
        return ModbusMessage(ByteView(m_kept).first(shortestBytes), readRequestBytes); // Its registers are unknown.
    if (isRefusal() || m_kept.size() != readRequestBytes)
        return std::nullopt;
    if (function() == WriteOne)
        return *this;
    if (function() == WriteMany)
        return ModbusMessage(m_kept, WriteData + size_t(2) * fieldAt(Count));
    return std::nullopt;
}

} // namespace pb::take_over
