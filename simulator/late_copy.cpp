// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/late_copy.h"

namespace pb::simulator {

void LateCopy::catchUp(Memory& memory, Clock::time_point now, Milliseconds delay) {
    if (delay == 0ms) {
        *this = {};
        return;
    }
    if (m_shown.empty()) {
        m_shown = m_taken = memory.words(0, MemoryEnd / 2);
        m_takenAt = now;
    }
    const Clock::duration period = Clock::duration(delay) / 2;
    const auto periods = (now - m_takenAt) / period;
    if (periods <= 0)
        return;
    // The memory has not changed since the last call, so three copies leave what any greater number would.
    for (int copy = 0; copy < periods && copy < 3; ++copy) {
        m_shown = std::exchange(m_taken, memory.words(0, MemoryEnd / 2));
        memory[SlaveGStat] = memory[SetAddrStat] = 0;
    }
    m_takenAt += periods * period;
}

Words LateCopy::words(const Memory& memory, int address, int count) const {
    if (m_shown.empty())
        return memory.words(address, count);
    const auto first = m_shown.begin() + address / 2;
    return {first, first + count};
}

} // namespace pb::simulator
