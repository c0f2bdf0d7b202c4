// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/theme.h"

#include "outcome/tr.h"
#include "views/parts/flat_style.h"

#include <QApplication>
#include <QToolTip>

namespace pb::views {

namespace {

struct Colours {
    QRgb light, dark;
};

bool isDarkTheme = false;

QColor inTheme(Colours colours) {
    return {isDarkTheme ? colours.dark : colours.light};
}

QPalette paletteOfTheme() {
    using enum Shade;
    QPalette palette(shade(Page), shade(Page));
    for (const auto& [role, which] :
         std::initializer_list<std::pair<QPalette::ColorRole, Shade>>{{QPalette::Base, Page},
                                                                      {QPalette::AlternateBase, Sunken},
                                                                      {QPalette::Text, Text},
                                                                      {QPalette::WindowText, Text},
                                                                      {QPalette::ButtonText, Text},
                                                                      {QPalette::Highlight, Selection},
                                                                      {QPalette::HighlightedText, Text},
                                                                      {QPalette::Link, Accent},
                                                                      {QPalette::LinkVisited, Accent},
                                                                      {QPalette::PlaceholderText, MutedText},
                                                                      {QPalette::Mid, Outline},
                                                                      {QPalette::Dark, Outline},
                                                                      {QPalette::Light, Line},
                                                                      {QPalette::ToolTipBase, Sunken},
                                                                      {QPalette::ToolTipText, Text}})
        palette.setColor(role, shade(which));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, inTheme({0x9A9FA9, 0x737985}));
    return palette;
}

} // namespace

QColor shade(Shade which) {
    // In the order of Shade.
    constexpr std::array<Colours, 12> colours{{{0xFFFFFF, 0x1E2026},
                                               {0xF3F4F7, 0x292C34},
                                               {0xE2E4E9, 0x353943},
                                               {0xC3C7D0, 0x555B68},
                                               {0x1F2430, 0xE6E8ED},
                                               {0x656C7A, 0xA0A6B3},
                                               {0x6B3FA0, 0xB793EA},
                                               {0xFFFFFF, 0x1B1424},
                                               {0xE6DDF5, 0x41345A},
                                               {0x4A5060, 0x454B5A},
                                               {0x3A82BD, 0x5CA3DD},
                                               {0x9A6FB8, 0xB48BD1}}};
    return inTheme(colours[size_t(which)]);
}

Choices themeChoices() {
    return {{u"auto"_s, Tr::tr("As the desktop")}, {u"light"_s, Tr::tr("Light")}, {u"dark"_s, Tr::tr("Dark")}};
}

void applyTheme(const QString& key) {
    static const bool desktopIsDark = QApplication::palette().color(QPalette::Base).lightness() < 128;
    isDarkTheme = key == u"dark" || (key != u"light" && desktopIsDark);
    QApplication::setStyle(makeFlatStyle());
    // Where the system names a font that it lacks, as Wine does, Qt would take any, even one whose text misses the
    // fields.
    QFont font = QApplication::font();
    QStringList families = font.families() << u"Segoe UI"_s << u"DejaVu Sans"_s;
    families.removeDuplicates();
    font.setFamilies(families);
    QApplication::setFont(font);
    QApplication::setPalette(paletteOfTheme());
    QToolTip::setPalette(paletteOfTheme());
}

QColor toneColor(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return inTheme({0x1B7A36, 0x6BD488});
    case Tone::Warning:
        return inTheme({0x935F00, 0xF0BE50});
    case Tone::Bad:
        return inTheme({0xC0271E, 0xFF8078});
    case Tone::Muted:
        return shade(Shade::MutedText);
    case Tone::Plain:
        break;
    }
    return shade(Shade::Text);
}

QColor toneFill(Tone tone) {
    QColor color = tone == Tone::Warning ? QColor(0xFFB800) : toneColor(tone);
    color.setAlpha(tone == Tone::Plain ? 0 : tone == Tone::Warning ? 44 : 28);
    return color;
}

QString toneSymbol(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return u"✓"_s;
    case Tone::Warning:
        return u"▲"_s;
    case Tone::Bad:
        return u"✗"_s;
    case Tone::Muted:
        return u"○"_s;
    case Tone::Plain:
        break;
    }
    return {};
}

QString withSymbol(Tone tone, const QString& text) {
    return tone == Tone::Plain ? text : toneSymbol(tone) + u' ' + text;
}

} // namespace pb::views
