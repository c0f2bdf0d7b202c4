// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

struct GsdmlFile {
    QByteArray text;
    QString version; ///< Of its schema: "2.35".
    int slots = 0;   ///< No more than the product's.
    Problems warnings;
};

/// The product's template with the product's vendor, IDs and modules in the place of its own. Unless the product asks
/// to adapt them, nothing in its access points changes but the list of modules. Throws Error if it cannot carry the
/// product.
GsdmlFile fillTemplate(const Product& product);

} // namespace pb::profinet
