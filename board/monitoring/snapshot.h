// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"
#include "text/time_text.h"

#include <set>

namespace pb::board {

/// Something that came or went, as the PC saw it.
struct Event {
    qint64 timeMs = 0; ///< Since the epoch.
    int address = -1;  ///< -1 for the link, the board or the master.
    bool came = true;
    bool isFault = true;
    QString text;
};

/// One poll. Immutable once it is handed out.
struct Snapshot : Status {
    qint64 timeMs = 0;
    ConfigurationPtr configuration;          ///< Null without a project.
    QStringList mismatch;                    ///< See layoutMismatch().
    Bytes inputImage;                        ///< Empty unless the layout matches and the master exchanges data.
    std::map<int, Bytes> outputs;            ///< Of the watched slaves.
    std::map<int, DiagnosisFrame> diagnoses; ///< The last one of each station, for as long as it can still hold.
    std::set<int> oldDiagnoses;              ///< Those from before a break in the link, whose end may have been missed.
    std::array<bool, stationCount> retriesRising{};
    std::vector<Event> events; ///< New since the poll before.

    /// A slave's data, or nothing where it would not be live.
    std::optional<ByteView> data(int address, project::Direction direction) const;

    /// The project's slave at this address, or null.
    const project::Slave* slaveAt(int address) const {
        return configuration ? configuration->project.slaveAt(address) : nullptr;
    }

    std::vector<gsd::Finding> findings(int address) const;
    /// Configured on the board, online, or in the project.
    bool isListed(int address) const;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pb::board
