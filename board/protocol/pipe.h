// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// A pipe command that did not complete, and what is known of it.
class PipeFailure : public Error {
public:
    enum class Outcome { NotRun, Unknown };

    PipeFailure(const Error& cause, Outcome outcome);

    Outcome outcome() const { return m_outcome; }

private:
    Outcome m_outcome;
};

/// The general pipe for the length of one operation. A command is never sent twice: after a lost reply the pipe is
/// read to find out whether it ran.
class Pipe {
public:
    /// Throws Error if the link is read-only, or if another client is using the pipe.
    explicit Pipe(Board& board);

    /// Runs the command and returns the data words of its reply. Throws PipeFailure.
    Words exchange(const Frame& command);
    /// Runs a command whose reply is one code, and throws Error unless it is `expectedCode`.
    void run(const Frame& command, uint16_t expectedCode = 0);

private:
    Words awaitReply(const Words& sent, const std::optional<Error>& triggerFailure);
    Words replyData(Words head);

    Board& m_board;
};

} // namespace pb::board
