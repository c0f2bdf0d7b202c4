// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channels.h"

namespace pb::project {

/// By station and slot. A row whose channel a wider signal has taken in is left out, until that signal goes.
Channels watchedChannels(const Project& project);
void setWatched(Project& project, const Channel& channel, bool watched);

} // namespace pb::project
