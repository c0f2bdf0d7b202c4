// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"

namespace pb::board {

/// Enough for every reply that the manual defines, with its checksum.
constexpr int replyHeadWords = 8;

/// A pipe command that did not complete, and what is known of it. Overwritten: another client's frame took the place of
/// the command or of its reply, so it may have run. Unanswered: it still stands in the pipe after the time-out.
class PipeFailure : public Error {
public:
    enum class Outcome { NotRun, Unknown, Overwritten, Unanswered };

    PipeFailure(const Error& cause, Outcome outcome);

    Outcome outcome() const { return m_outcome; }

private:
    Outcome m_outcome;
};

/// The general pipe for the length of one operation. A command is never sent twice: after a lost reply the pipe is
/// read to find out whether it ran.
///
/// Replies do not name their command, and a gateway may show an old copy of the pipe. So the mailbox is written only
/// once a read has shown the command in the pipe. Whatever a later read shows is newer than the command, however old
/// the copy is. After a reply, reads also show everything else that this client wrote before.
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

    /// exchange() for a frame that is already encoded, with any checksum.
    Words exchangeEncoded(const Words& words);

    /// Of the last exchange.
    struct Timing {
        Clock::duration copyLate{}; ///< Until a read showed the command; zero if the first one did.
        Clock::duration reply{};
    };

    const Timing& timing() const { return m_timing; }

    /// Whether it found a command that nobody answered. A slow board may yet do so, and that could pass for a reply.
    bool foundUnanswered() const { return m_foundUnanswered; }

private:
    void awaitTurn();
    const Words& look();
    bool showsCommand(const Words& sent) const;
    bool showsReplyTo(const Words& sent);
    void awaitCommand(const Words& sent);
    void awaitReply(const Words& sent, const std::optional<Error>& triggerFailure);
    Words replyData(Words head);

    Board& m_board;
    Words m_head; ///< The start of the pipe, as it was last read.
    Timing m_timing;
    bool m_foundUnanswered = false;
};

/// Runs `work`, and from its start again if another client's frame got in between. Only for work that may be repeated.
void repeatIfOverwritten(Board& board, const std::function<void(Pipe&)>& work);

} // namespace pb::board
