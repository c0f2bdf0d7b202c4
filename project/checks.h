// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/compile.h"

namespace pb::project {

/// Everything but bus timing that keeps a project from running. Each problem names the station and the remedy.
Problems checkProject(const Project& project, const Compiled& compiled, const MasterLimits& limits);

} // namespace pb::project
