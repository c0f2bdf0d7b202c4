// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/outputs/output_journal.h"

#include <QJsonArray>

/// Words for OutputWriter::leftInOutputs(), before the master is started.

namespace pb::online {

/// Empty if there are none.
QString leftOutputsWarning(const OutputChanges& changes);
/// Each with `address` and `what`.
QJsonArray toJson(const OutputChanges& changes);

} // namespace pb::online
