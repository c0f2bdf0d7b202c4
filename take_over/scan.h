// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"
#include "take_over/slave_bytes.h"

namespace pb::take_over {

struct FoundStation {
    int address = 0;
    std::optional<int> ident;
    QString orderNumber;
    std::vector<gsd::CatalogEntry> candidates;
};

struct Scan {
    board::MasterRegisters registers; ///< As the board had them before the trial of its stations.
    std::vector<FoundStation> stations;
    QString boardState; ///< What the board holds now, if the scan has changed it.
};

/// The station's order number and what follows from it, by a class 2 read of I&M0, which disturbs nothing.
FoundStation askStation(board::Board& board, int address, const gsd::Catalog& catalog);
/// Every station of the live list. Throws Error if the master is offline.
Scan scanBus(board::Board& board, const gsd::Catalog& catalog);
/// Has each station report its ident number, by a trial configuration that all must refuse. It replaces the board's
/// own, never leaves Clear, and ends in Stop. A master that is not on the bus is put there first. `rate` is the bus's;
/// without it, the board's own is used, or else 1.5 Mbit/s.
Scan identifyBus(board::Board& board, const gsd::Catalog& catalog, std::optional<gsd::Rate> rate = {});
QString identifyWarning();

Outcome projectOfScan(const Scan& scan);
Table scanTable(const Scan& scan);
QJsonObject toJson(const Scan& scan);

} // namespace pb::take_over
