// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <memory>

struct _modbus; // NOLINT(bugprone-reserved-identifier): libmodbus's own name for modbus_t.

namespace pb::transport {

struct ModbusCloser {
    void operator()(_modbus* context) const;
};

/// Closes the socket or port and frees the context.
using ModbusContext = std::unique_ptr<_modbus, ModbusCloser>;

/// Gives the whole reply `responseMs`, or with `byteMs` above 0 only its first byte.
void setTimeouts(const ModbusContext& context, long long responseMs, long long byteMs);

} // namespace pb::transport
