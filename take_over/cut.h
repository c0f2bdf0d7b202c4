// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/device.h"

#include <map>

namespace pb::take_over {

/// Module names that are expected, by the offset in Chk_Cfg at which the module starts.
using NameHints = std::map<int, QString>;

enum class NameLikeness { Same, SameOrderNumber, Different };

/// Languages and revisions of a GSD word a module's name differently, but keep its order number, with x for any digit.
NameLikeness compareNames(const QString& expected, const QString& name);

/// A slave's bytes as a row of one device's modules.
struct Cut {
    size_t stationBytes = 0; ///< Of the user parameters.
    std::vector<int> modules;
    int misfit = 0; ///< Grows with each byte that the GSD does not explain.
};

/// The row whose identifiers and parameter lengths add up, and whose constants and ranges agree best. Empty if none.
std::optional<Cut> cutIntoModules(const gsd::Device& device, ByteView userPrm, ByteView chkCfg,
                                  const NameHints& hints = {});

} // namespace pb::take_over
