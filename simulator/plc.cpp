// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/plc.h"

#include "simulator/board_model.h"

namespace pb::simulator {

void Plc::scan(BoardModel& board, const Master& master, Clock::time_point now) {
    const Mood& mood = board.mood;
    if (!mood.plcWritesOutputs)
        m_outputOffset.reset();
    else if (!m_outputOffset && master.mode() == Master::Operate)
        m_outputOffset = master.offsetOfLargestOutputs(int(controlWord.size()));
    if (m_outputOffset)
        board.memory().storeOutputs(*m_outputOffset, controlWord);

    if (now < m_nextSlowScan)
        return;
    m_nextSlowScan = now + 1s;
    if (mood.plcTakesDiagnoses)
        takeDiagnoses(board.memory());
    if (m_askedSlave)
        collectAnswer(board.memory());
    if (mood.plcUsesPipes)
        usePipes(board, master);
}

void Plc::usePipes(BoardModel& board, const Master& master) {
    const uint16_t standing = board.memory()[GeneralPipe];
    // It waits for another's command, but cannot know whether a reply has been read.
    if (standing != 0 && standing < replyTypeBit)
        return;
    const std::optional<int> slave = master.firstSlaveWithClass1();
    m_asksForCounters = !m_asksForCounters;
    if (m_asksForCounters || !slave) {
        board.runForeignCommand(CountersFrame, Words{uint16_t(slave.value_or(0))});
        return;
    }
    constexpr uint16_t readInClass1 = 0x0005, slot0Index0 = 0x0000, bytesToRead = 8;
    board.runForeignCommand(Class1Frame, Words{uint16_t(*slave), readInClass1, slot0Index0, bytesToRead});
    m_askedSlave = slave;
}

void Plc::collectAnswer(Memory& memory) {
    constexpr uint16_t answered = 0, readOfSlot0 = 0x005E;
    const Words expected{makeWord(*std::exchange(m_askedSlave, {}), 1), answered, readOfSlot0};
    for (int pipe = 0; pipe < asyncPipeCount; ++pipe) {
        const int address = asyncPipeAt(pipe);
        if (memory[address] == AnswerFrame && memory.words(address + 4, int(expected.size())) == expected) {
            memory[address] = 0;
            ++m_answersCollected;
            return;
        }
    }
}

/// Each is acknowledged in the scan after the one that found it.
void Plc::takeDiagnoses(Memory& memory) {
    constexpr int headWords = 8;
    for (int pipe = 0; pipe < asyncPipeCount; ++pipe) {
        const Words head = memory.words(asyncPipeAt(pipe), headWords);
        if (head == std::exchange(m_diagnosesSeen[pipe], head) && head.front() == DiagnosisFrame)
            memory[asyncPipeAt(pipe)] = 0;
    }
}

} // namespace pb::simulator
