// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

constexpr qint64 maxSignalCsvBytes = 16 * mebibyte;

/// Takes signals from a CSV in the shape of the I/O map export. A named row replaces the signal at its place or adds
/// one; rows without a name are passed over. Returns how many were taken. Throws Error at the first bad row.
int importSignals(Project& project, QByteArrayView content, const QString& fileName,
                  Encoding encoding = Encoding::Auto);

} // namespace pb::project
