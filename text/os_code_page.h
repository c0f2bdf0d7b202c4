// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

#include <optional>

namespace pb {

/// Decodes by ICU's name for an encoding or, since Qt's Windows builds lack ICU, by the system's code page. Empty if
/// this system does not know it.
std::optional<QString> decodeCodePage(QByteArrayView data, const char* icuName, unsigned codePage);

} // namespace pb
