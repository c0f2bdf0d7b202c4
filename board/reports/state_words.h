// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/names.h"

/// Names are for people and translated; keys are for scripts and never change.

namespace pb::board {

QString modeKey(Mode mode);
/// What the mode does to the outputs.
QString modeEffect(Mode mode);
QString stateKey(SlaveState state);
QString stateName(SlaveState state);
QString redundancyKey(RedundancyState state);
QString redundancyName(RedundancyState state);
QString configurationName(HostConfiguration state);
QString configurationName(LocalConfiguration state);
QString counterText(Counter counter);

} // namespace pb::board
