// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/parser.h"

#include <memory>

namespace pb::gsd {

/// A usable slave GSD together with its text, so that a project can carry it along. Immutable once made.
struct DeviceFile {
    QString fileName; ///< Without its folder.
    QString text;     ///< With LF line endings, no other control characters and no trailing blanks.
    QString id;       ///< A digest of `text`.
    Device device;
};

using DeviceFilePtr = std::shared_ptr<const DeviceFile>;

/// Throws Error if the text is unusable or describes a master.
DeviceFilePtr makeDeviceFile(const QString& path, QString text);
DeviceFilePtr loadDeviceFile(const QString& path, Encoding encoding = Encoding::Auto);
/// What to read a file with where `general` is the encoding for all files: a choice for this one wins.
Encoding encodingOfFile(const QString& path, Encoding general);
/// Like parseGsd(), but an unreadable file is a problem too.
ParseResult readGsd(const QString& path, Encoding encoding = Encoding::Auto);

/// The index of the module with exactly this name (outer blanks ignored) or at "#N", counted from 1. Otherwise
/// throws an Error that may suggest a near name.
int findModule(const Device& device, const QString& nameOrNumber);

} // namespace pb::gsd
