// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

struct Reading {
    int now = 0, min = 0, max = 0;
};

struct DeviceStatus {
    int vendorId = 0;
    std::array<uint16_t, 6> id{};
    int hardwareVersion = 0, bootParameterVersion = 0;
    Version workingVersion, bootVersion;
    Firmware firmware = Firmware::Working;
    SysState state;
    Counter restarts;
    Reading voltageMv, temperatureC;
    BoardTime clock;

    QString idText() const;
};

struct MasterStatus {
    Mode mode = Mode::Unknown;
    HostConfiguration host = HostConfiguration::None;
    LocalConfiguration local = LocalConfiguration::None;
    RedundancyState redundancy = RedundancyState::Init;
    bool allSlavesOffline = false;
    Counter sendErrors, receiveErrors, redundancyFailures;
    int ioUpdateMs = 0, slaveAccesses = 0;
    qint64 rotationBits = 0, longestRotationBits = 0;
    int class1State = 0, class2State = 0;
    MasterRegisters registers;
    LayoutMark mark;

    bool exchangesData() const { return mode == Mode::Clear || mode == Mode::Operate; }

    bool isConfigured() const {
        return host == HostConfiguration::Accepted ||
               (host == HostConfiguration::None && local >= LocalConfiguration::Waiting);
    }

    /// The measured token rotation.
    double cycleMs() const;
};

struct StationStatus {
    bool configured = false;
    bool online = false;
    SlaveState state = SlaveState::Diagnosis;
    Counter retries, dropouts;

    bool isRunning() const { return online && state == SlaveState::DataExchange; }
};

/// All status registers at one moment.
struct Status {
    DeviceStatus device;
    MasterStatus master;
    std::array<StationStatus, stationCount> stations;
};

/// Four reads that skip the write-only and the read-to-clear registers; the last is long and takes three requests.
Status readStatus(Board& board);
OpStat readOpStat(Board& board);
MasterRegisters readMasterRegisters(Board& board);

} // namespace pb::board
