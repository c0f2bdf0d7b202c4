// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <set>

namespace pb::profinet {

using SlotSet = std::set<int>;

/// Reads a GSDML's list such as "1 3..5", leaving out slots that the card does not have and whatever is no number.
SlotSet slotsInList(const QString& text);
QString slotListText(const SlotSet& slots);
/// Takes such a list, with commas and dashes too.
Field slotsField(const QString& key, const QString& label, SlotSet& slots);

} // namespace pb::profinet
