// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// A problem's item is its module. The template is not read.
Problems checkProduct(const Product& product);
/// Throws Error unless the card can hold the modules with these indexes at once.
void requireModulesFit(const Product& product, const std::vector<int>& indexes);

} // namespace pb::profinet
