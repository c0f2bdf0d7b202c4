// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "transport/serial.h"

#include <memory>

namespace pb::transport::os {

/// In any order.
std::vector<PortInfo> listSerialPorts();
/// What Linux shows of them in a folder such as /sys/class/tty.
std::vector<PortInfo> portsInSysfs(const QString& folder);
/// The name by which a port is opened. Windows finds COM10 and above only in its device namespace.
QString deviceName(const QString& port);

/// A serial port, open for reading at 8N1.
class SerialInput {
public:
    /// Throws Error with the bare cause.
    SerialInput(const QString& port, int baud);

    /// What arrives within `wait`; nothing at all once the port is gone.
    std::optional<QByteArray> read(Milliseconds wait) const;

private:
    struct Handle;

    std::shared_ptr<Handle> m_handle;
};

} // namespace pb::transport::os
