// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"
#include "text/files.h"

namespace pb::gsd {

constexpr qint64 maxGsdBytes = 16 * mebibyte;
constexpr int maxGsdModules = 10000;
constexpr int maxGsdDefinitions = 65536;

struct ParseResult {
    Device device;
    Problems problems; ///< With an error among them the device must not be used.
    Problems remarks;  ///< On vendors' own keywords, which are shown only when asked for.
};

/// Never throws: whatever is wrong with the content is among the problems, placed in `fileName`.
ParseResult parseGsd(QByteArrayView content, const QString& fileName, Encoding encoding = Encoding::Auto);

} // namespace pb::gsd
