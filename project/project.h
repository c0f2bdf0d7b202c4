// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/drive_profile.h"
#include "gsd/device_file.h"
#include "gsd/parameters.h"
#include "project/module_identity.h"
#include "project/signal.h"

#include <set>

namespace pb::project {

constexpr int highestSlaveAddress = 125;
constexpr int deliveryAddress = 126;
constexpr int groupCount = 8;

enum class MasterModel { Embedded, PbmEth30 };
enum class Redundancy { None, BusMonitoring, DualLine };
/// Bit 0 is sync, bit 1 freeze.
enum class GroupMode { Off, Sync, Freeze, Both };

struct Master {
    MasterModel model = MasterModel::PbmEth30;
    int address = 1;
    gsd::Rate rate = gsd::Rate::M1_5;
    int hsa = 126;
    bool autoRun = true;
    bool autoStop = false;
    bool startFromLocal = true;
    bool geSafeMode = false;
    int class2TimeoutMs = 2000;
    Redundancy redundancy = Redundancy::None;
    bool preferred = true;
    bool operator==(const Master&) const = default;
};

/// Times are in bit times. A value left out is worked out from the rate and the slaves.
struct BusSettings {
    std::optional<int> tslot, minTsdr, maxTsdr, tset, tqui, gap, retries, ttr;
    bool operator==(const BusSettings&) const = default;
};

/// How the gateway is reached. There is no host until the user names one, so nothing is ever dialled by default.
struct Connection {
    QString host;
    std::optional<int> port, unit; ///< The gateway profile's unless given.
    int timeoutMs = 1000;
    QString profilePath; ///< Absolute, or relative to the project file. May be empty.
    /// The gateway profile that the project carries, as XML. It serves wherever there is no such file. Without both,
    /// the built-in profile does.
    QString profileText;
    bool operator==(const Connection&) const = default;
};

struct Slot {
    int module = 0; ///< Index into the device's modules.
    gsd::ParameterValues parameters;
    std::vector<Signal> signals;
    std::set<ChannelPlace> watched; ///< Its rows of the watch table, which so follow the module wherever it goes.
    std::set<ChannelPlace> trended; ///< The same for the trends.
    ModuleIdentity identity;

    ModuleId id() const { return identity.id(); }

    void forgetViews() {
        watched.clear();
        trended.clear();
    }

    bool operator==(const Slot&) const = default;
};

/// A shared GSD that compares by content.
struct DeviceHandle {
    gsd::DeviceFilePtr file;

    bool operator==(const DeviceHandle& other) const {
        return file->id == other.file->id && file->fileName == other.file->fileName;
    }
};

/// The bytes of Set_Prm that the master makes.
enum SetPrmByte {
    StationStatusByte,
    WdFact1Byte,
    WdFact2Byte,
    MinTsdrByte,
    IdentHighByte,
    IdentLowByte,
    GroupIdentByte,
    Dpv1Status1Byte,
    Dpv1Status2Byte,
    Dpv1Status3Byte
};

/// Bit numbers in StationStatusByte.
constexpr int lockReqBit = 7, syncReqBit = 5, freezeReqBit = 4, wdOnBit = 3;
/// Bit numbers in Dpv1Status1Byte.
constexpr int dpv1EnableBit = 7, failSafeBit = 6, wdBase1msBit = 2;
/// In Dpv1Status2Byte.
constexpr int firstAlarmBit = 2;

/// What another tool sent for a slave beside Set_Prm and Chk_Cfg, where we would send something else.
struct ImportedFrame {
    std::optional<int> attributes, diagnosisBytes, dpv1Timeout10ms;
    bool operator==(const ImportedFrame&) const = default;
};

struct Slave {
    DeviceHandle gsd; ///< Never null.
    int address = 0;
    QString name;
    QString comment;
    bool dpv1 = false;
    int alarms = 0; ///< Alarm kinds switched on beyond those that the GSD presets or requires.
    bool watchdog = true;
    std::optional<int> watchdogMs;
    std::optional<int> minTsdr; ///< The bus's unless given.
    int groups = 0;
    gsd::ParameterValues parameters;
    std::vector<Slot> slots;
    gsd::KeptBits kept; ///< By SetPrmByte. Changing a setting frees its bytes.
    ImportedFrame frame;
    std::optional<devices::DriveProfile> driveProfile; ///< Unless given, the GSD tells it, or it is assumed.
    QString driveParameters; ///< The numbers of those that the user works with, as in "1-20, 1120".

    const gsd::Device& device() const { return gsd.file->device; }

    const gsd::Module& moduleAt(int position) const { return device().modules[slots[position].module]; }

    /// The parameter block at `position`, or the station's for -1.
    const gsd::ParameterBlock& blockAt(int position) const {
        return position < 0 ? device().prm : moduleAt(position).prm;
    }

    gsd::ParameterValues& valuesAt(int position) { return position < 0 ? parameters : slots[position].parameters; }

    const gsd::ParameterValues& valuesAt(int position) const {
        return position < 0 ? parameters : slots[position].parameters;
    }

    /// The encoded block at `position`, before any DP-V1 overlay.
    Bytes bytesAt(int position) const;
    /// Whether it or one of its blocks keeps bits.
    bool keepsBits() const;
    /// "Station 3 (Pump)".
    QString label() const;
    bool operator==(const Slave&) const = default;
};

/// A network as a plain value. Copies are cheap, because the device files are shared.
struct Project {
    QString name;
    Master master;
    BusSettings bus;
    Connection connection;
    std::array<GroupMode, groupCount> groups{};
    std::vector<Slave> slaves;         ///< In the order in which they were added.
    QStringList leftOut;               ///< What an import could not take over, until the user dismisses it.
    std::set<QString> trendedReadings; ///< Keys of the trends that are no channels, such as "cycle" and "3/retries".

    /// The first slave with this address, or null.
    const Slave* slaveAt(int address) const;
    /// Throws Error if there is none.
    int indexOfAddress(int address) const;
    std::vector<int> indexesByAddress() const;
    bool operator==(const Project&) const = default;
};

// The list that makes up most of each, so that an undo step can keep only what changed in it.
inline auto& partsOf(Project& project) {
    return project.slaves;
}

inline const auto& partsOf(const Project& project) {
    return project.slaves;
}

inline auto& partsOf(Slave& slave) {
    return slave.slots;
}

inline const auto& partsOf(const Slave& slave) {
    return slave.slots;
}

inline auto& partsOf(Slot& slot) {
    return slot.signals;
}

inline const auto& partsOf(const Slot& slot) {
    return slot.signals;
}

// Equal, and with the very same module in each slot.
bool isIdentical(const Slot& a, const Slot& b);
bool isIdentical(const Slave& a, const Slave& b);
bool isIdentical(const Project& a, const Project& b);

/// Where a module is now.
struct ModulePlace {
    const Slave* slave = nullptr;
    int position = 0;
};

/// Empty if the module has left the project.
std::optional<ModulePlace> placeOfModule(const Project& project, ModuleId id);

bool supportsGroupMode(const gsd::Device& device, GroupMode mode);

} // namespace pb::project
