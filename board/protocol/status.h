// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

struct Version {
    int major = 0;
    int minor = 0;

    static Version fromWord(uint16_t word) { return {highByte(word), lowByte(word)}; }

    QString text() const { return u"%1.%2"_s.arg(major).arg(minor); }

    auto operator<=>(const Version&) const = default;
};

struct Counter {
    int value = 0;
    bool overflowed = false;

    static Counter fromWord(uint16_t word) { return {word & 0x7FFF, bitSet(word, 15)}; }

    QString text() const;
    bool operator==(const Counter&) const = default;
};

struct Reading {
    int now = 0, min = 0, max = 0;
};

struct DeviceStatus {
    int vendorId = 0;
    std::array<uint16_t, 6> id{};
    int hardwareVersion = 0, bootParameterVersion = 0;
    Version workingVersion, bootVersion;
    Firmware firmware = Firmware::Working;
    uint16_t state = 0; ///< SYS_STATE.
    Counter restarts;
    Reading voltageMv, temperatureC;
    BoardTime clock;

    QString idText() const;
    /// The fault bits of `state` in words.
    QStringList faults() const;
};

/// The codes of MASTER_OPCTRL and SELF_OPSTAT.
enum class Mode { Unknown, Offline, Stop, Clear, Operate };
enum class HostConfiguration { None, Refused, Accepted };
enum class LocalConfiguration { None, Invalid, Waiting, Running };
enum class RedundancyState { Init, Primary, Backup, Failed };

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

enum class SlaveState { Diagnosis, WaitPrm, WaitCfg, DataExchange };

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
Mode modeFromWord(uint16_t operationState);

/// Why the project's layout must not be applied to this board's data. Empty if it may.
QStringList layoutMismatch(const MasterStatus& master, const Configuration& configuration);

/// "operate" and so on, in the order of Mode.
QString modeKey(Mode mode);
QString modeName(Mode mode);
/// What the mode does to the outputs.
QString modeEffect(Mode mode);
/// The same for a confirmation, naming the project's slaves whose outputs would stay on. `configuration` may be null.
QString modeWarning(Mode mode, const Configuration* configuration);
QString stateKey(SlaveState state);
QString stateName(SlaveState state);

} // namespace pb::board
