// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

/// Where a Modbus client finds one byte of the process image.
struct RegisterHalf {
    RegisterPlace place;
    bool isHigh = false;
};

RegisterHalf halfOfByte(const Profile& profile, project::Direction direction, int imageOffset);

/// How a value of several bytes lies in its registers.
struct ModbusReading {
    /// Each register's high and low byte, with A for the value's highest and - for a byte of something else: "BA DC".
    /// Empty for a single byte.
    QString order;
    /// Whether it straddles registers or is swapped, and how to read it. Empty if it is one register as it stands.
    QString advice;
};

ModbusReading modbusReading(const Profile& profile, const project::Signal& signal, int imageOffset);
/// The advice for the values of a module that have no name, each kind once. `imageOffset` is the module's.
QString moduleAdvice(const Profile& profile, const project::Slave& slave, int position, project::Direction direction,
                     int imageOffset);

} // namespace pb::board
