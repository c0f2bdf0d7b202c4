// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"

namespace pb::board {

/// The answer to "why is this station not running?".
enum class Verdict {
    Running,
    Stalled,
    NotPrimary,
    StaticDiagnosis,
    Refused,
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

Verdict judgeStation(const Snapshot& snapshot, int address);

} // namespace pb::board
