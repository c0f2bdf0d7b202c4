// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/station.h"

#include "gsd/identifier.h"
#include "project/device_parts.h"
#include "project/edits.h"
#include "simulator/parameter_judge.h"
#include "simulator/telegram_bits.h"

#include <bit>
#include <cmath>

namespace pb::simulator {
namespace {

constexpr int identificationIndex = 255;

Bytes paddedAscii(const QString& text, int length) {
    return toBytes(text.leftJustified(length, u' ', true).toLatin1());
}

} // namespace

Station::Station(project::Slave hardware) : m_hardware(std::move(hardware)), m_serialNumber(m_hardware.address) {
    for (int i = 0; i < std::ssize(m_hardware.slots); ++i)
        m_outputs.resize(m_outputs.size() + m_hardware.moduleAt(i).outputBytes);
    fitDevice();
    m_records[{0, 0}] = toBytes(m_hardware.device().model.left(60).toUtf8());
}

void Station::fitDevice() {
    if (m_hardware.device().family == gsd::driveFamily || !driveAxesOf(m_hardware).empty())
        m_drive.emplace(m_hardware);
    if (m_hardware.device().family == gsd::paFamily)
        m_instrument.emplace(m_hardware);
    m_encoder = EncoderUnit::fits(m_hardware) ? std::optional(EncoderUnit()) : std::nullopt;
}

DriveUnit& Station::drive() {
    if (!m_drive)
        throw Error(Tr::tr("%1 is no drive.", m_hardware.label()));
    return *m_drive;
}

Bytes Station::extendedDiagnosis() const {
    Bytes blocks;
    const gsd::Device& device = m_hardware.device();
    // Like many real devices, one that has a device block sends it always.
    if (!m_deviceFaults.empty() || (device.maxDiagBytes >= 12 && !device.diagnosisTexts.empty())) {
        constexpr uint8_t statusMessage = 0x81, wholeStation = 0, appears = 1;
        Bytes body(m_deviceFaults.empty() ? 1 : *m_deviceFaults.rbegin() / 8 + 1);
        for (const int bit : m_deviceFaults)
            body[bit / 8] |= 1 << bit % 8;
        if (device.dpv1)
            body.insert(body.begin(), {statusMessage, wholeStation, m_deviceFaults.empty() ? uint8_t(0) : appears});
        blocks.push_back(uint8_t(1 + body.size()));
        append(blocks, body);
    }
    Bytes marks;
    Bytes channels;
    for (const ChannelFault& fault : m_channelFaults) {
        int identifier = 0;
        for (int i = 0; i < fault.position; ++i)
            identifier += m_hardware.moduleAt(i).identifiers;
        identifier &= slave_diag::numberMask;
        marks.resize(std::max<size_t>(marks.size(), identifier / 8 + 1));
        marks[identifier / 8] |= 1 << identifier % 8;
        const gsd::Module& module = m_hardware.moduleAt(fault.position);
        const unsigned direction = maskIf(module.inputBytes > 0, slave_diag::inputChannel) |
                                   maskIf(module.outputBytes > 0, slave_diag::outputChannel);
        const std::vector<gsd::Identifier> identifiers = gsd::splitIdentifiers(module.cfg);
        const bool hasWords = !identifiers.empty() && identifiers.front().countsWords(module.inputBytes == 0);
        append(channels, Bytes{uint8_t(slave_diag::channelBlock | identifier), uint8_t(direction | fault.channel),
                               uint8_t((hasWords ? slave_diag::wordChannel : slave_diag::bitChannel) | fault.error)});
    }
    if (!marks.empty())
        blocks.push_back(uint8_t(slave_diag::identifierBlock | (1 + marks.size())));
    append(blocks, marks);
    append(blocks, channels);
    return blocks;
}

Bytes Station::takeDiagnosis() {
    m_diagnosisChanged = false;
    m_addressed = true;
    const Bytes extended = extendedDiagnosis();
    using namespace slave_diag;
    const bool hasFaults = !m_deviceFaults.empty() || !m_channelFaults.empty();
    const int ident = m_hardware.device().ident;
    const unsigned status1 = maskIf(m_phase != Phase::DataExchange, notReady) | maskIf(m_cfgFault, cfgFault) |
                             maskIf(hasFaults, extDiag) | maskIf(m_notSupported, notSupported) |
                             maskIf(m_prmFault, prmFault);
    const unsigned status2 = maskIf(m_phase == Phase::WaitPrm, prmReq) | maskIf(m_staticDiagnosis, statDiag) |
                             alwaysOne | maskIf(watchdogTime().has_value(), wdOn) |
                             maskIf(m_frozenInputs.has_value(), freezeMode) | maskIf(m_synced, syncMode);
    Bytes bytes{uint8_t(status1), uint8_t(status2), 0, uint8_t(m_foreignMaster.value_or(m_master)),
                highByte(ident),  lowByte(ident)};
    append(bytes, extended);
    if (const size_t limit = std::clamp(m_hardware.device().maxDiagBytes, int(FirstBlock), gsd::maxTelegramBytes);
        bytes.size() > limit) {
        // Only whole blocks are sent.
        size_t end = FirstBlock;
        while (end + blockBytes(bytes[end]) <= limit)
            end += blockBytes(bytes[end]);
        bytes.resize(end);
        bytes[Status3] = extDiagOverflow;
    }
    return bytes;
}

std::optional<Milliseconds> Station::watchdogTime() const {
    using namespace set_prm;
    if (m_phase == Phase::WaitPrm || !(m_prm[StationStatus] & wdOn))
        return std::nullopt;
    const gsd::Device& device = m_hardware.device();
    const bool base1ms =
        (device.dpv1 || device.watchdog1msSupported) && m_prm.size() > Dpv1Status1 && (m_prm[Dpv1Status1] & wdBase1ms);
    return (base1ms ? 1ms : 10ms) * m_prm[WdFact1] * m_prm[WdFact2];
}

void Station::runWatchdog(Clock::time_point now) {
    if (std::exchange(m_addressed, false))
        m_lastAddressed = now;
    else if (const auto time = watchdogTime(); time && now - m_lastAddressed > *time)
        release();
}

void Station::setParameters(ByteView prm, int master) {
    if (m_foreignMaster)
        return;
    release();
    const gsd::Device& device = m_hardware.device();
    const ByteView user = prm.subspan(std::min<size_t>(prm.size(), gsd::standardPrmBytes));
    m_addressed = true;
    m_cfgFault = false;
    m_notSupported = false;
    m_prmFault = prm.size() < gsd::standardPrmBytes;
    if (m_prmFault)
        return;
    using namespace set_prm;
    const uint8_t status = prm[StationStatus];
    const bool isForAnotherDevice = makeWord(prm[IdentHigh], prm[IdentLow]) != device.ident;
    const bool isTooLong = device.maxUserPrmBytes >= 0 && std::ssize(user) > device.maxUserPrmBytes;
    const bool lacksFailSafe =
        device.dpv1 && device.failSafeRequired && !user.empty() && !(prm[Dpv1Status1] & failSafe);
    const bool hasZeroWatchdog = (status & wdOn) && (prm[WdFact1] == 0 || prm[WdFact2] == 0);
    m_prmFault =
        isForAnotherDevice || isTooLong || !acceptsParameters(m_hardware, -1, user) || lacksFailSafe || hasZeroWatchdog;
    const bool lacksSync = (status & syncReq) && !device.syncSupported;
    const bool lacksFreeze = (status & freezeReq) && !device.freezeSupported;
    m_notSupported = !m_prmFault && (lacksSync || lacksFreeze);
    if (m_prmFault || m_notSupported || !(status & lockReq))
        return;
    m_prm.assign(prm.begin(), prm.end());
    if (m_drive)
        m_drive->takeUserParameters(user);
    m_master = master;
    m_phase = Phase::WaitCfg;
}

void Station::checkConfiguration(ByteView cfg) {
    if (m_phase != Phase::WaitCfg)
        return;
    m_addressed = true;
    Bytes plugged;
    for (int i = 0; i < std::ssize(m_hardware.slots); ++i)
        append(plugged, m_hardware.moduleAt(i).cfg);
    m_cfgFault = !std::ranges::equal(cfg, plugged);
    // Only now is it known which modules the rest of Set_Prm is meant for.
    ByteView rest = ByteView(m_prm).subspan(gsd::standardPrmBytes + expectedParameterBytes(m_hardware, -1));
    for (int i = 0; i < std::ssize(m_hardware.slots) && !m_cfgFault && !m_prmFault; ++i) {
        const size_t length = expectedParameterBytes(m_hardware, i);
        m_prmFault = !acceptsParameters(m_hardware, i, rest);
        rest = rest.subspan(std::min(length, rest.size()));
    }
    m_prmFault = m_prmFault || (!m_cfgFault && !rest.empty());
    if (m_cfgFault || m_prmFault)
        release();
    else
        m_phase = Phase::DataExchange;
}

Bytes Station::liveInputs(bool isSafe, double seconds) {
    Bytes inputs = m_sensors.inputs(m_outputs, seconds);
    const ByteView outputs = isSafe ? ByteView() : m_outputs;
    if (m_drive)
        m_drive->exchange(outputs, inputs, seconds);
    if (m_encoder)
        m_encoder->exchange(outputs, inputs);
    if (m_instrument)
        m_instrument->exchange(outputs, inputs);
    for (const auto& [offset, value] : m_forced)
        if (offset < std::ssize(inputs))
            inputs[offset] = value;
    return inputs;
}

void Station::applyReceivedOutputs() {
    for (size_t i = 0; i < m_outputs.size(); ++i)
        m_outputActivations += std::popcount(uint8_t(m_receivedOutputs[i] & ~m_outputs[i]));
    m_outputs = m_receivedOutputs;
}

Bytes Station::exchange(ByteView outputs, double seconds) {
    m_addressed = true;
    m_receivedOutputs.assign(outputs.begin(), outputs.end());
    m_receivedOutputs.resize(m_outputs.size());
    if (!m_synced || outputs.empty())
        applyReceivedOutputs();
    m_lastInputs = liveInputs(outputs.empty(), seconds);
    return m_frozenInputs.value_or(m_lastInputs);
}

void Station::globalControl(uint8_t command, uint8_t groups) {
    if (m_phase != Phase::DataExchange || (groups != 0 && (groups & m_prm[set_prm::GroupIdent]) == 0))
        return;
    if (command & (global_control::sync | global_control::unsync))
        m_synced = !(command & global_control::unsync);
    if ((command & global_control::sync) && m_receivedOutputs.size() == m_outputs.size())
        applyReceivedOutputs();
    if (command & (global_control::freeze | global_control::unfreeze))
        m_frozenInputs = command & global_control::unfreeze ? std::nullopt : std::optional(m_lastInputs);
}

void Station::release() {
    m_phase = Phase::WaitPrm;
    m_master = slave_diag::noMaster;
    m_synced = false;
    m_frozenInputs.reset();
    std::ranges::fill(m_outputs, 0);
    if (m_drive)
        m_drive->loseBus();
}

bool Station::setAddress(int address, int ident, bool lock) {
    if (!m_hardware.device().setAddressSupported || m_addressLocked || m_phase == Phase::DataExchange ||
        ident != m_hardware.device().ident || address > project::highestSlaveAddress)
        return false;
    release();
    m_hardware.address = address;
    m_addressLocked = lock;
    return true;
}

bool Station::offersAcyclic(int dpv1Class) const {
    const gsd::Device& device = m_hardware.device();
    if (dpv1Class == 2)
        return device.dpv1 && device.class2ReadWrite;
    return device.dpv1 && device.class1ReadWrite && m_prm.size() > gsd::standardPrmBytes &&
           (m_prm[set_prm::Dpv1Status1] & set_prm::dpv1Enable);
}

Bytes Station::readRecord(int slot, int index, int length) {
    const gsd::Device& device = m_hardware.device();
    const auto found = m_records.find({slot, index});
    Bytes data;
    if (!hasSlot(slot))
        return refusal(dpv1::readFunction, dpv1::Refusal::InvalidSlot);
    if (index == identificationIndex && device.identMaintenance) {
        if (!m_identificationCalled)
            return refusal(dpv1::readFunction, dpv1::Refusal::StateConflict);
        for (const Bytes& part :
             {Bytes{0x08, 0x00, 0xFD, 0xE8}, Bytes(10), Bytes{0xFF, 0xF0}, paddedAscii(device.orderNumber, 20),
              paddedAscii(u"SIM-%1"_s.arg(m_serialNumber, 6, 10, QChar(u'0')), 16),
              Bytes{0, 1, 'V', 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0}})
            append(data, part);
    } else if (m_drive && index == DriveUnit::recordIndex) {
        const std::optional<Bytes> answer = m_drive->takeAnswer();
        if (!answer)
            return refusal(dpv1::readFunction, dpv1::Refusal::StateConflict);
        data = *answer;
    } else if (const Bytes* record = m_instrument ? m_instrument->read(slot, index) : nullptr) {
        data = *record;
    } else if (found == m_records.end()) {
        return refusal(dpv1::readFunction, dpv1::Refusal::InvalidIndex);
    } else {
        data = found->second;
    }
    data.resize(std::min<size_t>(data.size(), length));
    data.insert(data.begin(), {dpv1::readFunction, uint8_t(slot), uint8_t(index), uint8_t(data.size())});
    return data;
}

Bytes Station::writeRecord(int slot, int index, ByteView data) {
    const gsd::Device& device = m_hardware.device();
    if (!hasSlot(slot))
        return refusal(dpv1::writeFunction, dpv1::Refusal::InvalidSlot);
    if (const int limit = std::max(device.class1MaxBytes, device.class2MaxBytes); limit > 0 && std::ssize(data) > limit)
        return refusal(dpv1::writeFunction, dpv1::Refusal::WriteLength);
    if (slot == 0 && index == 0)
        return refusal(dpv1::writeFunction, dpv1::Refusal::AccessDenied);
    if (index == identificationIndex) {
        m_identificationCalled = device.identMaintenance && std::ranges::equal(data, Bytes{0x08, 0x00, 0xFD, 0xE8});
        if (!m_identificationCalled)
            return refusal(dpv1::writeFunction, dpv1::Refusal::InvalidIndex);
    } else if (m_drive && index == DriveUnit::recordIndex) {
        if (m_drive->busyRequests > 0) {
            --m_drive->busyRequests;
            return refusal(dpv1::writeFunction, dpv1::Refusal::Busy);
        }
        if (!m_drive->takeRequest(data))
            return refusal(dpv1::writeFunction, dpv1::Refusal::InvalidRange);
        ++m_recordWrites;
    } else if (m_instrument && m_instrument->read(slot, index)) {
        using enum PaUnit::Outcome;
        const PaUnit::Outcome outcome = m_instrument->write(slot, index, data);
        if (outcome != Done)
            return refusal(dpv1::writeFunction, outcome == WrongLength ? dpv1::Refusal::WriteLength
                                                : outcome == Denied    ? dpv1::Refusal::AccessDenied
                                                                       : dpv1::Refusal::InvalidRange);
        ++m_recordWrites;
    } else {
        m_records[{slot, index}].assign(data.begin(), data.end());
        ++m_recordWrites;
    }
    return {dpv1::writeFunction, uint8_t(slot), uint8_t(index), uint8_t(data.size())};
}

void Station::setPlugged(bool plugged) {
    m_plugged = plugged;
}

void Station::setStaticDiagnosis(bool on) {
    m_staticDiagnosis = on;
    m_diagnosisChanged = true;
}

void Station::swapModule(int slot, int module) {
    project::Slave changed = m_hardware;
    replaceModule(changed, positionOfSlot(changed, slot), module);
    m_outputs = Station(changed).m_outputs;
    m_hardware = std::move(changed);
    m_sensors = Sensors(m_hardware);
    fitDevice();
    release();
}

void Station::raiseChannelFault(int slot, int channel, int error) {
    m_channelFaults.insert({positionOfSlot(m_hardware, slot), channel, error});
    m_diagnosisChanged = true;
}

void Station::raiseDeviceFault(int bit) {
    m_deviceFaults.insert(bit);
    m_diagnosisChanged = true;
}

void Station::clearFaults() {
    m_channelFaults.clear();
    m_deviceFaults.clear();
    m_staticDiagnosis = false;
    m_diagnosisChanged = true;
}

void Station::forceInputs(int offset, ByteView data) {
    if (const size_t length = m_sensors.inputs(m_outputs, 0).size(); offset + data.size() > length)
        throw Error(Tr::tr("%1 has only %n input bytes.", nullptr, length, m_hardware.label()));
    for (const uint8_t byte : data)
        m_forced[offset++] = byte;
}

void Station::setForeignMaster(std::optional<int> master) {
    m_foreignMaster = master;
    release();
}

Plant plantOf(const project::Project& project) {
    return {project.slaves.begin(), project.slaves.end()};
}

Station* stationAt(Plant& plant, int address) {
    const auto found = std::ranges::find_if(
        plant, [=](const Station& station) { return station.address() == address && station.isPlugged(); });
    return found == plant.end() ? nullptr : &*found;
}

} // namespace pb::simulator
