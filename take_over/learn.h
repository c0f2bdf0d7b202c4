// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"
#include "take_over/slave_bytes.h"

namespace pb::take_over {

struct Lesson : Outcome {
    std::optional<board::Profile> profile; ///< Empty if none would agree with the capture.
};

/// What another tool's last complete download in a capture shows of project and gateway. Without one it throws an
/// Error whose text holds no addresses or process values, so that it can be sent in with a report.
Lesson learn(const QString& capturePath, const gsd::Catalog& catalog, const Job& job = {});
/// Each element of the profile as observed or assumed.
Table observationTable(const board::Profile& profile);

} // namespace pb::take_over
