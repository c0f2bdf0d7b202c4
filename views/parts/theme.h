// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"
#include "text/table.h"

#include <QColor>
#include <QIcon>

namespace pb::views {

/// The window's colours by what they are for. Red, amber and green are not among them: those mean states, and come from
/// a Tone.
enum class Shade {
    Page,
    Sunken,
    Line,
    Outline,
    Text,
    MutedText,
    Accent,
    OnAccent,
    Selection,
    RackHead,
    Inputs,
    Outputs
};
QColor shade(Shade which);

/// In pixels at 100 %.
namespace spacing {
constexpr int tight = 4, normal = 8, wide = 14, cornerRadius = 4;
} // namespace spacing

Choices themeChoices();
/// "auto" is light or dark as the desktop is.
void applyTheme(const QString& key);

/// For text and lines; readable on the page.
QColor toneColor(Tone tone);
/// A tint for the background.
QColor toneFill(Tone tone);
/// So that a state never shows by colour alone.
QString toneSymbol(Tone tone);
/// The symbol, and then the text.
QString withSymbol(Tone tone, const QString& text);

/// One of our icons. One without colours of its own takes the palette's text colour.
QIcon icon(const QString& name);
QIcon familyIcon(int family);

} // namespace pb::views
