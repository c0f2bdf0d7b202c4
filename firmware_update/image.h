// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/files.h"
#include "text/hex.h"

namespace pb::firmware {

constexpr qint64 maxImageBytes = 4 * mebibyte;
/// For an image as text, in Intel HEX or in a package.
constexpr qint64 maxFirmwareFileBytes = 8 * maxImageBytes;

/// Reads Intel HEX, Motorola S-records or a binary, which is known by its content. Records give the bytes from the
/// lowest to the highest address, gaps filled with FF. Throws Error for any other text or known format.
Bytes parseImage(QByteArrayView content, const QString& fileName);
Bytes loadImage(const QString& path);

} // namespace pb::firmware
