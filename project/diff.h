// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

/// What changed from `before` to `after`, one sentence each. Empty if they configure the same.
QStringList describeDifferences(const Project& before, const Project& after);

} // namespace pb::project
