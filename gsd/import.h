// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"
#include "text/encoding.h"

namespace pb::gsd {

struct ImportResult {
    QStringList files; ///< The device files in the catalog folder, also those that were there already.
    Problems problems; ///< Errors first.

    QString summary(const QString& folder) const;
};

/// Copies usable device files and their bitmaps from files, folders and archives into `folder`. Nothing there
/// is overwritten: a different file of the same name goes into a numbered subfolder.
ImportResult importDeviceFiles(const QStringList& sources, const QString& folder, Encoding encoding = Encoding::Auto,
                               const Job& job = {});

/// A project of STEP 7 or TIA Portal, which only those programs can open.
bool isStep7ProjectName(const QString& path);
QString step7ProjectAdvice();

} // namespace pb::gsd
