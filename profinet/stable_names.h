// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// Gives an ident number and a C name to whatever has none. None of them moves to another module or value later.
/// Files of version 1 hold no C names, and get those that their headers have always had.
void settleNames(Product& product);

/// The product's name for files and macros. One that ASCII cannot spell gets its IDs too, to keep it apart.
QString asciiName(const Product& product);

/// What the macros of a value begin with, behind the product's name: "FLOW_IN_RATE".
QString macroStem(const ProductModule& module, const DataItem& item);
QString macroStem(const ProductModule& module, const ProductParameter& parameter);

} // namespace pb::profinet
