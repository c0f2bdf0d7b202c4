// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/files.h"
#include "text/hex.h"

namespace pb::firmware {

constexpr qint64 maxImageBytes = 4 * mebibyte;
/// For an image as text, in Intel HEX or in a package.
constexpr qint64 maxFirmwareFileBytes = 8 * maxImageBytes;

/// The bytes from the lowest to the highest address, gaps filled with FF. Throws an Error that names the line.
Bytes parseIntelHex(QByteArrayView content, const QString& fileName);
/// Intel HEX by its name or its first line, otherwise binary.
Bytes loadImage(const QString& path);

} // namespace pb::firmware
