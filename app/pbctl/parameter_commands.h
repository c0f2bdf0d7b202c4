// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/pbctl/commands.h"
#include "online/devices/parameter_device.h"

namespace pb::cli {

// What drives and instruments have in common.

Options backupFileArgument();
Options backupOutOption();
/// Before the work: throws Error if --out may not be written.
void requireBackupPath(const Call& call);
ExitStatus saveBackup(const Call& call, const devices::ParameterSet& backup);
ExitStatus compareWithBackup(const Call& call, online::ParameterDevice& device, const devices::ParameterSet& backup);
/// Shows the differences, and asks before it writes.
ExitStatus restoreBackup(const Call& call, Target& target, online::ParameterDevice& device,
                         const devices::ParameterSet& backup);

} // namespace pb::cli
