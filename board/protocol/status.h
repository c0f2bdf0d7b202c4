// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"
#include "board/protocol/registers.h"

namespace pb::board {

struct Reading {
    int now = 0, min = 0, max = 0;
};

struct DeviceStatus {
    int vendorId = 0;
    DeviceId id{};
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
    LayoutMark confirmation;             ///< The layout that a user has vouched for.
    std::optional<ConfCtrl> startedWith; ///< Empty if the register does not keep the command.

    bool exchangesData() const { return mode == Mode::Clear || mode == Mode::Operate; }

    bool isConfigured() const {
        return host == HostConfiguration::Accepted ||
               (host == HostConfiguration::None && local >= LocalConfiguration::Waiting);
    }

    bool waitsForLocalStart() const { return host == HostConfiguration::None && local == LocalConfiguration::Waiting; }

    /// It holds a configuration, but its registers do not show which.
    bool hidesConfiguration() const { return isConfigured() && !registers.areKnown(); }

    /// The measured token rotation; NaN while the master hides its baud rate.
    double cycleMs() const;
};

struct StationStatus {
    bool configured = false;
    bool online = false;
    SlaveState state = SlaveState::Diagnosis;
    Counter retries, dropouts;

    bool isRunning() const { return online && state == SlaveState::DataExchange; }
};

/// What moves for as long as the board's processor runs.
struct Heartbeat {
    BoardTime clock;
    int slaveAccesses = 0;
    bool operator==(const Heartbeat&) const = default;
};

/// All status registers at one moment.
struct Status {
    DeviceStatus device;
    MasterStatus master;
    std::array<StationStatus, stationCount> stations;

    Heartbeat heartbeat() const { return {device.clock, master.slaveAccesses}; }
};

/// The status registers as they were last read, part by part.
class StatusRegisters {
public:
    /// Throws Error if the board no longer identifies itself.
    void readIdentity(Board& board);
    /// The layout mark, the readings, the clock and the bus parameters.
    void readDevice(Board& board);
    void readMaster(Board& board);
    /// The live list and the states, and as many counters as fit the same request.
    void readStations(Board& board);
    /// The other counters, up to those of this address.
    void readCounters(Board& board, int lastAddress);
    void readAll(Board& board);

    Status decode() const;

    /// Reads from `first` up to, and not including, `end`.
    void fetch(Board& board, Address first, Address end);

    uint16_t at(Address address, int index = 0) const { return m_words[int(address) / 2 + index]; }

    WordView from(Address address) const { return WordView(m_words).subspan(int(address) / 2); }

private:
    bool runsBootFirmware() const { return Firmware(at(reg::firmwareId)) == Firmware::Boot; }

    std::array<uint16_t, int(reg::generalPipe) / 2> m_words{};
    Address m_stationsEnd = reg::dropouts;
};

/// Four reads that skip the write-only and the read-to-clear registers; the last is long and takes three requests.
Status readStatus(Board& board);
/// Whether the board's processor has moved on since `earlier`.
bool hasMovedSince(Board& board, const Heartbeat& earlier);
/// Waits for a sign of life from a master that claims to exchange data, for the profile's stall time at most.
bool isStalled(Board& board, const Status& status);

/// What one request can tell of whether Clear is safe.
struct StartConditions {
    LayoutMark mark;
    SysState state;
    MasterRegisters registers; ///< Without the slaves' part.
};

StartConditions readStartConditions(Board& board);
ConfStat readConfStat(Board& board);
OpStat readOpStat(Board& board);
MasterRegisters readMasterRegisters(Board& board);

} // namespace pb::board
