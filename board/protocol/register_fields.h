// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/rate.h"
#include "text/hex.h"

#include <array>

/// One small type for each register that holds more than a number, with the manual's names for its fields.

namespace pb::board {

/// `width` bits of a register, from `firstBit` upwards.
constexpr int bitField(uint16_t word, int firstBit, int width) {
    return word >> firstBit & ((1 << width) - 1);
}

constexpr uint16_t bitIf(bool set, int bit) {
    return uint16_t(set ? 1 << bit : 0);
}

/// The values of FIRM_IDNUM.
enum class Firmware : uint16_t { Boot = 0x4395, Working = 0x384D, Debug = 0x2187 };

/// WORKFIRM_VER and BOOTFIRM_VER.
struct Version {
    int major = 0;
    int minor = 0;

    static Version fromWord(uint16_t word) { return {highByte(word), lowByte(word)}; }

    QString text() const { return u"%1.%2"_s.arg(major).arg(minor); }

    auto operator<=>(const Version&) const = default;
};

/// Every register that counts in 15 bits and keeps its overflow in the 16th.
struct Counter {
    int value = 0;
    bool overflowed = false;

    static Counter fromWord(uint16_t word) { return {bitField(word, 0, 15), bitSet(word, 15)}; }

    bool operator==(const Counter&) const = default;
};

/// SYS_CTRL.
struct SysCtrl {
    bool sysReset = false;
    bool workFirmMod = false;
    bool factFirmMod = false;

    uint16_t word() const { return bitIf(sysReset, 0) | bitIf(workFirmMod, 1) | bitIf(factFirmMod, 2); }
};

/// SYS_STATE.
struct SysState {
    /// The values are bit numbers.
    enum class Fault {
        TooLowVlt,
        TooHighVlt,
        TooLowTemp,
        TooHighTemp,
        PbUartErr,
        DpramErr,
        ConfRomErr,
        LConfErr,
        SelfTestErr
    };

    uint16_t word = 0;

    bool has(Fault fault) const { return bitSet(word, int(fault)); }

    bool selfTestOk() const { return bitSet(word, 9); }

    bool operator==(const SysState&) const = default;
};

/// MASTER_AUTOMOD.
struct AutoMod {
    bool autoClear = false;   ///< PB-ConfI's AUTO STOP.
    bool autoOperate = false; ///< PB-ConfI's AUTO RUN.
    bool autoLConf = false;
    bool autoGeSafe = false;

    static AutoMod fromWord(uint16_t word) {
        return {bitSet(word, 0), bitSet(word, 1), bitSet(word, 2), bitSet(word, 3)};
    }

    uint16_t word() const {
        return bitIf(autoClear, 0) | bitIf(autoOperate, 1) | bitIf(autoLConf, 2) | bitIf(autoGeSafe, 3);
    }

    bool operator==(const AutoMod&) const = default;
};

/// MASTER_CONFCTRL.
struct ConfCtrl {
    bool lConf = false;
    bool hConf = false;
    bool redunBusDetec = false;
    bool preP = false; ///< The preferred primary master. Always set without redundancy.
    bool redunDualDp = false;

    static ConfCtrl fromWord(uint16_t word) {
        return {bitSet(word, 0), bitSet(word, 1), bitSet(word, 2), bitSet(word, 3), bitSet(word, 4)};
    }

    uint16_t word() const {
        return bitIf(lConf, 0) | bitIf(hConf, 1) | bitIf(redunBusDetec, 2) | bitIf(preP, 3) | bitIf(redunDualDp, 4);
    }

    bool isRedundant() const { return redunBusDetec || redunDualDp; }
};

/// The codes of MASTER_OPCTRL and SELF_OPSTAT.
enum class Mode { Unknown, Offline, Stop, Clear, Operate };
/// The codes of MASTER_REDUNCTRL and SELF_OPSTAT.
enum class RedundancyState { Init, Primary, Backup, Failed };
enum class HostConfiguration { None, Refused, Accepted };
enum class LocalConfiguration { None, Invalid, Waiting, Running };

/// MASTER_REDUNCTRL.
struct RedunCtrl {
    RedundancyState mode = RedundancyState::Init;
    bool forbidRecovery = false;
    bool allowRecovery = false;

    uint16_t word() const { return uint16_t(int(mode) << 3) | bitIf(forbidRecovery, 14) | bitIf(allowRecovery, 15); }
};

/// MASTER_COMCNTCLR.
struct MasterComCntClr {
    bool receiveErrors = false;
    bool sendErrors = false;

    uint16_t word() const { return bitIf(receiveErrors, 0) | bitIf(sendErrors, 1); }
};

/// MASTER_CONFSTAT.
struct ConfStat {
    HostConfiguration host = HostConfiguration::None;
    LocalConfiguration local = LocalConfiguration::None;

    /// The undefined fourth code of CONFSTAT_HOST counts as a refusal.
    static ConfStat fromWord(uint16_t word) {
        const int host = bitField(word, 2, 2);
        return {host > int(HostConfiguration::Accepted) ? HostConfiguration::Refused : HostConfiguration(host),
                LocalConfiguration(bitField(word, 0, 2))};
    }
};

/// SELF_OPSTAT.
struct OpStat {
    Mode mode = Mode::Unknown;
    RedundancyState redundancy = RedundancyState::Init;
    bool allSlaveOffline = false;

    static OpStat fromWord(uint16_t word) {
        const int mode = bitField(word, 0, 3);
        return {mode > int(Mode::Operate) ? Mode::Unknown : Mode(mode), RedundancyState(bitField(word, 3, 2)),
                bitSet(word, 5)};
    }
};

/// SYNFRZGRP_CONF. Each mask has group 1 in bit 0.
struct SynFrzGrpConf {
    uint8_t syncGroups = 0;
    uint8_t freezeGroups = 0;

    static SynFrzGrpConf fromWord(uint16_t word) { return {highByte(word), lowByte(word)}; }

    uint16_t word() const { return makeWord(syncGroups, freezeGroups); }

    bool operator==(const SynFrzGrpConf&) const = default;
};

/// SLAVE_CFG0 to 7, and SLAVE_ONLINE0 to 7: one bit for each address.
struct AddressBits {
    static constexpr int wordCount = 8;
    static constexpr int perWord = 16;

    std::array<uint16_t, wordCount> words{};

    static AddressBits fromWords(WordView words) {
        AddressBits bits;
        std::copy_n(words.begin(), wordCount, bits.words.begin());
        return bits;
    }

    bool has(int address) const { return bitSet(words[address / perWord], address % perWord); }

    void add(int address) { words[address / perWord] |= bitIf(true, address % perWord); }

    bool operator==(const AddressBits&) const = default;
};

/// SLAVE_COMCNTCLR.
struct SlaveComCntClr {
    bool retries = false;
    bool dropouts = false;

    uint16_t word() const { return bitIf(retries, 0) | bitIf(dropouts, 1); }
};

/// SLAVE_SYNFRZCTRL.
struct SynFrzCtrl {
    uint8_t groupNum = 0;
    bool freezeDisable = false;
    bool freezeEnable = false;
    bool syncDisable = false;
    bool syncEnable = false;

    uint16_t word() const {
        return groupNum | bitIf(freezeDisable, 8) | bitIf(freezeEnable, 9) | bitIf(syncDisable, 10) |
               bitIf(syncEnable, 11);
    }
};

/// SLAVE_CTRL0 to 15 and SLAVE_STATE0 to 15 have two bits for each address.
constexpr int addressesPerPairWord = 8;

/// One slave's part of SLAVE_CTRL0 to 15.
struct SlaveCtrl {
    int address = 0;
    bool outputsEnabled = false;

    int wordIndex() const { return address / addressesPerPairWord; }

    uint16_t word() const {
        const int enableBit = 2 * (address % addressesPerPairWord);
        return bitIf(outputsEnabled, enableBit) | bitIf(!outputsEnabled, enableBit + 1);
    }
};

/// The codes of SLAVE_STATE0 to 15.
enum class SlaveState { Diagnosis, WaitPrm, WaitCfg, DataExchange };

inline SlaveState slaveStateIn(WordView slaveStates, int address) {
    return SlaveState(bitField(slaveStates[address / addressesPerPairWord], 2 * (address % addressesPerPairWord), 2));
}

/// SLAVE_GSTAT.
struct SlaveGStat {
    bool syncFreezeDone = false;
    bool syncFreezeFailed = false;
    bool globalControlFailed = false;

    static SlaveGStat fromWord(uint16_t word) { return {bitSet(word, 0), bitSet(word, 1), bitSet(word, 7)}; }

    bool failed() const { return syncFreezeFailed || globalControlFailed; }
};

/// SLAVE_DIAGSTAT of a diagnosis frame: what the master made of the slave's answer.
struct DiagStat {
    bool lenOverrun = false;
    bool invalidSid = false;
    bool invalidMAddr = false;
    bool slaveLocked = false;
    bool staticDiagn = false;
    bool externDiagn = false;
    bool highAlarm = false; ///< Despite its name: the slave asks for parameters.
    bool paramConfErr = false;
    bool stationNtRdy = false;
    bool stationDExch = false; ///< An alarm during data exchange.

    static DiagStat fromWord(uint16_t word) {
        return {bitSet(word, 0), bitSet(word, 1), bitSet(word, 2), bitSet(word, 3), bitSet(word, 4),
                bitSet(word, 5), bitSet(word, 6), bitSet(word, 7), bitSet(word, 8), bitSet(word, 9)};
    }

    bool operator==(const DiagStat&) const = default;
};

/// The value of MPORT_MAILBOX that announces a command in the general pipe.
constexpr uint16_t gpPipeReq = 0x0001;

/// The registers that a download writes and that can be read back.
struct MasterRegisters {
    static constexpr int busWordCount = 9;                            ///< From TSA_HSA to MASTER_AUTOMOD.
    static constexpr int slaveWordCount = 1 + AddressBits::wordCount; ///< SYNFRZGRP_CONF and SLAVE_CFG.

    int tsa = 0; ///< The master's own address.
    int hsa = 0;
    int baudRateCode = 0;
    int gapFactor = 0;
    int retryTimes = 0;
    int tslBits = 0, tid1Bits = 0, tid2Bits = 0;
    qint64 ttrBits = 0;
    AutoMod autoMod;
    SynFrzGrpConf groups;
    AddressBits configured;

    static MasterRegisters fromWords(WordView bus, WordView slaves);
    Words busWords() const;
    Words slaveWords() const;

    static int codeOf(gsd::Rate rate) { return int(rate) + 1; }

    /// The master cannot write these registers, so after a start from its local configuration they may all read zero.
    bool areKnown() const { return baudRateCode != 0; }

    std::optional<gsd::Rate> rate() const;
    bool operator==(const MasterRegisters&) const = default;
};

} // namespace pb::board
