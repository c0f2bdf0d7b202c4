// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"
#include "board/protocol/status.h"

namespace pb::board {

/// What is shown, trended or recorded. The master's state and the stations' states are in every poll anyway.
struct PollNeeds {
    std::set<int> inputs, outputs; ///< Of these slaves, in every poll.
    std::set<int> shownOutputs;    ///< About once a second, and after each command.
    bool deviceReadings = false;   ///< Clock, voltage and temperature in every poll.
    bool counters = false;         ///< Every station's, in every poll.
    bool allStatus = false;        ///< Every status register and the diagnoses, in every poll.
    bool diagnoses = false;        ///< Those alone.

    /// All status and all inputs.
    static PollNeeds everything();
    void add(const PollNeeds& more);
    bool operator==(const PollNeeds&) const = default;
};

/// Decides what each poll reads. What changes slowly is read seldom, and at once when a state changes.
class PollPlan {
public:
    /// The first step of a poll. Throws Error.
    Status readStatus(Board& board, const PollNeeds& needs);

    /// After the values were read: whether the board still shows the layout that readStatus() found. One request.
    bool layoutHasStayed(Board& board);

    bool readsDiagnoses() const { return m_readsDiagnoses; }

    bool readsShownOutputs() const { return m_readsShownOutputs; }

    /// The next poll reads everything.
    void forget() { m_last.reset(); }

    /// Diagnoses come in bursts, and the pipes hold only three.
    void expectDiagnoses();

private:
    /// Comes due after so many polls, or after a time if that is sooner.
    class Rota {
    public:
        Rota(int polls, Milliseconds longest) : m_polls(polls), m_longest(longest) {}

        /// Once for each poll.
        bool takeTurn(bool forced, Clock::time_point now);

    private:
        int m_polls, m_waited = 0;
        Milliseconds m_longest;
        Clock::time_point m_lastTurn;
    };

    bool showsChange(const Status& before, const Status& now);

    // Together they add less than half a request to a poll.
    Rota m_shownOutputs{6, 900ms}, m_device{10, 2500ms}, m_diagnoses{24, 5s}, m_identityAndCounters{40, 10s};
    StatusRegisters m_registers;
    std::optional<Status> m_last;
    int m_connection = 0, m_alertPolls = 0;
    Clock::time_point m_polledAt, m_accessedAt;
    bool m_readsDiagnoses = false, m_readsShownOutputs = false;
};

/// The stretches of the input area that hold these slaves. Neighbours share one where that saves a request.
std::vector<project::Span> inputSpans(const Configuration& configuration, const std::set<int>& addresses, int maxWords);

constexpr int defaultGatewayShare = 50;

/// Keeps polling to a share of the gateway's time.
class Pacer {
public:
    /// How long to wait after a poll that took this long.
    Clock::duration pauseAfter(Clock::duration took, int sharePercent);

private:
    Clock::duration m_tookBefore{};
};

} // namespace pb::board
