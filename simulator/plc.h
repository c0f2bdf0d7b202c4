// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/master.h"

namespace pb::simulator {

class BoardModel;

/// A controller that shares the gateway. Like a real one, its program is written for one layout: the one that it first
/// finds in Operate. It keeps those addresses whatever is downloaded later.
class Plc {
public:
    /// It writes these bytes to the start of the outputs of the slave that has the most.
    static constexpr std::array<uint8_t, 2> controlWord{0x04, 0x7F};

    /// One scan, of as much as the board's mood allows.
    void scan(BoardModel& board, const Master& master, Clock::time_point now);

    /// Where in the output image it writes, once it has started.
    std::optional<int> outputOffset() const { return m_outputOffset; }

    int answersCollected() const { return m_answersCollected; }

private:
    void usePipes(BoardModel& board, const Master& master);
    void collectAnswer(Memory& memory);
    void takeDiagnoses(Memory& memory);

    std::optional<int> m_outputOffset;
    std::optional<int> m_askedSlave;
    Clock::time_point m_nextSlowScan;
    std::array<Words, asyncPipeCount> m_diagnosesSeen;
    bool m_asksForCounters = false;
    int m_answersCollected = 0;
};

} // namespace pb::simulator
