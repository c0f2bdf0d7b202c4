// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/verdict.h"
#include "gsd/catalog.h"

namespace pb::board {

/// A station's verdict in words.
struct Explanation {
    QString key; ///< For scripts: "wrong_device" and so on.
    Tone tone = Tone::Good;
    QString word; ///< For the bus drawing.
    QString finding;
    QString nextStep; ///< Empty if there is nothing to do.
};

/// `catalog` serves to name a device that the project does not know.
Explanation explainStation(const Snapshot& snapshot, int address, const gsd::Catalog& catalog);
/// "3 s", "5 min", "49 days".
QString diagnosisAge(const Snapshot& snapshot, const HeldDiagnosis& diagnosis);
/// Neither a download nor a user has vouched for the layout by which its values are read.
bool showsUnverifiedValues(const Snapshot& snapshot);

/// What qualifies everything that a snapshot shows, one sentence each.
QStringList caveatsOf(const Snapshot& snapshot);
/// For wherever a missing diagnosis could be taken for health.
QString diagnosisCaveat();

} // namespace pb::board
