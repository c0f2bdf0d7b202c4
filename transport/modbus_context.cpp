// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/modbus_context.h"

#include <modbus.h>

namespace pb::transport {

void ModbusCloser::operator()(_modbus* context) const {
    modbus_close(context);
    modbus_free(context);
}

void setTimeouts(const ModbusContext& context, long long responseMs, long long byteMs) {
    modbus_set_response_timeout(context.get(), uint32_t(responseMs / 1000), uint32_t(responseMs % 1000 * 1000));
    modbus_set_byte_timeout(context.get(), uint32_t(byteMs / 1000), uint32_t(byteMs % 1000 * 1000));
}

} // namespace pb::transport
