// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/manual.h"

#include "outcome/brand.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QApplication>
#include <QDialog>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pb::views {
namespace {

/// Qt's Markdown tables have double borders and no padding, and no style sheet reaches them.
void padTables(QTextDocument& page) {
    for (QTextFrame* frame : page.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setCellPadding(4);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
        }
}

/// Names each heading as Markdown hosts do, so that the same links work there and here.
void anchorHeadings(QTextDocument& page) {
    const QRegularExpression punctuation(u"[^\\w -]"_s, QRegularExpression::UseUnicodePropertiesOption);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0)
            continue;
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(punctuation).replace(u' ', u'-')});
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
}

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        // Unlike doSetSource(), this signal also covers going back.
        listen(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
            QTextCursor oneLayout(document());
            oneLayout.beginEditBlock();
            padTables(*document());
            anchorHeadings(*document());
            oneLayout.endEditBlock();
            scrollToAnchor(page.fragment());
        });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        const QByteArray content = QTextBrowser::loadResource(type, name).toByteArray();
        if (type == QTextDocument::HtmlResource) // The licence: Qt takes a file without a suffix for HTML.
            return Qt::convertFromPlainText(QString::fromUtf8(content));
        if (type != QTextDocument::ImageResource)
            return brandedPage(QString::fromUtf8(content), QApplication::applicationDisplayName(),
                               QString::fromUtf16(brand::support));
        constexpr int textWidth = 860; // Leaves room for the margins and the indent of a list.
        QImage image = QImage::fromData(content);
        if (image.width() > textWidth) {
            image = image.scaledToWidth(int(textWidth * devicePixelRatio()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }
};

} // namespace

QString brandedPage(QString markdown, const QString& name, const QString& support) {
    markdown.replace(u"PB Studio"_s, name);
    if (support.isEmpty())
        return markdown;
    // Both languages, since either window can open either page. As code, the address is not taken for Markdown.
    for (const QString& words : {u"the repository that you got it from"_s, u"您获取本程序的代码仓库"_s})
        markdown.replace(words, u'`' + support + u'`');
    return markdown;
}

void showManual(QWidget* parent) {
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(Tr::tr("User manual"));
    browser->document()->setDocumentMargin(12);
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
