// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/commanded.h"

#include <set>

namespace pb::board {

/// What was told from here to stand still. The board does not show it, and another client may have ended it since.
struct Holds {
    uint8_t frozenGroups = 0, syncedGroups = 0; ///< Group 1 is bit 0.
    std::set<int> outputsOff;

    void take(const Commanded& command);
};

/// For its event.
QString describe(const Commanded& command);

} // namespace pb::board
