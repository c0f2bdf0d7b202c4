// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/pipe.h"

namespace pb::board {
namespace {

/// Enough for every reply that the manual defines, with its check words.
constexpr int replyHeadWords = 8;

Error secondClient() {
    return Error(
        Tr::tr("Another client is using the board's pipe. Close other tools, or disconnect the PLC, and try again."));
}

bool isCommand(uint16_t type) {
    return type != 0 && !(type & frame::replyBit);
}

} // namespace

PipeFailure::PipeFailure(const Error& cause, Outcome outcome)
    : Error(cause.followedBy(outcome == Outcome::NotRun ? Tr::tr("The board did not run the command.")
                                                        : Tr::tr("Whether the board ran the command is unknown."))),
      m_outcome(outcome) {}

Pipe::Pipe(Board& board) : m_board(board) {
    board.link().requireWritable();
    // A frame that stays as it is has been read, or was left behind by a broken run. One that changes has a live owner.
    const auto deadline = board.job().now() + Milliseconds(board.profile().pipeTimeoutMs);
    for (Words found = board.read(reg::generalPipe, replyHeadWords);
         found[typeWord] != 0 && found != board.pipeMemory().ownReply;) {
        const Words before = found;
        const Milliseconds grace = isCommand(found[typeWord]) ? 150ms : 40ms;
        const bool changed = board.job().waitUntil(
            grace, [&] { return (found = board.read(reg::generalPipe, replyHeadWords)) != before; });
        if (!changed)
            return;
        if (board.job().now() > deadline && isCommand(found[typeWord]))
            throw secondClient();
        if (board.job().now() > deadline)
            return;
    }
}

Words Pipe::exchange(const Frame& command, int leastWords) {
    const Words words = encodeFrame(command, m_board.profile());
    try {
        Words padded = words;
        padded.resize(std::max(words.size(), size_t(leastWords)));
        m_board.write(reg::generalPipe, padded);
        m_board.job().check();
    } catch (const Error& error) {
        throw PipeFailure(error, PipeFailure::Outcome::NotRun);
    }
    try {
        std::optional<Error> triggerFailure;
        try {
            m_board.writeWord(reg::masterMailbox, gpPipeReq);
        } catch (const transport::LinkFailure& failure) {
            triggerFailure = failure;
        }
        return replyData(awaitReply(words, triggerFailure));
    } catch (const PipeFailure&) {
        throw;
    } catch (const Error& error) {
        throw PipeFailure(error, PipeFailure::Outcome::Unknown);
    }
}

Words Pipe::awaitReply(const Words& sent, const std::optional<Error>& triggerFailure) {
    const uint16_t type = sent[0];
    const auto compared = std::min<ptrdiff_t>(std::ssize(sent), replyHeadWords);
    Words head;
    const int timeoutMs = m_board.profile().pipeTimeoutMs;
    const bool changed = m_board.job().waitUntil(Milliseconds(timeoutMs), [&] {
        head = m_board.readPatiently(reg::generalPipe, replyHeadWords);
        // The board may write the reply's data before its type word, so only the type word says that it is done.
        return head[0] != type;
    });
    if (head[0] == (type | frame::replyBit) || (type == frame::selfTest && head[0] == frame::selfTestReply))
        return m_board.pipeMemory().ownReply = head;
    if (head[0] == 0)
        throw Error(Tr::tr("The pipe is empty again, so the board has restarted."), Error::Kind::Link);
    if (changed || !std::equal(sent.begin(), sent.begin() + compared, head.begin()))
        throw PipeFailure(secondClient(), PipeFailure::Outcome::Overwritten);
    if (triggerFailure)
        throw PipeFailure(*triggerFailure, PipeFailure::Outcome::NotRun);
    throw Error(Tr::tr(
        "The board did not answer the pipe command within %1 ms. Check the profile's check word, or restart the board.",
        timeoutMs));
}

Words Pipe::replyData(Words head) {
    const Profile& profile = m_board.profile();
    const size_t length = head[1];
    const size_t checkLength = profile.checkReplies ? checkWords({}, profile.check).size() : 0;
    if (length == 0 || 2 + length + checkLength > pipeWords)
        throw Error(Tr::tr("The board's reply has an impossible length of %1 words.", length));
    if (2 + length + checkLength > head.size())
        head = m_board.readPatiently(reg::generalPipe, int(2 + length + checkLength));
    const WordView reply = head;
    if (checkLength > 0 &&
        !std::ranges::equal(checkOfFrame(reply.first(2 + length), profile), reply.subspan(2 + length, checkLength)))
        throw Error(Tr::tr("The check word of the board's reply is wrong."));
    return {head.begin() + 2, head.begin() + 2 + ptrdiff_t(length)};
}

void Pipe::run(const Frame& command, uint16_t expectedCode) {
    requireCode(command, exchange(command), expectedCode);
}

void Pipe::requireCode(const Frame& command, const Words& reply, uint16_t expectedCode) const {
    if (reply.size() != 1)
        throw PipeFailure(Error(Tr::tr("The board's reply has an impossible length of %1 words.", reply.size())),
                          PipeFailure::Outcome::Unknown);
    if (reply[0] != expectedCode)
        throw Error(Tr::tr("The board refused the command \"%1\" with code %2.",
                           frameName(command.type, m_board.profile()), hexNumber(reply[0])));
}

void repeatIfOverwritten(Board& board, const std::function<void(Pipe&)>& work) {
    constexpr int attempts = 6;
    for (int attempt = 1;; ++attempt) {
        try {
            Pipe pipe(board);
            work(pipe);
            return;
        } catch (const PipeFailure& failure) {
            if (failure.outcome() != PipeFailure::Outcome::Overwritten || attempt == attempts)
                throw;
        }
    }
}

} // namespace pb::board
