// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QWidget>

namespace pb::views {

/// Makes a firmware package from a binary or Intel HEX image.
void showPackDialog(QWidget* parent);

} // namespace pb::views
