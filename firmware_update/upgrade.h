// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "firmware_update/package.h"
#include "firmware_update/unfinished_upgrade.h"

namespace pb::firmware {

struct UpgradeOptions {
    Entry entry = Entry::Command;
    QString packagePath; ///< Remembered, so that an interrupted upgrade can be repeated.
    QString logFolder;   ///< The user's own if empty.
};

struct UpgradeResult {
    board::Version before;
    board::Version after;
    QString logPath;
    bool confirmed = true; ///< False after a raw image that left the version as it was.

    QString remark() const;
};

/// Throws Error if the image or the boot parameters do not fit the profile's fragments.
void requireSendable(const Package& package, const board::Profile& profile);
/// Errors forbid the upgrade; warnings need the user's consent.
Problems checkUpgrade(const Package& package, const board::Status& status, const board::Profile& profile);
/// The frames that carry the package, boot parameters last.
std::vector<board::Frame> fragmentFrames(const Package& package, const board::Profile& profile);

/// Succeeds only after the working firmware has reported the new version. Progress counts bytes; a step without a
/// total may ask the user to act. An Error says what state the board is left in. Every attempt leaves a log.
UpgradeResult upgrade(board::Board& board, const Package& package, const UpgradeOptions& options);

} // namespace pb::firmware
