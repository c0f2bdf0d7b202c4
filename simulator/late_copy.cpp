// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/late_copy.h"

namespace pb::simulator {

void LateCopy::catchUp(const Memory& memory, Clock::time_point now, Milliseconds delay) {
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
    // The memory has not changed since the last call, so it is what each copy that was due would have held.
    m_shown = std::move(m_taken);
    m_taken = memory.words(0, MemoryEnd / 2);
    if (periods > 1)
        m_shown = m_taken;
    m_takenAt += periods * period;
}

Words LateCopy::words(const Memory& memory, int address, int count) const {
    if (m_shown.empty())
        return memory.words(address, count);
    const auto first = m_shown.begin() + address / 2;
    return {first, first + count};
}

} // namespace pb::simulator
