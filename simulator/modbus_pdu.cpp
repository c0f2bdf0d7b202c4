// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/modbus_pdu.h"

namespace pb::simulator {

Bytes answerPdu(ByteView request, const RequestHandler& handle) {
    using transport::Function;
    const auto function = Function(request.empty() ? 0 : request[0]);
    const auto refuse = [&](ModbusException code) { return Bytes{uint8_t(uint8_t(function) | 0x80), uint8_t(code)}; };
    const bool multiple = function == Function::WriteCoils || function == Function::WriteRegisters;
    if (!multiple && (function < Function::ReadCoils || function > Function::WriteRegister))
        return refuse(ModbusException::Function);
    if (request.size() < 5)
        return refuse(ModbusException::Value);
    const bool bits = isBitFunction(function);
    const bool single = isWrite(function) && !multiple;
    const uint16_t operand = makeWord(request[3], request[4]);
    const size_t count = single ? 1 : operand;
    const size_t bytes = bits ? (count + 7) / 8 : 2 * count;
    if (count == 0 || bytes > 250 || request.size() != (multiple ? 6 + bytes : 5) || (multiple && request[5] != bytes))
        return refuse(ModbusException::Value);
    Words values(count, single && bits ? operand != 0 : operand);
    for (size_t i = 0; multiple && i < count; ++i)
        values[i] = bits ? bitSet(request[6 + i / 8], int(i % 8)) : makeWord(request[6 + 2 * i], request[7 + 2 * i]);
    if (const ModbusException code = handle(function, makeWord(request[1], request[2]), values);
        code != ModbusException::None)
        return refuse(code);
    if (isWrite(function))
        return {request.begin(), request.begin() + 5};
    Bytes reply{uint8_t(function), uint8_t(bytes)};
    reply.resize(2 + bytes);
    for (size_t i = 0; i < count; ++i) {
        if (bits) {
            reply[2 + i / 8] |= (values[i] & 1) << i % 8;
        } else {
            reply[2 + 2 * i] = highByte(values[i]);
            reply[3 + 2 * i] = lowByte(values[i]);
        }
    }
    return reply;
}

} // namespace pb::simulator
