// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/pipe_trial.h"

#include "board/protocol/pipe.h"
#include "board/protocol/refusals.h"

#include <QScopeGuard>

// The manual lists no error codes, and a new board refuses frame 0x0003 because it has no slaves. So a code means
// nothing by itself. A checksum is right if the board answers it differently from one that is certainly wrong.
namespace pb::board {
namespace {

using enum GatewayFinding::Result;

/// The reply's error code; empty if no reply came.
using TrialAnswer = std::optional<uint16_t>;
/// The two words behind a frame's data. A short checksum is followed by zero.
using Trailer = std::array<uint16_t, 2>;

constexpr Trailer wrongTrailer{0xA55A, 0x1234};
constexpr Milliseconds longestReplyTime = 10s;
constexpr int trialCopyDelayMs = 1000, longestCopyDelayMs = 5000, mostWordsOfAWrite = 123;

Words countersRequest(int address) {
    return {frame::counters, 1, uint16_t(address)};
}

Words trialFrame(int address, Trailer trailer) {
    Words words = countersRequest(address);
    append(words, trailer);
    words.resize(replyHeadWords);
    return words;
}

Trailer trailerUnder(const Profile& profile, int address) {
    Words check = checkOfFrame(countersRequest(address), profile);
    check.resize(2);
    return {check[0], check[1]};
}

/// `start` with each checksum that a profile can name, the likelier ones first.
std::vector<Profile> checksumCandidates(const Profile& start) {
    std::vector<Profile> candidates;
    if (start.check != Profile::Check::None)
        candidates.push_back(start);
    for (const auto scope : {Profile::CheckScope::Frame, Profile::CheckScope::Data})
        for (const bool swapped : {false, true})
            for (int kind = int(Profile::Check::Crc16); kind <= int(Profile::Check::Xor); ++kind) {
                Profile candidate = start;
                candidate.check = Profile::Check(kind);
                candidate.checkScope = scope;
                candidate.checkSwapped = swapped;
                if (pipeElement(candidate) != pipeElement(start))
                    candidates.push_back(std::move(candidate));
            }
    return candidates;
}

class PipeTrial {
public:
    PipeTrial(Board& board, const Status& status, GatewayFit& fit) : m_board(board), m_fit(fit) {
        // Address 0 is left out, because many checksums of it are zero.
        std::vector<int> running;
        for (int address = 1; address < stationCount && status.master.exchangesData(); ++address)
            if (status.stations[address].isRunning())
                running.push_back(address);
        m_asksForRunningSlave = !running.empty();
        if (m_asksForRunningSlave)
            m_addresses = {running.front(), running.back(), running.front()};
    }

    /// Returns whether the gateway takes writes at all.
    bool fitWrites() {
        Profile::Window& window = m_fit.profile.window;
        window.writeFunction = Profile::WriteFunction::Multiple;
        window.maxWrite = mostWordsOfAWrite;
        int longest = longestTakenWrite();
        if (longest == 0) {
            window.writeFunction = Profile::WriteFunction::Single;
            longest = longestTakenWrite();
        }
        const QString subject = Tr::tr("Writes");
        if (longest == 0) {
            m_fit.note(subject, Misfit, Tr::tr("The gateway refuses to write into the board's pipe."));
        } else if (window.writeFunction == Profile::WriteFunction::Single) {
            m_fit.note(subject, Observed, Tr::tr("The gateway takes only function 6, which writes one register."));
        } else {
            window.maxWrite = longest;
            m_fit.note(subject, Observed, Tr::tr("Function 16 writes at most %1 registers.", longest));
        }
        return longest > 0;
    }

    void fitChecksum() {
        const TrialAnswer ifWrong = answerToWrongChecksum();
        const std::vector<Profile> candidates = checksumCandidates(m_fit.profile);
        for (const Profile& candidate : candidates) {
            const qint64 tried = &candidate - candidates.data();
            m_board.job().report(Tr::tr("Trying the checksums"), tried, std::ssize(candidates));
            // A board that ignores wrong frames makes each of them cost the whole wait.
            const bool isPatient = ifWrong || tried == 0;
            const Milliseconds patience = isPatient ? longestReplyTime : Milliseconds(m_fit.profile.pipeTimeoutMs);
            if (isToldFromWrong(candidate, ifWrong, patience)) {
                takeChecksum(candidate);
                return;
            }
        }
        noteThatAllAreAlike(ifWrong);
    }

    /// Twice what was seen leaves room for a busier moment.
    void fitDelays() {
        const auto wholeMs = [](Clock::duration time) { return int(std::chrono::ceil<Milliseconds>(time).count()); };
        Profile& profile = m_fit.profile;
        profile.pipeTimeoutMs = std::max(profile.pipeTimeoutMs, 2 * wholeMs(m_slowest.reply));
        profile.window.copyDelayMs =
            std::clamp(2 * wholeMs(m_slowest.copyLate), profile.window.copyDelayMs, longestCopyDelayMs);
        m_fit.note(Tr::tr("Delays"), Observed,
                   Tr::tr("Reads showed a write up to %1 ms late, and a reply took up to %2 ms. The profile allows "
                          "%3 ms and %4 ms.",
                          wholeMs(m_slowest.copyLate), wholeMs(m_slowest.reply), profile.window.copyDelayMs,
                          profile.pipeTimeoutMs));
    }

private:
    /// Works under what has been found so far. The caller's board keeps what was learnt of the pipes.
    template <class Work>
    auto onTrialBoard(Milliseconds patience, const Work& work) {
        Profile profile = m_fit.profile;
        profile.checkReplies = false;
        profile.pipeTimeoutMs = int(patience.count());
        profile.window.copyDelayMs = std::max(profile.window.copyDelayMs, trialCopyDelayMs);
        Board trial = m_board.under(profile);
        trial.requireOwnId(m_fit.boardId);
        const auto handBack = qScopeGuard([&] { m_board.pipeMemory() = trial.pipeMemory(); });
        return work(trial);
    }

    int longestTakenWrite() {
        return onTrialBoard(Milliseconds(m_fit.profile.pipeTimeoutMs), [&](Board& trial) {
            const Pipe turn(trial);
            // The rest of the pipe is written back as found, since other clients take a change there for a download.
            const Words frame = trialFrame(m_addresses[0], wrongTrailer);
            Words words = trial.read(reg::generalPipe, mostWordsOfAWrite);
            std::ranges::copy(frame, words.begin());
            const int longest = greatestTaken(trial.profile().window.longestWrite(), [&](int count) {
                return gatewayTakes([&] { trial.write(reg::generalPipe, WordView(words).first(size_t(count))); });
            });
            for (size_t i = size_t(longest); longest > 0 && i < frame.size(); ++i)
                trial.writeWord(wordsAfter(reg::generalPipe, int(i)), frame[i]);
            trial.pipeMemory().ownReply = frame; // Nobody will answer it, so the next frame need not wait.
            return longest;
        });
    }

    TrialAnswer ask(int address, Trailer trailer, Milliseconds patience) {
        const Words frame = trialFrame(address, trailer);
        return onTrialBoard(patience, [&](Board& trial) {
            TrialAnswer answer;
            try {
                repeatIfOverwritten(trial, [&](Pipe& pipe) {
                    answer = pipe.exchangeEncoded(frame).front();
                    m_slowest.copyLate = std::max(m_slowest.copyLate, pipe.timing().copyLate);
                    m_slowest.reply = std::max(m_slowest.reply, pipe.timing().reply);
                });
            } catch (const PipeFailure& failure) {
                if (failure.outcome() != PipeFailure::Outcome::Unanswered)
                    throw;
                trial.pipeMemory().ownReply = frame;
            }
            return answer;
        });
    }

    /// Another client's reply can pass for ours, so the same answer must come twice in a row.
    TrialAnswer answerToWrongChecksum() {
        constexpr int attempts = 6;
        TrialAnswer last = ask(m_addresses[0], wrongTrailer, longestReplyTime);
        for (int attempt = 1; last && attempt < attempts; ++attempt) {
            const TrialAnswer next = ask(m_addresses[0], wrongTrailer, longestReplyTime);
            if (next == last)
                break;
            last = next;
        }
        return last;
    }

    bool isToldFromWrong(const Profile& candidate, TrialAnswer ifWrong, Milliseconds patience) {
        return std::ranges::all_of(m_addresses, [&](int address) {
            const TrialAnswer answer = ask(address, trailerUnder(candidate, address), patience);
            return answer && answer != ifWrong;
        });
    }

    bool lastReplyHasChecksum(const Profile& profile) {
        const WordView head = m_board.pipeMemory().ownReply;
        const size_t end = std::min(frameHeadWords + head[lengthWord], head.size());
        const Words check = checkOfFrame(head.first(end), profile);
        const bool isTelling = std::ranges::any_of(check, [](uint16_t word) { return word != 0; });
        return isTelling && end + check.size() <= head.size() &&
               std::ranges::equal(check, head.subspan(end, check.size()));
    }

    void takeChecksum(const Profile& found) {
        Profile& profile = m_fit.profile;
        profile = found;
        const bool addsWords = profile.check == Profile::Check::Sum || profile.check == Profile::Check::Xor;
        if (addsWords && profile.checkScope == Profile::CheckScope::Data) {
            profile.checkReplies = false;
            m_fit.note(Tr::tr("Checksum"), Open,
                       Tr::tr("The checksum is the sum or the exclusive or of the data. The test frame has only one "
                              "word of data, so it cannot tell which. Try a download on a bench."));
            return;
        }
        profile.checkReplies = lastReplyHasChecksum(profile);
        m_fit.setConfirmed(element::pipe, true);
        QStringList words;
        for (const Field& field : checksumChoices(profile))
            words << field.label + u": "_s + field.shown() + u'.';
        m_fit.note(Tr::tr("Checksum"), Observed, words.join(u' '));
    }

    void noteThatAllAreAlike(TrialAnswer answer) {
        const QString subject = Tr::tr("Checksum");
        if (!answer) {
            m_fit.note(subject, Misfit, Tr::tr("The board answers the test frame with none of the known checksums."));
        } else if (*answer == 0) {
            m_fit.profile.check = Profile::Check::None;
            m_fit.profile.checkReplies = false;
            m_fit.setConfirmed(element::pipe, true);
            m_fit.note(subject, Observed, Tr::tr("The board takes the test frame with any checksum."));
        } else if (m_asksForRunningSlave) {
            m_fit.note(subject, Misfit,
                       Tr::tr("The board refuses the test frame with code %1 under every known checksum.",
                              hexNumber(*answer)));
        } else {
            m_fit.note(
                subject, Open,
                Tr::tr("The board answers every checksum with code %1, which may only mean that it has no such "
                       "slave. Try a download. If the board refuses it, check again and choose another checksum here.",
                       hexNumber(*answer)));
        }
    }

    Board& m_board;
    GatewayFit& m_fit;
    std::array<int, 3> m_addresses{3, 77, 3}; ///< A checksum must hold for each in turn.
    bool m_asksForRunningSlave = false;
    Pipe::Timing m_slowest;
};

} // namespace

void fitPipe(Board& board, const Status& status, GatewayFit& fit) {
    fit.setConfirmed(element::pipe, false);
    PipeTrial trial(board, status, fit);
    board.job().report(Tr::tr("Trying the pipe"));
    if (!trial.fitWrites())
        return;
    trial.fitChecksum();
    if (!fit.fits())
        return;
    trial.fitDelays();
    fit.setConfirmed(element::window, true);
}

} // namespace pb::board
