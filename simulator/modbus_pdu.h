// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "transport/request.h"

#include <functional>

namespace pb::simulator {

enum class ModbusException : uint8_t { None, Function, Address, Value, Busy = 0x06, NoSuchUnit = 0x0B };

/// Carries out a request. `values` holds one entry for each register or bit: filled for a write, to fill for a read.
using RequestHandler = std::function<ModbusException(transport::Function function, int address, Words& values)>;

/// The server's half of Modbus: turns a request PDU into its reply PDU.
Bytes answerPdu(ByteView request, const RequestHandler& handle);

} // namespace pb::simulator
