// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

#include <QStyle>

namespace pb::views {

/// Fusion, which follows a palette on every platform, with flat controls in the theme's shades. A style sheet would do
/// the same, but it slows every widget's making and overrules palettes.
QStyle* makeFlatStyle();

/// What a push button is for. A dialog's default button is Primary by itself.
enum class Look { Plain, Primary, Danger, Link, Pill };

/// `tone` colours a Link, a Pill, and a Plain button that is checked.
void setLook(QWidget* button, Look look, Tone tone = Tone::Plain);

} // namespace pb::views
