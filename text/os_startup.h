// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace pb {

/// To be called first in every program.
void prepareProcess();

} // namespace pb
