// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

class QWidget;

namespace pb::views {

/// Opens the manual, which is built into the program, in a window of its own.
void showManual(QWidget* parent);

} // namespace pb::views
