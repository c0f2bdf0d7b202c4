// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

namespace pb::project {

/// What the slave's settings say of one module's data.
devices::ModuleContext contextOf(const Slave& slave, int position);

// These are as the profile has them, whatever tags lie over them.

/// One motor of a drive.
struct DriveAxis {
    Channel control, status;
    std::optional<Channel> setPoint, actual;
    QString suffix; ///< " (axis 2)", where the drive has several.
};

std::vector<DriveAxis> driveAxesOf(const Slave& slave);

/// Where a drive's first parameter channel lies in its data.
struct PkwPlace {
    int outputOffset = 0, inputOffset = 0;
};

std::optional<PkwPlace> pkwPlaceOf(const Slave& slave);

/// An encoder of class 2.
struct PresetEncoder {
    Channel position, preset;
};

std::optional<PresetEncoder> presetEncoderOf(const Slave& slave);

/// The class in which the slave takes DP-V1 requests: 1 where it has both. Empty if it has neither.
std::optional<int> dpv1ClassOf(const Slave& slave);

} // namespace pb::project
