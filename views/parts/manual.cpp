// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/manual.h"

#include "views/parts/layout.h"

#include <QApplication>
#include <QDialog>
#include <QTextBrowser>

namespace pb::views {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        const QByteArray content = QTextBrowser::loadResource(type, name).toByteArray();
        if (type != QTextDocument::ImageResource)
            return QString::fromUtf8(content).replace(u"PB Studio"_s, QApplication::applicationDisplayName());
        constexpr int textWidth = 900;
        QImage image = QImage::fromData(content);
        if (image.width() > textWidth) {
            image = image.scaledToWidth(int(textWidth * devicePixelRatio()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }
};

} // namespace

void showManual(QWidget* parent) {
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(Tr::tr("User manual"));
    //: The first page of the manual in this language.
    browser->setSource(QUrl(u"qrc:/manual/"_s + Tr::tr("docs/README.md")));
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Tr::tr("User manual"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    fill(dialog, {row({button(Tr::tr("Back"), [browser] { browser->backward(); }),
                       button(Tr::tr("Contents"), [browser] { browser->home(); }), nullptr}),
                  browser});
    dialog->resize(960, 680);
    dialog->show();
}

} // namespace pb::views
