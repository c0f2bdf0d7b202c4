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

/// "46146", or for a bit "42049.8": the register counted from 0, as in the I/O map. `imageOffset` is the value's.
QString registerText(const Profile& profile, const project::Signal& signal, int imageOffset);
/// "46146–47" for a module's bytes. Empty if it has none.
QString registerRangeText(const Profile& profile, project::Direction direction, project::Span inImage);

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
