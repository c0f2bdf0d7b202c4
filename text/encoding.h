// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>
#include <QString>

namespace pb {

enum class Encoding { Auto, Utf8, Utf16, Windows1252, Gbk };

/// Never Auto. A byte-order mark wins over `wanted`; otherwise Auto is decided from the content.
Encoding detectEncoding(QByteArrayView data, Encoding wanted = Encoding::Auto);
/// The text without its byte-order mark.
QString decodeText(QByteArrayView data, Encoding wanted = Encoding::Auto);
QString decodeWindows1252(QByteArrayView data);
/// Drops what does not come back from XML: control characters other than tab and line feed, and byte order marks.
QString withoutControls(QString text);

} // namespace pb
