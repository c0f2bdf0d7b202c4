// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "gsd/catalog.h"

namespace pb::board {

/// The answer to "why is this station not running?".
struct Verdict {
    enum class Kind {
        Running,
        MasterStopped,
        OutputsSafe,
        Absent,
        NotDownloaded,
        NotConfigured,
        OtherMaster,
        WrongDevice,
        ParameterFault,
        ConfigurationFault,
        NotSupported,
        Starting,
        Diagnosis,
        Retries
    };

    Kind kind = Kind::Running;
    Tone tone = Tone::Good;
    QString word; ///< For the bus drawing.
    QString finding;
    QString nextStep; ///< Empty if there is nothing to do.

    /// "wrong_device" and so on.
    QString key() const;
};

/// `catalog` serves to name a device that the project does not know.
Verdict judgeStation(const Snapshot& snapshot, int address, const gsd::Catalog& catalog);

} // namespace pb::board
