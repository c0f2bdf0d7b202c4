// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/tr.h"

#include <vector>

namespace pb::board {

/// A byte address in the board's DPRAM. Always even: the memory is 16 bits wide.
enum class Address : int {};

constexpr Address wordsAfter(Address address, int words) {
    return Address(int(address) + 2 * words);
}

constexpr int wordsBetween(Address from, Address to) {
    return (int(to) - int(from)) / 2;
}

/// The register map of chapter 3 of the board's manual.
namespace reg {
constexpr Address vendorId{0x0000}, deviceId{0x0002}, hardBootVersion{0x000E}, workFirmwareVersion{0x0010},
    firmwareId{0x0012}, bootFirmwareVersion{0x0014};
constexpr Address systemControl{0x0018}, hostTest{0x001A}, systemState{0x0026}, resetCount{0x0028}, voltage{0x002A},
    temperature{0x0030}, clock{0x0036};
constexpr Address busParameters{0x0040}, autoMode{0x0050}, configControl{0x0054}, redundancyControl{0x0056},
    operationControl{0x0058};
constexpr Address class2Timeout{0x005A}, clearMasterCounters{0x005C}, configState{0x005E}, operationState{0x0060},
    sendErrors{0x0062}, receiveErrors{0x0064}, redundancyFailures{0x0066};
constexpr Address ioUpdateTime{0x0068}, slaveAccesses{0x006A}, tokenRotation{0x006C}, longestTokenRotation{0x0070},
    dpv1State{0x0074};
constexpr Address groupConfig{0x0078}, configuredSlaves{0x007A}, clearSlaveCounters{0x0090}, syncFreezeControl{0x0092},
    slaveControl{0x0094};
constexpr Address groupState{0x00C0}, setAddressState{0x00C2}, onlineSlaves{0x00C4}, slaveStates{0x00D4},
    dropouts{0x00F4}, retries{0x01F4};
constexpr Address generalPipe{0x0300}, asyncPipes{0x0500}, masterMailbox{0x7FFE};
/// Two words of the general pipe that every slave frame overwrites, and that short commands and all replies leave
/// alone.
constexpr Address runWitness = wordsAfter(generalPipe, 10);
} // namespace reg

constexpr int pipeWords = 256;
constexpr int asyncPipeCount = 3;
constexpr int stationCount = 127;

/// As the host sees it.
enum class Access { Read, ReadWrite, Write, ReadClears };

struct RegisterInfo {
    Address address{};
    QString name; ///< The manual's.
    Access access = Access::Read;
};

/// Every register, by ascending address.
const std::vector<RegisterInfo>& registerMap();
/// Whether it lies in a gap between the registers, which end where the general pipe starts.
bool isReserved(Address address);
/// The register's name, or the area and offset that the address falls in.
QString addressName(Address address);

} // namespace pb::board
