// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan_layout.h"

namespace pb::profinet {

// The rules of layOut() that do not depend on PLC addresses.

/// The station name and the ports.
Problems checkGateway(const Plan& plan);
/// The last of `entries`, alone and against those before it. The messages do not name it.
Problems checkLastEntry(const Plan& plan, const std::vector<PlacedEntry>& entries);

} // namespace pb::profinet
