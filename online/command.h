// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/board_run.h"

namespace pb::online {

/// Work on a connection's board. It is meant for the moment at which it was given, so it never waits for a link to come
/// back.
struct Command {
    enum class Kind {
        Ordinary,
        Write,   ///< To outputs. If it fails, the writes that wait behind it are dropped.
        Inquiry, ///< Is tried while the link is reported down too: for finding out why.
        Stop     ///< Makes the plant safe. It cancels all other kinds, and is tried whatever the link and the run.
    };

    std::function<void(board::Board&)> work;
    Kind kind = Kind::Ordinary;
    /// In which the user confirmed it. It is refused in another.
    std::optional<board::BoardRun> confirmedRun;
    /// What cancelling it would leave behind, if that is worse than waiting. Not even a stop cancels it then.
    QString abortWarning;
    /// Called on the connection's thread, also for a command that was dropped. Only for Connection::submit().
    std::function<void(const std::optional<Error>&)> onEnd;
};

} // namespace pb::online
