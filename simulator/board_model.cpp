// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/board_model.h"

#include <cmath>

#include "board/protocol/frames.h"
#include "simulator/register_bits.h"
#include "simulator/telegram_bits.h"

namespace pb::simulator {
namespace {

constexpr uint16_t refusedCode = 1, badCheckCode = 0xFF;
constexpr uint16_t startFrameOk = 0x0A, slaveFrameOk = 0x0B, endFrameOk = 0x0C;

/// MASTER_CONFSTAT.
enum ConfStatCode : uint16_t { LocalConfErr = 1, LocalConfStop = 2, LocalConfRun = 3, HostConfErr = 4, HostConfOk = 8 };

constexpr int generalPipeWords = 256;
constexpr int storedRegisterWords = (SlaveCfg + 16 - TsaHsa) / 2;

bool isWriteOnly(int a) {
    return a == SysCtrl || a == RedunCtrl || a == OpCtrl || a == ComCntClr || a == SlaveGCtrl || a == SlaveCntClr ||
           (a >= SlaveCtrl && a < SlaveCtrl + 32);
}

bool isConfigurationRegister(int a) {
    return (a >= TsaHsa && a <= AutoMod) || a == ConfCtrl || a == C2Timeout || (a >= SynFrzConf && a < SlaveCfg + 16);
}

/// The two likeliest checks have code of their own here. The others are tested against published values instead.
Words checkOver(WordView words, const board::Profile& profile) {
    const board::Profile::Check check = profile.check;
    const bool isLikely = check == board::Profile::Check::Crc16 || check == board::Profile::Check::Crc32;
    if (!isLikely || profile.checkSwapped || profile.checkScope != board::Profile::CheckScope::Frame)
        return checkOfFrame(words, profile);
    if (check == board::Profile::Check::Crc16) {
        unsigned crc = 0xFFFF;
        for (const uint16_t word : words)
            for (int bit = 0; bit < 16; ++bit)
                crc = crc >> 1 ^ ((crc ^ word >> bit) & 1 ? 0xA001 : 0);
        return {uint16_t(crc)};
    }
    uint32_t crc = 0xFFFFFFFF;
    for (size_t pair = 0; pair < words.size(); pair += 2)
        for (const size_t i : {pair + 1, pair})
            for (int bit = 15; bit >= 0; --bit)
                crc = crc << 1 ^ (bitSet(crc, 31) != (i < words.size() && bitSet(words[i], bit)) ? 0x04C11DB7 : 0);
    return {uint16_t(crc), uint16_t(crc >> 16)};
}

} // namespace

BoardModel::BoardModel(board::Profile profile, Plant plant, QString stateFolder, Mood initialMood, uint16_t serial,
                       const Timebase& timebase)
    : mood(initialMood), m_profile(std::move(profile)), m_plant(std::move(plant)),
      m_stateFolder(std::move(stateFolder)), m_flash(Flash::load(m_stateFolder)), m_timebase(timebase),
      m_memory(m_profile, timebase), m_serial(serial), m_now(timebase.now()) {
    m_memory.restoreLog(m_flash.criticalLog);
    boot(false, false, LogEvent::PowerOn);
    m_upAt = m_now;
    m_flash.save(m_stateFolder); // Throws now if the folder is unusable.
}

void BoardModel::saveFlash() {
    m_flash.criticalLog = m_memory.criticalLog();
    try {
        m_flash.save(m_stateFolder);
    } catch (const Error&) {
        m_memory[SysState] |= 0x0040; // As a board with a failed EEPROM would say it.
    }
}

void BoardModel::cyclePower() {
    m_copy = {};
    boot(false, false, LogEvent::PowerOn);
}

void BoardModel::boot(bool wantsBootFirmware, bool orderly, LogEvent cause) {
    const uint16_t restarts = m_memory[SysResetCnt];
    const Words log = m_memory.criticalLog();
    const bool wasValid = m_flash.firmwareValid;
    m_loader.finish(orderly, m_flash);
    m_master.reset();
    m_memory.clear();
    m_memory.restoreLog(log);
    if (m_flash.firmwareValid && !wasValid)
        m_memory.log(LogEvent::FirmwareWritten);
    m_memory.log(cause);
    m_loading = Loading::Idle;
    m_judgeAt.reset();
    m_slowCommands.clear();
    hangs = false;
    ++m_statistics.boots;
    m_inBootFirmware = wantsBootFirmware || upgradeSwitch || !m_flash.firmwareValid;
    m_memory.store(0, Words{0x0D51, 0x5349, 0x4D55, 0x4C41, 0x5445, 0x4400, m_serial, 0x0301,
                            m_flash.firmwareValid ? m_flash.firmwareVersion : uint16_t(0),
                            uint16_t(m_inBootFirmware ? 0x4395 : 0x384D), 0x0102});
    m_memory.store(SysState,
                   Words{0x0200, uint16_t(cause == LogEvent::Reset ? restarts + 1 : 0), 5000, 5000, 5000, 38, 38, 38});
    m_upAt = m_now + restartTime;
    m_master.reset();
    if (!m_inBootFirmware && m_flash.registers.size() == storedRegisterWords) {
        constexpr int autoLConfBit = 2;
        for (int i = 0; i < storedRegisterWords && !mood.forgetsRegisters; ++i)
            if (isConfigurationRegister(TsaHsa + 2 * i))
                m_memory[TsaHsa + 2 * i] = m_flash.registers[i];
        m_memory[ConfStat] = LocalConfStop;
        if (bitSet(m_flash.registers[(AutoMod - TsaHsa) / 2], autoLConfBit))
            startLocally();
    }
    saveFlash();
}

bool BoardModel::isHung() const {
    const std::chrono::seconds period(mood.hangEverySeconds);
    const Clock::duration uptime = m_now - m_upAt;
    return hangs || (period > 0s && uptime >= period && uptime % period < 3s);
}

void BoardModel::updateCopy(Clock::time_point now) {
    m_copy.catchUp(m_memory, now, Milliseconds(mood.copyDelayMs));
}

void BoardModel::advance(Clock::time_point now) {
    m_now = now;
    updateCopy(now);
    if (!isRestarting() && !isHung()) {
        updateReadings();
        m_master.setOfflineSwitch(offlineSwitch);
        for (; !m_slowCommands.empty() && now >= m_slowCommands.front().due; m_slowCommands.pop_front())
            runHostCommand(m_slowCommands.front().pipe);
        if (m_judgeAt && now >= *m_judgeAt)
            judgeConfiguration();
        if (!m_inBootFirmware) {
            m_master.cycle(now);
            m_plc.scan(*this, m_master, now);
        }
        m_memory.deliver(now, mood.overwritesDiagnoses);
    }
    for (Station& station : m_plant)
        station.runWatchdog(now);
}

void BoardModel::updateReadings() {
    m_memory.updateClock();
    const double seconds = std::chrono::duration<double>(m_now - m_upAt).count();
    for (const auto& [address, value] : {std::pair<int, double>{RunVlt, 5000 + 25 * std::sin(seconds / 3)},
                                         {RunTem, 38.5 + 3 * std::sin(seconds / 40)}})
        m_memory.store(address, Words{uint16_t(value), std::min(m_memory[address + 2], uint16_t(value)),
                                      std::max(m_memory[address + 4], uint16_t(value))});
}

Words BoardModel::read(int address, int count) {
    updateCopy(m_timebase.now());
    Words words = m_copy.words(m_memory, address, count);
    for (int a = address; a < std::min<int>(address + 2 * count, SlaveOnline); a += 2) {
        if (isWriteOnly(a))
            ++m_statistics.violations;
        if (a == SlaveGStat || a == SetAddrStat)
            m_memory[a] = 0;
    }
    return words;
}

bool BoardModel::mayWrite(int a) const {
    return isWriteOnly(a) || isConfigurationRegister(a) || a == HostTest || a == SynFrzCtrl || a == MasterMailbox ||
           (a >= GeneralPipe && a < AsyncPipesEnd) ||
           (a >= m_profile.outputBase && a < m_profile.outputBase + m_profile.limits.outputBytes);
}

bool BoardModel::write(int address, WordView words) {
    for (int i = 0; i < std::ssize(words); ++i)
        if (!mayWrite(address + 2 * i)) {
            ++m_statistics.violations;
            return false;
        }
    updateCopy(m_timebase.now());
    for (const uint16_t word : words) {
        if (!isWriteOnly(address))
            m_memory[address] = word;
        if (!isHung())
            onWrite(address, word);
        address += 2;
    }
    m_memory.deliver(m_now, mood.overwritesDiagnoses);
    return true;
}

void BoardModel::onWrite(int address, uint16_t value) {
    if (address == SysCtrl && (value & sys_ctrl::sysReset))
        boot(value & sys_ctrl::factFirmMod, value & sys_ctrl::workFirmMod, LogEvent::Reset);
    if (address == MasterMailbox && value == 1 && answersPipe)
        takeCommand();
    if (m_inBootFirmware)
        return;
    if (address == ConfCtrl)
        controlConfiguration(value);
    if (address == RedunCtrl)
        m_master.controlRedundancy(value);
    if (address == OpCtrl)
        m_master.requestMode(value & op_ctrl::modeMask, m_now);
    if (address == ComCntClr && (value & com_cnt_clr::sendErrors))
        m_memory[SendErrCnt] = 0;
    if (address == ComCntClr && (value & com_cnt_clr::receiveErrors))
        m_memory[RecvErrCnt] = 0;
    if (address == SlaveCntClr && (value & slave_cnt_clr::dropouts))
        m_memory.store(SlaveLeaveDex, Words(128));
    if (address == SlaveCntClr && (value & slave_cnt_clr::retries))
        m_memory.store(SlaveRetry, Words(128));
    if (address == SynFrzCtrl)
        m_master.controlGroups(value);
    if (address >= SlaveCtrl && address < SlaveCtrl + 32)
        m_master.controlOutputs((address - SlaveCtrl) * 4, value);
}

bool BoardModel::startMaster(const std::vector<Words>& frames, Words ownRegisters) {
    std::vector<SlaveEntry> entries;
    for (const Words& frame : frames)
        if (const auto entry = SlaveEntry::decode(frame))
            entries.push_back(*entry);
    return m_master.start(entries, m_now, std::move(ownRegisters));
}

void BoardModel::startLocally() {
    const bool started = startMaster(m_flash.slaves, mood.forgetsRegisters ? m_flash.registers : Words());
    m_memory[ConfStat] = started ? LocalConfRun : LocalConfErr;
}

void BoardModel::controlConfiguration(uint16_t value) {
    if ((value & conf_ctrl::lConf) && m_memory[ConfStat] == LocalConfStop)
        startLocally();
    if ((value & conf_ctrl::hConf) && mood.keepsConfStat)
        m_judgeAt = m_now + 100ms;
    else if (value & conf_ctrl::hConf)
        judgeConfiguration();
}

void BoardModel::judgeConfiguration() {
    m_judgeAt.reset();
    const bool complete = std::exchange(m_loading, Loading::Idle) == Loading::Complete;
    const bool accepted = complete && !refusesConfigurations && startMaster(m_frames);
    m_memory[ConfStat] = accepted ? HostConfOk : HostConfErr;
    if (!accepted)
        return;
    m_flash.registers = m_memory.words(TsaHsa, storedRegisterWords);
    m_flash.slaves = m_frames;
    m_memory.log(LogEvent::Configured);
    saveFlash();
}

void BoardModel::runForeignCommand(uint16_t type, WordView data) {
    Words frame{type, uint16_t(data.size())};
    append(frame, data);
    append(frame, checkOver(frame, m_profile));
    m_memory.store(GeneralPipe, frame);
    runCommand(m_memory.words(GeneralPipe, generalPipeWords));
    m_memory.deliver(m_now, mood.overwritesDiagnoses);
}

void BoardModel::takeCommand() {
    Words pipe = m_memory.words(GeneralPipe, generalPipeWords);
    if (mood.pipeDelayMs == 0) {
        runHostCommand(pipe);
        return;
    }
    const Clock::time_point start = m_slowCommands.empty() ? m_timebase.now() : m_slowCommands.back().due;
    m_slowCommands.push_back({start + Milliseconds(mood.pipeDelayMs), std::move(pipe)});
}

void BoardModel::runHostCommand(const Words& pipe) {
    if (runCommand(pipe))
        ++m_statistics.commands[pipe[0]];
}

bool BoardModel::runCommand(const Words& pipe) {
    const uint16_t type = pipe[0];
    if (type == 0 || type >= replyTypeBit)
        return false;
    const size_t end = 2 + pipe[1];
    const Words check = checkOver(WordView(pipe).first(std::min(end, pipe.size())), m_profile);
    const bool intact =
        end + check.size() <= pipe.size() && std::equal(check.begin(), check.end(), pipe.begin() + ptrdiff_t(end));
    if (!intact && mood.ignoresBadFrames)
        return false;
    const uint16_t codeIfDamaged = mood.hasOneErrorCode ? refusedCode : badCheckCode;
    Words reply = intact ? replyTo(type, WordView(pipe).subspan(2, pipe[1])) : Words{codeIfDamaged};
    reply.insert(reply.begin(), {uint16_t((type == SelfTestFrame ? uint16_t(SelfTestReplyFrame) : type) | replyTypeBit),
                                 uint16_t(reply.size())});
    if (m_profile.checkReplies)
        append(reply, checkOver(reply, m_profile));
    m_memory.store(GeneralPipe, reply);
    return intact;
}

Words BoardModel::replyTo(uint16_t type, WordView data) {
    if (m_inBootFirmware != (type == FirmwareFrame))
        return {refusedCode};
    if (type == FirmwareFrame && data.size() > 2 && data[0] == 0) {
        const uint16_t code =
            m_loader.take(data[1], pipeBytes(data.subspan(2), 2 * (data.size() - 2)), m_profile.fragmentBytes, m_flash);
        if (data[1] == 0)
            saveFlash();
        return {code};
    }
    if (type == ConfigurationFrame)
        return {takeConfiguration(data)};
    if (type == CountersFrame && data.size() == 1)
        return countersOf(data[0]);
    if (type == Class1Frame || type == m_profile.class2Frame)
        return {takeAcyclic(type, data)};
    if (type == ClockFrame && data.size() == 4)
        return {m_memory.setClock(data) ? uint16_t(0) : refusedCode};
    if (type == SelfTestFrame && data.size() == 18)
        return testMemory(data);
    if (type == SelfTestReplyFrame && mood.frame8IsSelfTest)
        return testMemory(Words{0x0000, 0xFFFF, 0x5555, 0xAAAA, 0x1000, 0x2000, 0x2002, 0x2004, 0x2008, 0x2010, 0x2020,
                                0x2040, 0x2080, 0x2100, 0x2200, 0x2400, 0x2800, 0x3000});
    if (type != m_profile.setAddressFrame || !m_profile.canSetAddress || data.size() != 3)
        return {refusedCode};
    m_master.setAddress(pipeBytes(data, 5));
    return {0};
}

Words BoardModel::countersOf(int address) {
    const bool isKnown = mood.refusesUnknownSlaves ? m_master.hasSlave(address) : address < 128;
    if (!m_master.isConfigured() || !isKnown)
        return {refusedCode};
    return {0, m_memory[SlaveRetry + 2 * address], m_memory[SlaveLeaveDex + 2 * address]};
}

uint16_t BoardModel::takeConfiguration(WordView data) {
    if (m_master.mode() != Master::Offline)
        return refusedCode;
    if (std::ranges::equal(data, Words{0, 0})) {
        m_master.reset();
        if (!mood.keepsConfStat)
            m_memory[ConfStat] = 0;
        m_frames.clear();
        m_loading = Loading::Open;
        return startFrameOk;
    }
    if (m_loading != Loading::Open)
        return refusedCode;
    if (std::ranges::equal(data, Words{0xFFFF, 0xFFFF})) {
        m_loading = Loading::Complete;
        return endFrameOk;
    }
    if (!SlaveEntry::decode(data) || m_frames.size() >= 126)
        return refusedCode;
    m_frames.emplace_back(data.begin(), data.end());
    return slaveFrameOk;
}

uint16_t BoardModel::takeAcyclic(uint16_t type, WordView data) {
    using namespace acyclic_frame;
    if (data.size() < FirstData)
        return refusedCode;
    const int dpv1Class = data[Service] & classMask;
    const int operation = data[Service] >> operationShift & (reads | writes);
    const size_t length = lowByte(data[Length]);
    const size_t written = operation & writes ? length : 0;
    const bool typeFitsClass =
        (dpv1Class == 1 && type == Class1Frame) || (dpv1Class == 2 && type == m_profile.class2Frame);
    const bool sizeFitsLength = length <= dpv1::mostDataBytes && data.size() == FirstData + (written + 1) / 2;
    if (!typeFitsClass || operation == 0 || !sizeFitsLength)
        return refusedCode;
    m_master.acyclic(lowByte(data[Address]), dpv1Class, operation, highByte(data[SlotAndIndex]),
                     lowByte(data[SlotAndIndex]), int(length), pipeBytes(data.subspan(FirstData), written), m_now);
    return 0;
}

Words BoardModel::testMemory(WordView data) {
    for (int word = 4; word < 18; ++word)
        m_memory[word == 4 ? 0x1000 : word == 5 ? 0x2000 : 0x2000 + (1 << (word - 5))] = data[word];
    return {uint16_t(~data[0]), uint16_t(~data[1]), uint16_t(~data[2]), uint16_t(~data[3])};
}

} // namespace pb::simulator
