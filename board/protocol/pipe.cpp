// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/pipe.h"

#include "board/protocol/refusals.h"

namespace pb::board {
namespace {

Error secondClient() {
    return Error(
        Tr::tr("Another client is using the board's pipe. Close other tools, or disconnect the PLC, and try again."));
}

Error pipeIsEmptyAgain() {
    return Error(Tr::tr("The pipe is empty again, so the board has restarted."), Error::Kind::Link);
}

size_t replyCheckWords(const Profile& profile) {
    return profile.checkReplies ? checkWords({}, profile.check).size() : 0;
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
    if (board.pipeMemory().ownReply.empty())
        board.awaitOwnWrites(); // The last command may have failed before it showed.
    awaitTurn();
}

/// A frame that stays as it is has been read, or was left behind by a broken run. One that changes has a live owner.
void Pipe::awaitTurn() {
    constexpr Milliseconds timeToReadReply = 40ms;
    const Job& job = m_board.job();
    const Milliseconds timeToAnswer(m_board.profile().pipeTimeoutMs);
    const auto deadline = job.now() + timeToAnswer;
    m_head = m_board.read(reg::generalPipe, replyHeadWords);
    while (m_head[typeWord] != 0 && m_head != m_board.pipeMemory().ownReply) {
        const Words before = m_head;
        const bool changed = job.waitUntil(isCommand(before[typeWord]) ? timeToAnswer : timeToReadReply, [&] {
            m_head = m_board.read(reg::generalPipe, replyHeadWords);
            return m_head != before;
        });
        if (!changed) {
            m_foundUnanswered = isCommand(before[typeWord]);
            return;
        }
        if (job.now() > deadline && isCommand(m_head[typeWord]))
            throw secondClient();
        if (job.now() > deadline)
            return;
    }
}

const Words& Pipe::look() {
    m_head = m_board.readPatiently(reg::generalPipe, replyHeadWords);
    return m_head;
}

Words Pipe::exchange(const Frame& command, int leastWords) {
    Words words = encodeFrame(command, m_board.profile());
    words.resize(std::max(words.size(), size_t(leastWords)));
    return exchangeEncoded(words);
}

Words Pipe::exchangeEncoded(const Words& words) {
    auto outcome = PipeFailure::Outcome::NotRun;
    m_board.pipeMemory().ownReply.clear();
    try {
        m_board.write(reg::generalPipe, words);
        awaitCommand(words);
        m_board.job().check();
        outcome = PipeFailure::Outcome::Unknown;
        std::optional<Error> triggerFailure;
        try {
            m_board.writeWord(reg::masterMailbox, gpPipeReq);
        } catch (const transport::LinkFailure& failure) {
            triggerFailure = failure;
        }
        awaitReply(words, triggerFailure);
        m_board.pipeMemory().ownReply = m_head;
        m_board.noteWritesShown();
        return replyData(m_head);
    } catch (const PipeFailure&) {
        throw;
    } catch (const Error& error) {
        throw PipeFailure(error, outcome);
    }
}

bool Pipe::showsCommand(const Words& sent) const {
    const size_t compared = std::min(sent.size(), m_head.size());
    return std::ranges::equal(WordView(sent).first(compared), WordView(m_head).first(compared));
}

void Pipe::awaitCommand(const Words& sent) {
    const Job& job = m_board.job();
    const Words before = m_head;
    const auto writtenAt = job.now();
    m_timing = {};
    look();
    if (showsCommand(sent))
        return;
    // An unchanged pipe can only be an old copy, so it gets more time than the profile's guess at the copy's age.
    job.waitUntil(m_board.copyDelay() + Milliseconds(m_board.profile().pipeTimeoutMs), [&] {
        const bool copyIsDue = job.now() >= writtenAt + m_board.copyDelay();
        const bool hasChanged = look() != before;
        return showsCommand(sent) || (hasChanged && copyIsDue);
    });
    m_timing.copyLate = job.now() - writtenAt;
    if (showsCommand(sent))
        return;
    if (m_head == before)
        throw Error(Tr::tr("The gateway does not show the command that was written into the pipe."))
            .followedBy(checkAdvice());
    if (m_head[typeWord] == 0)
        throw pipeIsEmptyAgain();
    // The other client's write to the mailbox may have run our command.
    throw PipeFailure(secondClient(), PipeFailure::Outcome::Overwritten);
}

/// A board that has been seen to leave the rest of a command behind its reply thereby names the command. That tells our
/// reply from another client's of the same type.
bool Pipe::showsReplyTo(const Words& sent) {
    const uint16_t type = sent[typeWord];
    const bool isSelfTestReply = type == frame::selfTest && m_head[typeWord] == frame::selfTestReply;
    if (m_head[typeWord] != (type | frame::replyBit) && !isSelfTestReply)
        return false;
    const size_t replyEnd = frameHeadWords + m_head[lengthWord] + replyCheckWords(m_board.profile());
    const size_t end = std::min(sent.size(), m_head.size());
    if (replyEnd >= end)
        return true;
    const WordView rest = WordView(m_head).subspan(replyEnd, end - replyEnd);
    const bool restIsOurs = std::ranges::equal(rest, WordView(sent).subspan(replyEnd, rest.size()));
    const bool restIsBlank = std::ranges::all_of(rest, [](uint16_t word) { return word == 0; });
    std::set<uint16_t>& leftStanding = m_board.pipeMemory().typesLeftStanding;
    if (restIsOurs && !restIsBlank)
        leftStanding.insert(type);
    return restIsOurs || !leftStanding.contains(type);
}

void Pipe::awaitReply(const Words& sent, const std::optional<Error>& triggerFailure) {
    const Job& job = m_board.job();
    const int timeoutMs = m_board.profile().pipeTimeoutMs;
    const auto triggeredAt = job.now();
    // The board may write the reply's data before its type word, so only the type word says that it is done.
    job.waitUntil(Milliseconds(timeoutMs) + m_board.copyDelay(), [&] { return look()[typeWord] != sent[typeWord]; });
    m_timing.reply = job.now() - triggeredAt;
    if (showsReplyTo(sent))
        return;
    if (m_head[typeWord] == 0)
        throw pipeIsEmptyAgain();
    if (!showsCommand(sent))
        throw PipeFailure(secondClient(), PipeFailure::Outcome::Overwritten);
    if (triggerFailure)
        throw PipeFailure(*triggerFailure, PipeFailure::Outcome::NotRun);
    const Error silence(Tr::tr("The board did not answer the pipe command within %1 ms. It may need more time or "
                               "another checksum, or its processor may hang.",
                               timeoutMs));
    throw PipeFailure(silence.followedBy(checkAdvice()), PipeFailure::Outcome::Unanswered);
}

Words Pipe::replyData(Words head) {
    const Profile& profile = m_board.profile();
    const size_t length = head[1];
    const size_t checkLength = replyCheckWords(profile);
    if (length == 0 || 2 + length + checkLength > pipeWords)
        throw Error(Tr::tr("The board's reply has an impossible length of %1 words.", length));
    if (2 + length + checkLength > head.size())
        head = m_board.readPatiently(reg::generalPipe, int(2 + length + checkLength));
    const WordView reply = head;
    if (checkLength > 0 &&
        !std::ranges::equal(checkOfFrame(reply.first(2 + length), profile), reply.subspan(2 + length, checkLength)))
        throw Error(Tr::tr("The checksum of the board's reply is wrong.")).followedBy(checkAdvice());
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
                           frameName(command.type, m_board.profile()), hexNumber(reply[0])) +
                    checksumAdvice(m_board.profile()));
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
