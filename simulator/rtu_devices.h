// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan.h"
#include "simulator/modbus_pdu.h"

namespace pb::simulator {

/// Whatever answers on a simulated serial line.
class RtuDevice {
public:
    virtual ~RtuDevice() = default;
    virtual bool answersTo(int unit) const = 0;
    virtual ModbusException handle(int unit, transport::Function function, int address, Words& values) = 0;

    /// Carries out a command of its own. False for one that it does not know.
    virtual bool control(const QString& /*command*/) { return false; }
};

/// What simulated values move by.
qint64 tenthsOfSeconds();
/// For a master-mode plan, a Modbus device at each unit that it names; for a slave-mode plan, the gateway itself.
std::unique_ptr<RtuDevice> makePlanDevices(const profinet::Plan& plan);

} // namespace pb::simulator
