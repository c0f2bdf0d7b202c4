// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/encoding.h"

namespace pb {

/// The index of the next byte outside ASCII, or the size.
qsizetype nextHighByte(QByteArrayView data, qsizetype from);
/// For text that is no form of Unicode. Most of it is valid in several code pages ("für" is also an f and a Chinese
/// character), so each is judged by how much its reading looks like words.
EncodingGuess guessCodePage(QByteArrayView data);

} // namespace pb
