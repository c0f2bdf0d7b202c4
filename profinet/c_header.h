// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/product.h"

namespace pb::profinet {

/// The identity and each module's layout, for the firmware of the card's host.
QByteArray headerText(const Product& product);

} // namespace pb::profinet
