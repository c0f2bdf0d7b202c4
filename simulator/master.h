// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/memory.h"
#include "simulator/station.h"

#include <random>

namespace pb::simulator {

/// One slave as a configuration frame describes it.
struct SlaveEntry {
    int address = 0;
    Bytes setPrm, chkCfg;
    int inputBytes = 0, outputBytes = 0;
    Milliseconds class1Timeout = 0ms;

    /// Empty unless the frame's data words are consistent.
    static std::optional<SlaveEntry> decode(WordView data);
};

/// The DP master's state machine: it brings configured slaves into data exchange and keeps the status registers.
class Master {
public:
    enum Mode { Offline = 1, Stop = 2, Clear = 3, Operate = 4 };

    Master(Memory& memory, Plant& plant, const board::Profile& profile)
        : m_memory(memory), m_plant(plant), m_profile(profile) {}

    Mode mode() const { return m_mode; }

    /// Forgets the configuration.
    void reset();
    /// Takes the slaves if they fit the registers and the limits, and starts as MASTER_AUTOMOD says. `ownRegisters`,
    /// from TSA_HSA on, stand in for those in the DPRAM unless they are empty.
    bool start(const std::vector<SlaveEntry>& entries, Clock::time_point now, Words ownRegisters = {});
    /// One bus cycle.
    void cycle(Clock::time_point now);

    void requestMode(int mode, Clock::time_point now);
    void controlRedundancy(uint16_t word);
    void controlOutputs(int firstAddress, uint16_t word);
    void controlGroups(uint16_t word);
    void setAddress(ByteView request);
    /// `operation` has the frame's read (1) and write (2) bits.
    void acyclic(int address, int dpv1Class, int operation, int slot, int index, int length, ByteView data,
                 Clock::time_point now);
    /// While it is on, the master stays offline.
    void setOfflineSwitch(bool on);

    bool isConfigured() const { return m_configured; }

    bool hasSlave(int address) const;
    /// How much of the input and of the output area the configured slaves use.
    int inputImageBytes() const;
    int outputImageBytes() const;

    /// In the output image. Empty if no slave has `leastBytes`.
    std::optional<int> offsetOfLargestOutputs(int leastBytes) const;
    /// The address of one that would answer now.
    std::optional<int> firstSlaveWithClass1() const;

private:
    enum State { Diagnosis, WaitPrm, WaitCfg, DataExchange };

    enum Redundancy { Init, Primary, Backup, Failed };

    struct Slave : SlaveEntry {
        int inputOffset = 0, outputOffset = 0;
        State state = Diagnosis;
        bool outputsEnabled = true;
        bool reported = false; ///< The host holds a diagnosis that a clean one must replace.
        Clock::time_point retryAt{};
    };

    struct LateAnswer {
        Clock::time_point due;
        int address = 0, dpv1Class = 0, result = 0;
        Bytes pdu;
    };

    uint16_t setting(int address) const {
        return m_ownRegisters.empty() ? m_memory[address] : m_ownRegisters[(address - TsaHsa) / 2];
    }

    void enter(Mode mode);
    void serve(Slave& slave, Clock::time_point now);
    bool getsThrough(const Slave& slave, const Station* station);
    void leaveDataExchange(Slave& slave);
    void reportDiagnosis(Slave& slave, Station& station);
    void publish();

    int ownAddress() const { return highByte(setting(TsaHsa)); }

    bool allRunning() const;
    bool mustFallBackToClear() const;
    Redundancy configuredRole() const;
    int acyclicResult(int address, int dpv1Class);

    Memory& m_memory;
    Plant& m_plant;
    const board::Profile& m_profile;
    std::vector<Slave> m_slaves;
    Mode m_mode = Offline;
    Words m_ownRegisters;
    std::vector<LateAnswer> m_lateAnswers;
    bool m_configured = false, m_offlineSwitch = false;
    Redundancy m_redundancy = Init;
    Clock::time_point m_started, m_autoRunAt;
    std::minstd_rand m_random;
};

} // namespace pb::simulator
