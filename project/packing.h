// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"

namespace pb::project {

// A packed module has no bytes, so its tags are kept with the earlier module that holds its bits. The engineer has
// wired them to the packed module, though, and they must stay with it through every change of the rack.

/// A copy in which each packed module has its own tags, watch rows and trends, counted from its first point. It serves
/// to compare and to copy modules, and cannot be saved or compiled.
Slave unpacked(Slave slave);

/// Runs `edit` on the unpacked slave, and packs it again. Throws Error, and changes nothing, if that would leave a tag
/// without a bit.
void editRack(Slave& slave, const std::function<void(Slave&)>& edit);

} // namespace pb::project
