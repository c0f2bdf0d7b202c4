// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/master.h"
#include "simulator/register_bits.h"
#include "simulator/telegram_bits.h"

#include <bit>

namespace pb::simulator {

std::optional<SlaveEntry> SlaveEntry::decode(WordView data) {
    if (data.size() < 2)
        return std::nullopt;
    const size_t prmBytes = highByte(data[1]);
    const int address = lowByte(data[1]);
    const size_t cfgAt = 2 + (prmBytes + 1) / 2;
    if (prmBytes < gsd::standardPrmBytes || data.size() <= cfgAt)
        return std::nullopt;
    const size_t cfgBytes = lowByte(data[cfgAt]);
    const size_t ioAt = cfgAt + 1 + (cfgBytes + 1) / 2;
    if (cfgBytes == 0 || data.size() != ioAt + 2 || address > project::highestSlaveAddress)
        return std::nullopt;
    return SlaveEntry{address,
                      pipeBytes(data.subspan(2), prmBytes),
                      pipeBytes(data.subspan(cfgAt + 1), cfgBytes),
                      highByte(data[ioAt]),
                      lowByte(data[ioAt]),
                      10ms * data.back()};
}

void Master::reset() {
    enter(Offline);
    m_slaves.clear();
    m_ownRegisters.clear();
    m_lateAnswers.clear();
    m_configured = false;
    m_redundancy = Init;
    publish();
}

bool Master::start(const std::vector<SlaveEntry>& entries, Clock::time_point now, Words ownRegisters) {
    reset();
    m_ownRegisters = std::move(ownRegisters);
    const project::MasterLimits& limits = m_profile.limits;
    const int align = m_profile.packing == board::Profile::Packing::Word ? 2 : 1;
    int inputs = 0;
    int outputs = 0;
    int marked = 0;
    for (int i = 0; i < 8; ++i)
        marked += std::popcount(setting(SlaveCfg + 2 * i));
    bool valid = marked == std::ssize(entries) && marked <= limits.slaves && setting(BaudRate) >= 1 &&
                 setting(BaudRate) <= int(limits.highestRate) + 1;
    for (const SlaveEntry& entry : entries) {
        valid = valid && bitSet(setting(SlaveCfg + entry.address / 16 * 2), entry.address % 16) &&
                entry.address != ownAddress() && (m_slaves.empty() || m_slaves.back().address < entry.address);
        m_slaves.push_back({entry, inputs, outputs});
        inputs += (entry.inputBytes + align - 1) / align * align;
        outputs += (entry.outputBytes + align - 1) / align * align;
    }
    if (!valid || inputs > limits.inputBytes || outputs > limits.outputBytes) {
        m_slaves.clear();
        return false;
    }
    m_configured = true;
    m_started = m_autoRunAt = now;
    m_redundancy = configuredRole();
    const bool startsInOperate =
        (setting(AutoMod) & auto_mod::autoOperate) && !(setting(AutoMod) & auto_mod::autoClear);
    enter(startsInOperate ? Operate : Clear);
    return true;
}

bool Master::hasSlave(int address) const {
    return std::ranges::find(m_slaves, address, &Slave::address) != m_slaves.end();
}

int Master::inputImageBytes() const {
    return m_slaves.empty() ? 0 : m_slaves.back().inputOffset + m_slaves.back().inputBytes;
}

int Master::outputImageBytes() const {
    return m_slaves.empty() ? 0 : m_slaves.back().outputOffset + m_slaves.back().outputBytes;
}

bool Master::allRunning() const {
    return std::ranges::all_of(m_slaves, [](const Slave& slave) { return slave.state == DataExchange; });
}

bool Master::mustFallBackToClear() const {
    return (setting(AutoMod) & auto_mod::autoClear) && !allRunning();
}

Master::Redundancy Master::configuredRole() const {
    return setting(ConfCtrl) & conf_ctrl::preP ? Primary : Backup;
}

void Master::enter(Mode mode) {
    if (m_offlineSwitch)
        mode = Offline;
    if (mode != std::exchange(m_mode, mode))
        m_memory.log(LogEvent::ModeChanged);
    if (mode <= Stop)
        for (Slave& slave : m_slaves)
            slave.state = Diagnosis;
    publish();
}

void Master::setOfflineSwitch(bool on) {
    if (on != std::exchange(m_offlineSwitch, on))
        enter(m_mode);
}

std::optional<int> Master::offsetOfLargestOutputs(int leastBytes) const {
    const auto largest = std::ranges::max_element(m_slaves, {}, &Slave::outputBytes);
    return largest == m_slaves.end() || largest->outputBytes < leastBytes ? std::nullopt
                                                                          : std::optional(largest->outputOffset);
}

std::optional<int> Master::firstSlaveWithClass1() const {
    for (const Slave& slave : m_slaves) {
        const Station* station = stationAt(m_plant, slave.address);
        if (m_mode == Operate && slave.state == DataExchange && station && station->offersAcyclic(1))
            return slave.address;
    }
    return std::nullopt;
}

void Master::requestMode(int mode, Clock::time_point now) {
    if (mode < Offline || mode > Operate || !m_configured)
        return;
    m_autoRunAt = now + 50ms;
    enter(mode == Operate && mustFallBackToClear() ? Clear : Mode(mode));
}

void Master::controlRedundancy(uint16_t word) {
    if (!(setting(ConfCtrl) & (conf_ctrl::redunBusDetec | conf_ctrl::redunDualDp)))
        return;
    const auto wanted = Redundancy((word & redun_ctrl::stateMask) >> redun_ctrl::stateShift);
    if (wanted == Failed && m_redundancy != Failed)
        m_memory.count(ToErrCnt);
    const bool recovers = wanted == Failed && (word & redun_ctrl::allowRecovery);
    m_redundancy = wanted == Init ? configuredRole() : recovers ? Backup : wanted;
    publish();
}

void Master::leaveDataExchange(Slave& slave) {
    if (std::exchange(slave.state, Diagnosis) != DataExchange)
        return;
    m_memory.count(SlaveLeaveDex + 2 * slave.address);
    m_memory.log(LogEvent::SlaveLeft);
}

bool Master::getsThrough(const Slave& slave, const Station* station) {
    for (int attempt = 0; attempt <= lowByte(setting(GapRetry)); ++attempt) {
        if (attempt > 0 && (station || slave.state == DataExchange))
            m_memory.count(SlaveRetry + 2 * slave.address);
        if (station && int(m_random() % 100) >= station->noisePercent)
            return true;
        if (station)
            m_memory.count(RecvErrCnt);
    }
    return false;
}

void Master::reportDiagnosis(Slave& slave, Station& station) {
    using namespace slave_diag;
    Bytes bytes = station.takeDiagnosis();
    const bool foreign = bytes[MasterAddress] != noMaster && bytes[MasterAddress] != ownAddress();
    bytes[Status1] |= maskIf(foreign, masterLock); // Master_Lock comes from the master.
    const bool isStatic = bytes[Status2] & statDiag;
    const bool clean = bytes[Status1] == 0 && !isStatic;
    if (!std::exchange(slave.reported, !clean) && clean)
        return;
    const bool wrongIdent =
        bytes[IdentHigh] != slave.setPrm[set_prm::IdentHigh] || bytes[IdentLow] != slave.setPrm[set_prm::IdentLow];
    const unsigned flags = maskIf(wrongIdent, diag_stat::invalidSid) | maskIf(foreign, diag_stat::slaveLocked) |
                           maskIf(isStatic, diag_stat::staticDiagn) |
                           maskIf(bytes[Status1] & extDiag, diag_stat::externDiagn) |
                           maskIf(bytes[Status2] & prmReq, diag_stat::highAlarm) |
                           maskIf(bytes[Status1] & (prmFault | cfgFault), diag_stat::paramConfErr) |
                           maskIf(bytes[Status1] & notReady, diag_stat::stationNtRdy) |
                           maskIf(slave.state == DataExchange, diag_stat::stationDExch);
    m_memory.postDiagnosis(slave.address, uint16_t(flags), bytes);
}

void Master::serve(Slave& slave, Clock::time_point now) {
    Station* station = stationAt(m_plant, slave.address);
    if (station &&
        !station->hardware().device().rateSupported[std::clamp(setting(BaudRate) - 1, 0, gsd::rateCount - 1)])
        station = nullptr;
    ++m_memory[SlaveAccCnt];
    if (!getsThrough(slave, station) ||
        (slave.state == DataExchange && station->phase() != Station::Phase::DataExchange)) {
        leaveDataExchange(slave);
        return;
    }
    // A master keeps asking a slave with static diagnosis for its diagnosis, and exchanges no data with it.
    if (station->hasStaticDiagnosis() && station->phase() == Station::Phase::DataExchange) {
        leaveDataExchange(slave);
        if (now >= slave.retryAt) {
            slave.retryAt = now + 250ms;
            reportDiagnosis(slave, *station);
        }
        station->takeDiagnosis();
        return;
    }
    if (slave.state == Diagnosis) {
        slave.state = WaitPrm;
        slave.retryAt = {};
    } else if (slave.state != DataExchange && now >= slave.retryAt) {
        // A refused slave rests in the state where it failed, and is tried again from its parameters.
        const bool parameterise = slave.state == WaitPrm || station->phase() == Station::Phase::WaitPrm;
        if (parameterise)
            station->setParameters(slave.setPrm, ownAddress());
        else
            station->checkConfiguration(slave.chkCfg);
        if (station->phase() == Station::Phase::WaitCfg) {
            slave.state = WaitCfg;
            return;
        }
        slave.state = station->phase() == Station::Phase::DataExchange ? DataExchange
                      : parameterise                                   ? WaitPrm
                                                                       : WaitCfg;
        slave.retryAt = now + 250ms;
        if (slave.state == DataExchange)
            m_memory.log(LogEvent::SlaveEntered);
        reportDiagnosis(slave, *station);
    }
    if (slave.state != DataExchange)
        return;
    const Bytes outputs = m_mode == Operate && slave.outputsEnabled && m_redundancy == Primary
                              ? m_memory.outputs(slave.outputOffset, slave.outputBytes)
                              : Bytes();
    Bytes inputs = station->exchange(outputs, std::chrono::duration<double>(now - m_started).count());
    inputs.resize(slave.inputBytes);
    m_memory.storeInputs(slave.inputOffset, inputs);
    if (station->hasNewDiagnosis())
        reportDiagnosis(slave, *station);
}

void Master::cycle(Clock::time_point now) {
    std::erase_if(m_lateAnswers, [&](const LateAnswer& answer) {
        if (now >= answer.due)
            m_memory.postAnswer(answer.address, answer.dpv1Class, answer.result, answer.pdu);
        return now >= answer.due;
    });
    if (m_mode >= Clear) {
        for (Slave& slave : m_slaves)
            serve(slave, now);
        if (mustFallBackToClear())
            enter(Clear); // AUTO STOP wins.
        else if ((setting(AutoMod) & auto_mod::autoOperate) && now >= m_autoRunAt)
            enter(Operate);
    }
    publish();
}

void Master::publish() {
    m_memory.store(SlaveOnline, Words(8 + 16));
    const int rateIndex = std::clamp(setting(BaudRate) - 1, 0, gsd::rateCount - 1);
    const auto hears = [&](const Station& station) {
        return m_mode != Offline && station.isPlugged() && station.hardware().device().rateSupported[rateIndex];
    };
    for (const Station& station : m_plant)
        m_memory[SlaveOnline + station.address() / 16 * 2] |= int(hears(station)) << station.address() % 16;
    int bits = m_mode == Offline ? 0 : 350 + int(m_random() % 60);
    bool anyOnline = false;
    for (const Slave& slave : m_slaves) {
        m_memory[SlaveStates + slave.address / 8 * 2] |= slave.state << slave.address % 8 * 2;
        anyOnline = anyOnline || bitSet(m_memory[SlaveOnline + slave.address / 16 * 2], slave.address % 16);
        if (m_mode >= Clear)
            bits += 310 + (slave.state == DataExchange ? 11 * (slave.inputBytes + slave.outputBytes) : 0);
    }
    const bool hearsNoSlave = !anyOnline && !m_slaves.empty() && m_mode != Offline;
    m_memory[OpStat] =
        uint16_t(m_mode | m_redundancy << redun_ctrl::stateShift | maskIf(hearsNoSlave, op_stat::allSlaveOffline));
    const Words rotation{uint16_t(bits >> 16), uint16_t(bits)};
    m_memory.store(Trr, rotation);
    m_memory.store(TrrMax, std::max(rotation, m_memory.words(TrrMax, 2)));
    const int bitsPerMs = gsd::bitsPerSecond(gsd::Rate(rateIndex)) / 1000;
    m_memory[IoUpdTime] = uint16_t((bits + bitsPerMs - 1) / bitsPerMs);
}

void Master::controlOutputs(int firstAddress, uint16_t word) {
    constexpr int slavesPerWord = 8;
    for (Slave& slave : m_slaves) {
        const int index = slave.address - firstAddress;
        if (index < 0 || index >= slavesPerWord)
            continue;
        const bool enables = bitSet(word, 2 * index);
        const bool disables = bitSet(word, 2 * index + 1);
        if (enables || disables)
            slave.outputsEnabled = !disables;
    }
}

void Master::controlGroups(uint16_t word) {
    using namespace syn_frz_ctrl;
    const int number = lowByte(word);
    const int groups = m_profile.groupSelect == board::Profile::GroupSelect::Mask ? number
                       : number >= 1 && number <= 8                               ? 1 << (number - 1)
                                                                                  : 0;
    const bool isAboutSync = word & (syncDisable | syncEnable);
    const int allowed = isAboutSync ? highByte(setting(SynFrzConf)) : lowByte(setting(SynFrzConf));
    const bool ok = m_mode >= Clear && groups != 0 && (groups & ~allowed) == 0;
    m_memory[SlaveGStat] = ok ? slave_g_stat::syncFreezeDone : slave_g_stat::syncFreezeFailed;
    const unsigned command =
        maskIf(word & freezeDisable, global_control::unfreeze) | maskIf(word & freezeEnable, global_control::freeze) |
        maskIf(word & syncDisable, global_control::unsync) | maskIf(word & syncEnable, global_control::sync);
    if (ok)
        for (Station& station : m_plant)
            station.globalControl(uint8_t(command), uint8_t(groups));
}

void Master::setAddress(ByteView request) {
    enum RequestByte { OldAddress, NewAddress, IdentHigh, IdentLow, NoAddChg };

    Station* station = m_mode == Offline ? nullptr : stationAt(m_plant, request[OldAddress]);
    const bool done =
        station && station->setAddress(request[NewAddress], makeWord(request[IdentHigh], request[IdentLow]),
                                       request[NoAddChg] != 0);
    m_memory[SetAddrStat] = uint16_t(1 << (done ? m_profile.setAddressDoneBit : m_profile.setAddressFailedBit));
    publish();
}

int Master::acyclicResult(int address, int dpv1Class) {
    using namespace acyclic_frame;
    const Station* station = stationAt(m_plant, address);
    const auto slave = std::ranges::find(m_slaves, address, &Slave::address);
    if (m_mode != Operate)
        return NotInOperate;
    if (m_redundancy != Primary)
        return NotPrimary;
    if (dpv1Class == 1 && (slave == m_slaves.end() || slave->state != DataExchange))
        return NotInDataExchange;
    if (station && station->offersAcyclic(dpv1Class))
        return Answered;
    return !station || dpv1Class == 1 ? NoAnswer : ConnectionClosed;
}

void Master::acyclic(int address, int dpv1Class, int operation, int slot, int index, int length, ByteView data,
                     Clock::time_point now) {
    Station* station = stationAt(m_plant, address);
    const auto slave = std::ranges::find(m_slaves, address, &Slave::address);
    using namespace acyclic_frame;
    const int result = acyclicResult(address, dpv1Class);
    Bytes pdu;
    if (result == Answered && (operation & writes))
        pdu = station->writeRecord(slot, index, data);
    const bool writeWasRefused = !pdu.empty() && pdu.front() != dpv1::writeFunction;
    if (result == Answered && (operation & reads) && !writeWasRefused)
        pdu = station->readRecord(slot, index, operation == reads ? length : dpv1::mostDataBytes);
    if (result != Answered || station->recordDelay == 0ms) {
        m_memory.postAnswer(address, dpv1Class, result, pdu);
        return;
    }
    const Milliseconds timeout = dpv1Class == 1 ? slave->class1Timeout : 10ms * setting(C2Timeout);
    m_lateAnswers.push_back(station->recordDelay <= timeout
                                ? LateAnswer{now + station->recordDelay, address, dpv1Class, Answered, pdu}
                                : LateAnswer{now + timeout, address, dpv1Class, NotFinishedInTime});
}

} // namespace pb::simulator
