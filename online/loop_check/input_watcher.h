// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/poll_plan.h"
#include "board/monitoring/snapshot.h"
#include "project/loop_check.h"

#include <cmath>

namespace pb::online {

/// What the station reports for this channel or its module. Usually empty.
QString diagnosisOf(const board::Snapshot& snapshot, const project::Channel& channel);

struct Movement {
    project::Channel channel;
    QString value;
    QStringList companions;  ///< The other inputs of its module that moved in the same poll.
    bool showsFault = false; ///< It has jumped to what a broken wire or a failed sensor gives.
    bool isSimulated = false;
    qint64 timeMs = 0;
    QString diagnosis; ///< What its station reports for it. Usually empty.

    /// Why it does not pass. Empty if it does.
    QString doubt() const;
};

/// Finds the inputs that have just moved: a bit at each change, a number once it has gone a twentieth of its span
/// faster than drift would.
class InputWatcher {
public:
    /// An input that was watched before goes on from its resting value, also under a new name.
    void watch(const project::Channels& channels);
    /// The next look only takes in the values.
    void forgetValues();

    board::PollNeeds needs() const;
    /// A number that has its result no longer counts, so that one which keeps drifting does not hide the others.
    std::vector<Movement> look(const board::Snapshot& snapshot, const project::Project& project,
                               const project::LoopCheck& check, bool isSimulated);

private:
    struct Watched {
        project::Channel channel;
        double resting = std::nan(""); ///< NaN while it is not live.
        qint64 restingSinceMs = 0;
    };

    std::vector<Watched> m_inputs;
};

/// Passes each open input, or notes the doubt: those that moved together may be bridged.
void judgeMovements(project::LoopCheck& check, const project::Project& project, const std::vector<Movement>& movements);

/// Whether judgeMovements() would change anything.
bool changesResults(const project::LoopCheck& check, const project::Project& project,
                    const std::vector<Movement>& movements);

} // namespace pb::online
