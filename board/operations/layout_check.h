// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/download_history.h"
#include "board/protocol/status.h"

namespace pb::board {

/// Whether a project's layout may be applied to a board's data.
struct LayoutCheck {
    QStringList mismatch; ///< Why it must not. Empty if it may.
    /// The board itself shows the mark of this layout. A remembered download can refute a layout, but not verify one:
    /// another PC may have downloaded since.
    bool verified = false;
    bool confirmed = false; ///< By a user, since the board last started. See confirmLayout().
};

/// Where the board's registers contradict the configuration, one sentence each.
QStringList contradictions(const Status& status, const Configuration& configuration);
/// `last` is this PC's last download to the board. It counts unless the board contradicts it.
LayoutCheck checkLayout(const Status& status, const Configuration& configuration,
                        const std::optional<RememberedDownload>& last);
/// The same with the download as it is in the board's store now. Throws Error on a mismatch.
LayoutCheck requireLayout(const Board& board, const Status& status, const Configuration& configuration);
QString unverifiedLayoutNotice();

/// Records on the board that the user vouches for this layout, where nothing contradicts it. The board forgets that
/// when it restarts. Throws Error.
void confirmLayout(Board& board, const Configuration& configuration);
QString layoutConfirmationQuestion(const Configuration& configuration);

} // namespace pb::board
