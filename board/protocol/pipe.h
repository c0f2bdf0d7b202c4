// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// A pipe command that did not complete, and what is known of it. Overwritten: another client's frame took the place of
/// the command or of its reply, so it may have run.
class PipeFailure : public Error {
public:
    enum class Outcome { NotRun, Unknown, Overwritten };

    PipeFailure(const Error& cause, Outcome outcome);

    Outcome outcome() const { return m_outcome; }

private:
    Outcome m_outcome;
};

/// The general pipe for the length of one operation. A command is never sent twice: after a lost reply the pipe is
/// read to find out whether it ran.
class Pipe {
public:
    /// Throws Error if the link is read-only, or if another client does not leave the pipe. Gives the owner of a
    /// command or reply in it time to finish.
    explicit Pipe(Board& board);

    /// Runs the command and returns the data words of its reply. Zeros fill it up to `leastWords`. Throws PipeFailure.
    Words exchange(const Frame& command, int leastWords = 0);
    /// Runs a command whose reply is one code, and throws Error unless it is `expectedCode`.
    void run(const Frame& command, uint16_t expectedCode = 0);

    /// The second half of run().
    void requireCode(const Frame& command, const Words& reply, uint16_t expectedCode) const;

private:
    Words awaitReply(const Words& sent, const std::optional<Error>& triggerFailure);
    Words replyData(Words head);

    Board& m_board;
};

/// Runs `work`, and from its start again if another client's frame got in between. Only for work that may be repeated.
void repeatIfOverwritten(Board& board, const std::function<void(Pipe&)>& work);

} // namespace pb::board
