// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"
#include "outcome/job.h"

#include <deque>

namespace pb::simulator {

/// The simulator states the manual's addresses and decodes frames by itself, without the client's code, so that one
/// misreading cannot pass on both sides.
enum Register : int {
    WorkFirmVer = 0x10,
    FirmIdNum = 0x12,
    SysCtrl = 0x18,
    HostTest = 0x1A,
    SysState = 0x26,
    SysResetCnt = 0x28,
    RunVlt = 0x2A,
    RunTem = 0x30,
    RunTime = 0x36,
    TsaHsa = 0x40,
    BaudRate = 0x42,
    GapRetry = 0x44,
    AutoMod = 0x50,
    ConfCtrl = 0x54,
    RedunCtrl = 0x56,
    OpCtrl = 0x58,
    C2Timeout = 0x5A,
    ComCntClr = 0x5C,
    ConfStat = 0x5E,
    OpStat = 0x60,
    SendErrCnt = 0x62,
    RecvErrCnt = 0x64,
    ToErrCnt = 0x66,
    IoUpdTime = 0x68,
    SlaveAccCnt = 0x6A,
    Trr = 0x6C,
    TrrMax = 0x70,
    SynFrzConf = 0x78,
    SlaveCfg = 0x7A,
    SlaveGCtrl = 0x8E,
    SlaveCntClr = 0x90,
    SynFrzCtrl = 0x92,
    SlaveCtrl = 0x94,
    SlaveGStat = 0xC0,
    SetAddrStat = 0xC2,
    SlaveOnline = 0xC4,
    SlaveStates = 0xD4,
    SlaveLeaveDex = 0xF4,
    SlaveRetry = 0x1F4,
    GeneralPipe = 0x300,
    AsyncPipes = 0x500,
    AsyncPipesEnd = 0xB00,
    HostMailbox = 0x7FFC,
    MasterMailbox = 0x7FFE,
    MemoryEnd = 0x8000
};

enum GeneralFrameType : uint16_t {
    ConfigurationFrame = 1,
    CountersFrame = 3,
    Class1Frame = 4,
    ClockFrame = 6,
    FirmwareFrame = 7,
    SelfTestReplyFrame = 8,
    SelfTestFrame = 9
};

enum AsyncFrameType : uint16_t { DiagnosisFrame = 1, AnswerFrame = 2 };

constexpr uint16_t replyTypeBit = 0x8000;
constexpr int asyncPipeCount = 3;

constexpr int asyncPipeAt(int pipe) {
    return AsyncPipes + 0x200 * pipe;
}

/// The event numbers of the simulator's log. The real board's are unpublished.
enum class LogEvent {
    PowerOn = 0x01,
    Reset = 0x02,
    Configured = 0x03,
    FirmwareWritten = 0x04,
    ModeChanged = 0x20,
    SlaveEntered = 0x21,
    SlaveLeft = 0x22,
    ClockSet = 0x23
};

/// The board's DPRAM, with the parts of it that have a structure: clock, log, process image and asynchronous pipes.
class Memory {
public:
    Memory(const board::Profile& profile, const Timebase& timebase) : m_profile(profile), m_timebase(timebase) {}

    uint16_t& operator[](int address) { return m_words[address / 2]; }

    Words words(int address, int count) const {
        return {m_words.begin() + address / 2, m_words.begin() + address / 2 + count};
    }

    void store(int address, WordView words) { std::ranges::copy(words, m_words.begin() + address / 2); }

    void clear();
    /// Counts to 0x7FFF, then sets the overflow bit and starts again.
    void count(int address);

    Bytes outputs(int offset, int bytes) const;

    void storeInputs(int offset, ByteView bytes) { storeImage(m_profile.inputBase, offset, bytes); }

    void storeOutputs(int offset, ByteView bytes) { storeImage(m_profile.outputBase, offset, bytes); }

    void updateClock();
    bool setClock(WordView words);
    void log(LogEvent event);
    void restoreLog(WordView entries);
    /// The entries that survive a power cycle, oldest first.
    Words criticalLog() const;

    /// Only the newest diagnosis of a station waits.
    void postDiagnosis(int address, uint16_t flags, ByteView diagnosis);
    void postAnswer(int address, int dpv1Class, int result, ByteView pdu);
    /// Moves waiting frames into free pipes, or over a diagnosis that nobody has collected for a while.
    /// With `atOnce` nothing waits: a frame goes over the oldest diagnosis, however new that is.
    void deliver(Clock::time_point now, bool atOnce);

private:
    void storeImage(int base, int offset, ByteView bytes);
    std::optional<int> pipeFor(const Words& frame, Clock::time_point now, bool atOnce);

    int shiftOf(int offset) const {
        return (offset % 2 == 1) == (m_profile.firstByte == board::Profile::Half::Low) ? 8 : 0;
    }

    const board::Profile& m_profile;
    const Timebase& m_timebase;
    Words m_words = Words(MemoryEnd / 2);
    qint64 m_clockOffsetMs = 0;
    int m_nextLogEntry = 0;
    std::deque<Words> m_waiting;
    std::array<Clock::time_point, asyncPipeCount> m_deliveredAt{};
    std::array<qint64, asyncPipeCount> m_deliveryNumber{};
    qint64 m_deliveries = 0;
};

/// Bytes as pipe frames carry them: first in the low half.
Bytes pipeBytes(WordView words, size_t count);

} // namespace pb::simulator
