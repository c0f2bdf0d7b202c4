// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

/// Carries each station's last diagnosis from poll to poll, and knows how far it can be trusted.
class DiagnosisKeeper {
public:
    /// Reads the pipes, and fills in the snapshot's diagnoses. `before` is null if none of it can still hold.
    /// `interrupted`: the pipes have not been watched since then.
    /// Returns whether a new one has come.
    bool update(Board& board, Snapshot& snapshot, const Snapshot* before, bool interrupted, bool acknowledges);

private:
    std::vector<DiagnosisFrame> m_seen; ///< Frames that an unacknowledged pipe shows again and again.
};

} // namespace pb::board
