// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

/// The DP standard's bytes, masks and codes as the simulated master and slaves use them. They are stated apart from the
/// client's, so that one misreading cannot pass on both sides.
namespace pb::simulator {

constexpr unsigned maskIf(bool isSet, unsigned mask) {
    return isSet ? mask : 0;
}

namespace set_prm {
enum Byte : size_t { StationStatus, WdFact1, WdFact2, MinTsdr, IdentHigh, IdentLow, GroupIdent, Dpv1Status1 };

constexpr uint8_t wdOn = 0x08, freezeReq = 0x10, syncReq = 0x20, lockReq = 0x80; // Station_status
constexpr uint8_t wdBase1ms = 0x04, failSafe = 0x40, dpv1Enable = 0x80;          // DPV1_Status_1
} // namespace set_prm

namespace slave_diag {
enum Byte : size_t { Status1, Status2, Status3, MasterAddress, IdentHigh, IdentLow, FirstBlock };

// Station_status_1
constexpr uint8_t notReady = 0x02, cfgFault = 0x04, extDiag = 0x08, notSupported = 0x10, prmFault = 0x40,
                  masterLock = 0x80;
// Station_status_2
constexpr uint8_t prmReq = 0x01, statDiag = 0x02, alwaysOne = 0x04, wdOn = 0x08, freezeMode = 0x10, syncMode = 0x20;
constexpr uint8_t extDiagOverflow = 0x80; // Station_status_3
constexpr uint8_t noMaster = 0xFF;

// A block's first byte: its kind, and its length or a channel's identifier.
constexpr uint8_t kindMask = 0xC0, identifierBlock = 0x40, channelBlock = 0x80, numberMask = 0x3F;
constexpr uint8_t inputChannel = 0x40, outputChannel = 0x80, bitChannel = 0x20, wordChannel = 0xA0;

constexpr size_t blockBytes(uint8_t header) {
    constexpr size_t channelBlockBytes = 3;
    return (header & kindMask) == channelBlock ? channelBlockBytes : header & numberMask;
}
} // namespace slave_diag

namespace global_control {
constexpr uint8_t unfreeze = 0x04, freeze = 0x08, unsync = 0x10, sync = 0x20;
} // namespace global_control

namespace dpv1 {
constexpr uint8_t readFunction = 0x5E, writeFunction = 0x5F;
constexpr int mostDataBytes = 240;

/// Error_Code_1.
enum class Refusal : uint8_t {
    InvalidIndex = 0xB0,
    WriteLength = 0xB1,
    InvalidSlot = 0xB2,
    StateConflict = 0xB5,
    AccessDenied = 0xB6,
    InvalidRange = 0xB7,
    Busy = 0xC2
};

inline Bytes refusal(uint8_t function, Refusal reason) {
    constexpr uint8_t errorFlag = 0x80, decodeAsDpv1 = 0x80;
    return {uint8_t(function | errorFlag), decodeAsDpv1, uint8_t(reason), 0};
}
} // namespace dpv1

} // namespace pb::simulator
