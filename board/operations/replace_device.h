// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/set_address.h"
#include "board/protocol/configuration.h"
#include "board/protocol/status.h"

namespace pb::board {

/// Giving a new device the address of one that has failed.
struct Replacement {
    AddressChange change; ///< With `stopFirst` if the plant must stop for it.
    QString station, model;
    Mode modeAfter = Mode::Operate;
};

/// Finds the new device at its factory address. Throws an Error that says what to do first, or instead.
Replacement planReplacement(const Status& status, const Configuration& configuration, const Profile& profile,
                            int address);

/// What happens to the plant, in a few words.
QString replacementHeadline(const Replacement& replacement);
/// The steps and their risks.
QString replacementDetails(const Replacement& replacement);

/// Sets the address, brings the master back if it had to stop, and waits for data exchange. Returns a sentence on the
/// result. An Error says what state the plant is left in.
QString replaceDevice(Board& board, const Replacement& replacement);

} // namespace pb::board
