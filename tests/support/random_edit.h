// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

#include <random>

namespace pb::test {

/// One seeded edit of any kind. It may be refused with an Error, as a user's may.
void randomEdit(project::Project& project, std::mt19937& random);

} // namespace pb::test
