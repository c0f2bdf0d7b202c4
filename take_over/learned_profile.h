// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"
#include "take_over/replay.h"
#include "take_over/slave_bytes.h"

namespace pb::take_over {

/// The profile that the replay shows, with each observed element confirmed. Empty if any profile that we could write
/// would contradict the capture; the outcome's notes then say why.
std::optional<board::Profile> learnProfile(const Replay& replay, const SeenDownload& download, Outcome& outcome);

} // namespace pb::take_over
