// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::profinet {

/// Like parseHex(), but also reads values as a PLC's watch table shows them: 16#20, W#16#0050, 2#0010_0000.
Bytes parsePlcBytes(const QString& text);

} // namespace pb::profinet
