// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/status.h"
#include "firmware_update/image.h"

namespace pb::firmware {

struct Package {
    Bytes image;
    Bytes bootParameters;                  ///< Empty for none. They come from the vendor and are never invented.
    std::optional<board::Version> version; ///< Empty for a raw image, which is sent as it is.
    std::optional<int> hardwareVersion;
    QString notes;

    /// SHA-256, in hex, over everything but the notes.
    QString digest() const;
    bool operator==(const Package&) const = default;
};

/// "2.1". Throws Error.
board::Version parseVersion(const QString& text);

/// The .pbfw format.
QByteArray toXml(const Package& package);
/// Throws Error, also if the digest is wrong.
Package parsePackage(QByteArrayView content, const QString& fileName);
/// With `allowRaw`, a file that is no package is taken as a raw image.
Package loadPackage(const QString& path, bool allowRaw = false);

Table packageTable(const Package& package);
/// Where the wizard looks for packages.
QString userFirmwareFolder();

} // namespace pb::firmware
