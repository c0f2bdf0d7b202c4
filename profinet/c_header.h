// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// The card's registers and states, the identity and each module's layout: all that the firmware of the card's host
/// needs, in C99.
QByteArray headerText(const Product& product);

} // namespace pb::profinet
