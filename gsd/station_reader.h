// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "gsd/parse_context.h"

namespace pb::gsd {

/// The statements from Text to Family.
bool readStation(ParseContext& context, const Keyword& keyword);
/// The statements from Module to Slot.
bool readModule(ParseContext& context, const Keyword& keyword);
/// The statements from AreaBegin to AreaType.
bool readDataArea(ParseContext& context, const Keyword& keyword);
/// Without Modul_Offset the first slot is 0, unless the rest of the file shows that it counts from 1.
int impliedModuleOffset(const Device& device);

} // namespace pb::gsd
