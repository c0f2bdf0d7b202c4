// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/tr.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QDir>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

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

} // namespace

QIcon icon(const QString& name) {
    return QIcon(new LineIcon(name));
}

QIcon familyIcon(int family) {
    static const std::map<int, QString> names{
        {1, u"drive"_s}, {3, u"io"_s}, {4, u"valve"_s}, {7, u"encoder"_s}, {12, u"instrument"_s}};
    return icon(names.contains(family) ? names.at(family) : u"device"_s);
}

} // namespace pb::views
