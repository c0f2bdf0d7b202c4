// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"
#include "take_over/slave_bytes.h"

class QIODevice;

namespace pb::take_over {

struct Lesson : Outcome {
    std::optional<board::Profile> profile; ///< Empty if none would agree with the capture.
};

/// The capture lacks a part of its last download, but holds an earlier one whole.
class LastDownloadIncomplete : public Error {
public:
    using Error::Error;
};

enum class WhichDownload {
    Last,
    LastComplete ///< The board may run another one.
};

/// What another tool's download in a capture shows of project and gateway. Otherwise it throws an Error that names the
/// obstacle. That text holds no addresses or process values, so it can be sent in with a report.
Lesson learn(const QString& capturePath, const gsd::Catalog& catalog, const Job& job = {},
             WhichDownload which = WhichDownload::Last);
/// The same from a file that is open.
Lesson learn(QIODevice& capture, const QString& path, const gsd::Catalog& catalog, const Job& job = {},
             WhichDownload which = WhichDownload::Last);

/// Each element of the profile as observed or assumed.
Table observationTable(const board::Profile& profile);

} // namespace pb::take_over
