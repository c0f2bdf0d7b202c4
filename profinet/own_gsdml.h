// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// GSDML V2.35 around an access point of our own: conformance class B, RT, two ports. The product's template is not
/// looked at.
QByteArray gsdmlText(const Product& product);
/// What that access point guesses.
QString accessPointGuess();

} // namespace pb::profinet
