// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/encoding.h"

namespace pb {

// The user's choice of encoding for a file. It is kept by the file's content, and so follows copies and imports.

/// Auto if there is none.
Encoding chosenEncoding(QByteArrayView content);
/// Auto forgets the choice. Throws Error.
void chooseEncoding(QByteArrayView content, Encoding encoding);

} // namespace pb
