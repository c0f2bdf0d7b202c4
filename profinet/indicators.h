// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

namespace pb::profinet {

/// What the card's two LEDs say, and what to do.
Table cardLedTable();
/// The pin levels for each baud rate. That of `baud` stands out.
Table cardStrapTable(int baud);
/// In a sentence: how the card must be strapped for `baud`, or that it cannot be.
QString strapAdvice(int baud);

/// The same for the RBCM gateway.
Table gatewayLedTable(bool isMaster);

} // namespace pb::profinet
