// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan.h"

namespace pb::profinet {

/// Explains the bytes of the gateway's head module as the PLC shows them; either may be empty. Only slots that the
/// plan uses are judged. Throws Error for more bytes than the head has.
Table decodeHead(const Plan& plan, ByteView status, ByteView control);

} // namespace pb::profinet
