// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/catalog.h"

namespace pb::gsd {

/// One file of a device.
struct DeviceVersion {
    const CatalogEntry* entry = nullptr;
    QString path;

    /// "V2.1, English (EXA_EA01.gse)".
    QString label() const;
};

/// The entries that are one device in several revisions, each group with the newest first. A file that is no slave
/// stands alone. They point into the catalog, and keep its order.
std::vector<std::vector<const CatalogEntry*>> groupByDevice(const Catalog& catalog);

/// Each revision with each of its languages, the catalog's language first.
std::vector<DeviceVersion> versionsOf(const std::vector<const CatalogEntry*>& revisions);

} // namespace pb::gsd
