// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::transport {

enum class Function : uint8_t {
    ReadCoils = 1,
    ReadDiscreteInputs = 2,
    ReadHolding = 3,
    ReadInput = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16
};

constexpr bool isWrite(Function function) {
    return function > Function::ReadInput;
}

constexpr bool isBitFunction(Function function) {
    return function < Function::ReadHolding || function == Function::WriteCoil || function == Function::WriteCoils;
}

/// One Modbus request. `address` counts from 0.
struct Request {
    int unit = 1;
    Function function = Function::ReadHolding;
    int address = 0;
    int count = 1;
    Bytes data; ///< For writes: registers high byte first, or bits with the first in bit 0.

    /// The length of the data, written or read.
    int dataBytes() const { return isBitFunction(function) ? (count + 7) / 8 : 2 * count; }
};

uint16_t modbusCrc(ByteView bytes);
/// The request as it goes on a serial line, with unit and CRC.
Bytes rtuFrame(const Request& request);
QString exceptionText(int code);

/// Registers as they travel: high byte first. An odd byte is padded with 0.
Words wordsFromWire(ByteView bytes);
Bytes wordsToWire(WordView words);

} // namespace pb::transport
