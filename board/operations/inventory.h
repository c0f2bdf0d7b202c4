// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

/// A slave's I&M0 record, or why it could not be read.
struct Identification {
    int address = 0;
    QString failure;
    int manufacturerId = 0;
    QString orderId, serialNumber, softwareRevision;
    int hardwareRevision = 0, revisionCounter = 0, profileId = 0;
};

Identification readIdentification(Board& board, int address, int dpv1Class = 2);
/// Every station that is online. With a configuration, those whose GSD denies I&M are not asked.
std::vector<Identification> readInventory(Board& board, const Configuration* configuration, int dpv1Class = 2);

} // namespace pb::board
