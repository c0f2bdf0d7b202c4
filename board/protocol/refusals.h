// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"

#include <functional>

/// What a gateway refuses: finding it out, and telling the user what to do about it.
namespace pb::board {

/// Makes the request, and returns false if the gateway answers with a Modbus exception. Other failures are thrown.
bool gatewayTakes(const std::function<void()>& request);
/// The greatest count up to `most` that `isTaken`, or 0, given that every smaller one is taken too. Tries `most` first.
int greatestTaken(int most, const std::function<bool(int count)>& isTaken);

/// A sentence that points to the check of the gateway, as this program offers it.
QString checkAdvice();
/// For a pipe command that was refused: a blank and that advice, unless the profile's checksum is confirmed.
QString checksumAdvice(const Profile& profile);

} // namespace pb::board
