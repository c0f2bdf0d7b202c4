// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/profile.h"

#include <QWidget>

namespace pb::views {

/// Makes a firmware package from a binary or Intel HEX image.
void showPackDialog(QWidget* parent, const board::Profile& profile);

} // namespace pb::views
