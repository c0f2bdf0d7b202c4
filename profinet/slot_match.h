// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/card_settings.h"
#include "profinet/card_view.h"

namespace pb::profinet {

/// Names the modules that each slot can be, by its lengths and the order of the slots, since the table may leave out
/// empty ones. Returns why the GSDML cannot have given this table, or nothing.
QString matchSlots(const gsd::Gsdml& gsdml, Packing packing, std::vector<CardSlot>& slots);

} // namespace pb::profinet
