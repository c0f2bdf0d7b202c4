// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::firmware {

// Firmware as lines of text. Lines that start with ; # or // are comments. An Error names the line.

Bytes parseIntelHex(const QString& text, const QString& fileName);
Bytes parseSRecords(const QString& text, const QString& fileName);

} // namespace pb::firmware
