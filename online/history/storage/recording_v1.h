// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/storage/database.h"
#include "outcome/job.h"

class QIODevice;

namespace pb::online {

/// Reads a recording of format version 1, which is one JSON object a line, into an empty database. Throws Error for
/// another kind of file. Damaged lines are skipped, and returned as warnings.
Problems convertVersion1(QIODevice& input, const QString& fileName, const Database& database, const Job& job = {});

} // namespace pb::online
