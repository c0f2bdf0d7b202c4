// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/process_image.h"
#include "online/outputs/output_journal.h"

/// Taking writes back. A write is restored only while the output still holds what it wrote, and the board's run goes
/// on.

namespace pb::online {

struct Restoration {
    enum class Reason {
        Overwritten, ///< Someone else has written the output since.
        OtherRun,    ///< The board has restarted or has had a download.
        UnprovenRun  ///< It may have, and restoring would switch something on.
    };

    struct Left {
        OutputChange change;
        Reason reason = Reason::Overwritten;
        bool holdsWrittenValue = false; ///< False if its place may belong to another output now.
    };

    OutputChanges restored; ///< Newest first.
    std::vector<Left> left; ///< Those that have their value from before anyway are in neither list.
    board::ByteEdits edits; ///< Of the output area. They take each bit to its end value in one write.

    /// A line for each output that is left as it is, with the reason. Usually empty.
    QString notice() const;
};

/// Only reads. `now` is the board's run with its witness checked. Throws Error.
Restoration planRestoration(board::Board& board, const OutputChanges& changes, const board::BoardRun& now);

} // namespace pb::online
