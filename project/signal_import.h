// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

constexpr qint64 maxSignalCsvBytes = 16 * mebibyte;

struct SignalImport {
    int count = 0;
    Problems warnings; ///< On columns that were not read, and types that had to be assumed.

    QString summary() const;
};

/// Takes tags from a CSV in the shape of the I/O map export. A named row replaces the tag at its place or adds one;
/// rows without a name are passed over. A row without a type gets that of the channel at its place. Throws Error at the
/// first bad row.
SignalImport importSignals(Project& project, QByteArrayView content, const QString& fileName,
                           Encoding encoding = Encoding::Auto);

} // namespace pb::project
