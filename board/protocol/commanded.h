// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

namespace pb::board {

/// Something that this client has told the board to do, and that no register shows afterwards.
struct Commanded {
    enum class Kind { Sync, Unsync, Freeze, Unfreeze, OutputsOn, OutputsOff, Download, Write, Confirmation };
    Kind kind = Kind::Write;
    int target = -1; ///< A group, counted from 1, up to Unfreeze; otherwise an address.
    QString text;    ///< What a Write has written, or the project of a Confirmation.
};

} // namespace pb::board
