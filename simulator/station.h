// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "project/project.h"
#include "simulator/devices/drive_unit.h"
#include "simulator/devices/encoder_unit.h"
#include "simulator/devices/pa_unit.h"
#include "simulator/sensors.h"

#include <set>

namespace pb::simulator {

/// A physical slave. It knows only its own GSD and plugged modules, and judges what a master sends against them.
class Station {
public:
    enum class Phase { WaitPrm, WaitCfg, DataExchange };

    /// Of `hardware`, the GSD, address and modules count; its signals shape the inputs.
    explicit Station(project::Slave hardware);

    const project::Slave& hardware() const { return m_hardware; }

    int address() const { return m_hardware.address; }

    bool isPlugged() const { return m_plugged; }

    Phase phase() const { return m_phase; }

    /// What its terminals put out.
    const Bytes& outputs() const { return m_outputs; }

    /// How often an output bit has gone on.
    qint64 outputActivations() const { return m_outputActivations; }

    int recordWrites() const { return m_recordWrites; }

    // The bus services.
    Bytes takeDiagnosis();

    bool hasNewDiagnosis() const { return m_diagnosisChanged; }

    void setParameters(ByteView prm, int master);
    void checkConfiguration(ByteView cfg);
    /// Empty outputs mean the safe state.
    Bytes exchange(ByteView outputs, double seconds);
    /// `command` has the bits of Global_Control.
    void globalControl(uint8_t command, uint8_t groups);
    bool setAddress(int address, int ident, bool lock);
    bool offersAcyclic(int dpv1Class) const;
    /// Both return the answer PDU.
    Bytes readRecord(int slot, int index, int length);
    Bytes writeRecord(int slot, int index, ByteView data);
    /// Once for each bus cycle, whether a master is there or not. Without a telegram for its watchdog time, it switches
    /// its outputs off and waits for parameters; with the watchdog off, it keeps them.
    void runWatchdog(Clock::time_point now);

    // What can happen to it in the field. Bad arguments throw Error.
    void setPlugged(bool plugged);
    void swapModule(int slot, int module);
    void raiseChannelFault(int slot, int channel, int error);
    void raiseDeviceFault(int bit);
    void clearFaults();
    void forceInputs(int offset, ByteView data);

    /// Throws Error if it is none.
    DriveUnit& drive();

    void releaseInputs() { m_forced.clear(); }

    void setForeignMaster(std::optional<int> master);

    bool hasForeignMaster() const { return m_foreignMaster.has_value(); }

    void setStaticDiagnosis(bool on);

    bool hasStaticDiagnosis() const { return m_staticDiagnosis; }

    int noisePercent = 0;
    Milliseconds recordDelay = 0ms; ///< How long a DP-V1 service takes.

private:
    struct ChannelFault {
        int position, channel, error;
        auto operator<=>(const ChannelFault&) const = default;
    };

    void release();
    void applyReceivedOutputs();
    std::optional<Milliseconds> watchdogTime() const;
    Bytes extendedDiagnosis() const;
    void fitDevice();
    Bytes liveInputs(bool isSafe, double seconds);

    bool hasSlot(int slot) const {
        return slot <= m_hardware.device().slotNumber(int(m_hardware.slots.size()) - 1) || slot == 0 ||
               (m_instrument && slot <= std::ssize(m_hardware.slots));
    }

    project::Slave m_hardware;
    Sensors m_sensors{m_hardware};
    std::optional<DriveUnit> m_drive;
    std::optional<EncoderUnit> m_encoder;
    std::optional<PaUnit> m_instrument;
    Phase m_phase = Phase::WaitPrm;
    bool m_plugged = true, m_addressLocked = false, m_diagnosisChanged = false;
    bool m_prmFault = false, m_cfgFault = false, m_notSupported = false, m_synced = false;
    bool m_staticDiagnosis = false, m_addressed = false;
    Clock::time_point m_lastAddressed;
    int m_master = 0xFF;
    std::optional<int> m_foreignMaster;
    Bytes m_prm, m_outputs, m_receivedOutputs, m_lastInputs;
    std::optional<Bytes> m_frozenInputs;
    std::map<int, uint8_t> m_forced;
    std::set<ChannelFault> m_channelFaults;
    std::set<int> m_deviceFaults;
    std::map<std::pair<int, int>, Bytes> m_records;
    int m_recordWrites = 0;
    qint64 m_outputActivations = 0;
    int m_serialNumber;
    bool m_identificationCalled = false;
};

/// The devices that are physically on the bus. It is separate from whatever a master is configured with.
using Plant = std::vector<Station>;

Plant plantOf(const project::Project& project);
/// The plugged station at this address, or null.
Station* stationAt(Plant& plant, int address);

} // namespace pb::simulator
