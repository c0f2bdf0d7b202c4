// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::gsd {

/// By the service access point of the slave.
enum class Service { SlaveDiag = 60, SetPrm = 61, ChkCfg = 62 };

/// A bus analyser shows whole telegrams, and users paste those. Returns the service's data out of one, and any other
/// bytes as they are. Throws Error for a telegram that is damaged, or of another service.
Bytes dataOfPasted(ByteView bytes, Service service);

} // namespace pb::gsd
