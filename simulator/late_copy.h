// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/memory.h"

namespace pb::simulator {

/// A gateway that answers reads from a copy of the DPRAM. It takes one at each half of the delay, and shows it from
/// the next on. So a read is always late, and a state that lasts only a moment may never show.
class LateCopy {
public:
    /// Call it before each read and before each change of `memory`. A delay of zero switches the copy off.
    void catchUp(const Memory& memory, Clock::time_point now, Milliseconds delay);
    Words words(const Memory& memory, int address, int count) const;

private:
    Words m_shown, m_taken; ///< Empty while the copy is off.
    Clock::time_point m_takenAt;
};

} // namespace pb::simulator
