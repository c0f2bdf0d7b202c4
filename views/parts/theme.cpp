// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/theme.h"

#include <QApplication>
#include <QDir>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>

namespace pb::views {
namespace {

/// The build has drawn each icon at several sizes. This is the smallest that need not be enlarged.
QImage pictureOf(const QString& name, int side) {
    const QDir folder(u":/icons/"_s + name);
    std::map<int, QString> files;
    for (const QFileInfo& file : folder.entryInfoList())
        files[file.baseName().toInt()] = file.filePath();
    if (files.empty())
        return {};
    const auto fitting = files.lower_bound(side);
    const QImage picture(fitting == files.end() ? files.rbegin()->second : fitting->second);
    return picture.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

/// Paints an icon in the text colour, when it is first needed at a size.
class LineIcon : public QIconEngine {
public:
    explicit LineIcon(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new LineIcon(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const auto role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
        const QString color = QApplication::palette().color(role).name();
        const int side = std::min(size.width(), size.height());
        const QString key = m_name + color + QString::asprintf("/%d/%d", side, int(mode));
        QPixmap result;
        if (side <= 0 || QPixmapCache::find(key, &result))
            return result;
        result = QPixmap(side, side);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        const QImage picture = pictureOf(m_name, side);
        painter.drawImage(0, 0, picture);
        if (picture.allGray() && m_name != u"pbstudio") {
            painter.setOpacity(1);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(result.rect(), QColor(color));
        }
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

    QList<QSize> availableSizes(QIcon::Mode, QIcon::State) override { return {{32, 32}, {64, 64}}; }

private:
    QString m_name;
};

/// Qt searches the desktop's icon folders for these two anew for each widget, which took a third of the start.
class OwnIconsStyle : public QProxyStyle {
public:
    explicit OwnIconsStyle(const QString& baseName) : QProxyStyle(baseName) {}

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        if (which == SP_LineEditClearButton)
            return icon(u"clear"_s);
        if (which == SP_CommandLink)
            return icon(u"next"_s);
        return QProxyStyle::standardIcon(which, option, widget);
    }
};

/// Fusion outlines check boxes in a darker window colour, which vanishes on a dark palette.
class OutlinedStyle : public OwnIconsStyle {
public:
    OutlinedStyle() : OwnIconsStyle(u"Fusion"_s) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        const auto* box = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (!box || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton outlined = *box;
        outlined.palette.setColor(QPalette::Window, QColor(0xD0D0D0));
        QProxyStyle::drawPrimitive(element, &outlined, painter, widget);
    }
};

} // namespace

Choices themeChoices() {
    return {{u"auto"_s, Tr::tr("System colours")}, {u"light"_s, Tr::tr("Light")}, {u"dark"_s, Tr::tr("Dark")}};
}

void applyTheme(const QString& key) {
    static const QPalette system = QApplication::palette();
    static const QString systemStyle = QApplication::style()->name();
    if (key != u"light" && key != u"dark") {
        QApplication::setStyle(new OwnIconsStyle(systemStyle));
        QApplication::setPalette(system);
        return;
    }
    const bool dark = key == u"dark";
    QApplication::setStyle(new OutlinedStyle); // Fusion is the one style that follows a palette on every platform.
    QPalette palette(dark ? QColor(0x3A3D42) : QColor(0xEFEFEF), dark ? QColor(0x2D3035) : QColor(0xF2F2F2));
    palette.setColor(QPalette::Base, dark ? QColor(0x1F2124) : QColor(Qt::white));
    palette.setColor(QPalette::Highlight, QColor(0x3574C4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x82B4FF) : QColor(Qt::blue));
    palette.setColor(QPalette::PlaceholderText, QColor(0x8C8C8C));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, QColor(0x8C8C8C));
    QApplication::setPalette(palette);
}

QColor toneColor(Tone tone) {
    const bool dark = QApplication::palette().color(QPalette::Base).lightness() < 128;
    switch (tone) {
    case Tone::Good:
        return {QRgb(dark ? 0x6BD488 : 0x1B7A36)};
    case Tone::Warning:
        return {QRgb(dark ? 0xF0BE50 : 0x935F00)};
    case Tone::Bad:
        return {QRgb(dark ? 0xFF8078 : 0xC0271E)};
    case Tone::Muted:
        return {QRgb(dark ? 0xA0A0A0 : 0x6B6B6B)};
    case Tone::Plain:
        break;
    }
    return QApplication::palette().color(QPalette::Text);
}

QColor toneFill(Tone tone) {
    QColor color = tone == Tone::Warning ? QColor(0xFFB800) : toneColor(tone);
    color.setAlpha(tone == Tone::Plain ? 0 : tone == Tone::Warning ? 48 : 30);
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

QIcon icon(const QString& name) {
    return QIcon(new LineIcon(name));
}

QIcon familyIcon(int family) {
    static const std::map<int, QString> names{
        {1, u"drive"_s}, {3, u"io"_s}, {4, u"valve"_s}, {7, u"encoder"_s}, {12, u"instrument"_s}};
    return icon(names.contains(family) ? names.at(family) : u"device"_s);
}

} // namespace pb::views
