// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/diagnosis_keeper.h"
#include "board/monitoring/poll_plan.h"

#include <set>

namespace pb::board {

struct PollOptions {
    ConfigurationPtr configuration;
    PollNeeds needs = PollNeeds::everything();
    int gatewaySharePercent = defaultGatewayShare;
    /// Whether to acknowledge diagnoses if the profile asks for that and the link is not read-only.
    bool acknowledge = true;
    /// Asked between requests; true abandons the poll, so that a user's command need not wait for it.
    std::function<bool()> giveWay;
    /// Gives the snapshot its run.
    std::function<BoardRun(const Status&)> judgeRun;
};

/// Polls a board and remembers what single polls cannot tell: diagnoses, changes and rising counters.
class Monitor {
public:
    /// `earlier` is the last poll of an earlier connection to the same gateway, whose diagnoses may still hold.
    explicit Monitor(SnapshotPtr earlier = {}) : m_earlier(std::move(earlier)) {}

    /// Null if the poll gave way. Throws Error if the link fails.
    SnapshotPtr poll(Board& board, const PollOptions& options);
    /// Polls until each station that is there but not running has sent its diagnosis, or for about a second.
    SnapshotPtr listen(Board& board, const PollOptions& options);

    /// After a command: the next poll reads everything.
    void readAllNext() { m_plan.forget(); }

    /// Returns the event of the loss, or none if the link was down already.
    std::vector<Event> noteLinkLoss(const QString& cause, qint64 timeMs);

private:
    /// Status and values. Null if the poll gave way.
    std::shared_ptr<Snapshot> read(Board& board, const PollOptions& options);
    void checkLayoutOf(Board& board, Snapshot& snapshot);
    void compareWithDownload(Snapshot& snapshot, const ConfigurationPtr& download);
    void listFaults(Snapshot& snapshot) const;
    /// False if the poll gave way.
    bool checkLife(Board& board, const PollOptions& options, Snapshot& snapshot);
    /// False if the poll gave way.
    bool readInputs(Board& board, const PollOptions& options, Snapshot& snapshot) const;
    bool readOutputs(Board& board, const PollOptions& options, Snapshot& snapshot) const;
    void noteChanges(Snapshot& snapshot, bool restarted);

    SnapshotPtr m_earlier, m_previous;
    bool m_linkDown = false;
    std::array<std::array<qint64, 2>, stationCount> m_lastRetryMs{}; ///< The last two polls that saw the counter rise.
    PollPlan m_plan;
    Pacer m_pacer;
    DiagnosisKeeper m_diagnoses;
    int m_connection = 0; ///< The link's generation at the last poll.
    Clock::time_point m_polledAt, m_aliveAt, m_recalledAt;
    std::optional<RememberedDownload> m_lastDownload;
    ComparisonPtr m_comparison;
};

} // namespace pb::board
