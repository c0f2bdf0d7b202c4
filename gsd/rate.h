// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb::gsd {

/// The transmission rates of PROFIBUS DP, ascending.
enum class Rate { K9_6, K19_2, K45_45, K93_75, K187_5, K500, M1_5, M3, M6, M12 };
constexpr int rateCount = 10;

int bitsPerSecond(Rate rate);
/// Keys such as "1.5M" with labels such as "1.5 Mbit/s", in the order of Rate.
const Choices& rateChoices();
QString rateText(Rate rate);

} // namespace pb::gsd
