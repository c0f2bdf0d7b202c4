// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/inventory.h"
#include "gsd/catalog.h"

namespace pb::board {

/// Everything known about a bus at one moment.
struct BusReport {
    QString peer;
    SnapshotPtr snapshot;
    std::optional<GatewaySettings> gateway;
    std::vector<Identification> inventory;
    std::shared_ptr<const gsd::Catalog> catalog;

    std::vector<Table> tables() const;
    /// One page that needs no other file.
    QString html() const;
    /// As .html, .csv or .json, by the path's ending. Throws Error for another.
    void save(const QString& path) const;
};

/// Throws Error unless the path has an ending that BusReport::save() knows.
void requireReportFormat(const QString& path);
/// The inventory needs DP-V1 requests, so it is left out when the link is read-only or the master is not in Operate.
BusReport gatherReport(Board& board, const SnapshotPtr& snapshot, std::shared_ptr<const gsd::Catalog> catalog,
                       bool withInventory = true);

} // namespace pb::board
