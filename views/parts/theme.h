// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <QColor>
#include <QIcon>

namespace pb::views {

Choices themeChoices();
void applyTheme(const QString& key);

/// For text and lines; readable on the current palette.
QColor toneColor(Tone tone);
/// A tint for the background.
QColor toneFill(Tone tone);
/// So that a state never shows by colour alone.
QString toneSymbol(Tone tone);

/// One of our icons. One without colours of its own takes the palette's text colour.
QIcon icon(const QString& name);
QIcon familyIcon(int family);

} // namespace pb::views
