// SPDX-License-Identifier: GPL-3.0-or-later
#include "outcome/brand.h"
#include "tests/views/driver.h"
#include "views/parts/manual.h"
#include "views/parts/theme.h"

#include <QRegularExpression>
#include <QScrollBar>
#include <QStyle>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextCharFormat>

namespace pb::test {
namespace {

std::vector<QTextCharFormat> formatsOf(const QTextDocument& page) {
    std::vector<QTextCharFormat> formats;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
        for (const QTextLayout::FormatRange& range : block.textFormats())
            formats.push_back(range.format);
    return formats;
}

} // namespace

TEST_F(Window, EveryLinkAndPictureOfTheManualIsThere) {
    command(u"User manual"_s);
    auto* browser = find<QTextBrowser>(u"User manual"_s);
    QList<QUrl> links{browser->source()};
    QHash<QString, QStringList> headingsOfPage;
    const auto open = [&](const QUrl& page) {
        browser->setSource(page);
        QStringList& headings = headingsOfPage[page.path()];
        for (const QTextCharFormat& format : formatsOf(*browser->document())) {
            headings << format.anchorNames();
            if (format.isImageFormat()) {
                EXPECT_FALSE(QImage(u':' + page.resolved(format.toImageFormat().name()).path()).isNull());
            } else if (const QUrl target = page.resolved(format.anchorHref());
                       !format.anchorHref().isEmpty() && !links.contains(target)) {
                links << target;
            }
        }
    };
    for (qsizetype i = 0; i < links.size(); ++i) {
        const QUrl link = links[i];
        SCOPED_TRACE(link.toString().toStdString());
        ASSERT_TRUE(QFile::exists(u':' + link.path()));
        if (!headingsOfPage.contains(link.path()))
            open(link.adjusted(QUrl::RemoveFragment));
        EXPECT_TRUE(!link.hasFragment() || headingsOfPage[link.path()].contains(link.fragment()));
    }
    for (const QString& page : QDir(sourcePath("docs")).entryList({u"*.md"_s}))
        EXPECT_TRUE(links.contains(QUrl(u"qrc:/manual/docs/"_s + page))) << page.toStdString();

    browser->setSource(QUrl(u"qrc:/manual/docs/file-formats.md#folders"_s));
    EXPECT_GT(browser->verticalScrollBar()->value(), 0);
    const QString shown = browser->toHtml();
    click(u"Contents"_s);
    click(u"Back"_s);
    EXPECT_TRUE(browser->toHtml() == shown) << "the page looks different after Back";
}

TEST_F(Window, AChineseWindowOpensTheFieldPagesInChinese) {
    m_studio.emplace(u"zh_CN"_s);
    command(Tr::tr("User manual"));
    auto* browser = find<QTextBrowser>(Tr::tr("User manual"));
    QStringList links;
    for (const QTextCharFormat& format : formatsOf(*browser->document()))
        links << browser->source().resolved(format.anchorHref()).path();
    for (const QString& page : u"tutorial take-over commissioning online troubleshooting firmware"_s.split(u' ')) {
        EXPECT_TRUE(links.contains(u"/manual/docs/zh/"_s + page + u".md"_s)) << qPrintable(page);
        // A translation that has fallen behind mostly shows in its headings, steps and table rows.
        const auto outline = [&](const char* folder) {
            const QString text = QString::fromUtf8(readFile(sourcePath(folder) + u'/' + page + u".md"_s, mebibyte));
            return text.count(QRegularExpression(uR"(^(#|\||\d\. |- ))"_s, QRegularExpression::MultilineOption));
        };
        EXPECT_EQ(outline("docs/zh"), outline("docs")) << qPrintable(page);
    }
}

TEST(Manual, ABrandsAddressReplacesTheRepository) {
    for (const char* path : {"docs/real-gateway.md", "docs/take-over.md", "docs/zh/take-over.md"}) {
        const QString page = QString::fromUtf8(readFile(sourcePath(path), mebibyte));
        EXPECT_TRUE(views::brandedPage(page, u"PB Studio"_s, {}) == page) << path;
        const QString branded = views::brandedPage(page, u"Bus Tool"_s, u"help@example.com"_s);
        EXPECT_TRUE(branded.contains(u"`help@example.com`")) << path;
        EXPECT_TRUE(branded.contains(u"Bus Tool") && !branded.contains(u"PB Studio")) << path;
    }
}

TEST_F(Window, TheProgramAndItsManualNameTheSamePlaceForReports) {
    for (const auto& [language, page] : {std::pair(u"en"_s, u"take-over.md"_s), {u"zh_CN"_s, u"zh/take-over.md"_s}}) {
        m_studio.emplace(language);
        command(Tr::tr("User manual"));
        auto* browser = find<QTextBrowser>(Tr::tr("User manual"));
        browser->setSource(QUrl(u"qrc:/manual/docs/"_s + page));
        EXPECT_FALSE(supportPlace().isEmpty());
        EXPECT_TRUE(browser->toPlainText().contains(supportPlace())) << qPrintable(page);
    }
}

TEST_F(Window, IconsFollowThePaletteAndKeepTheirOwnColours) {
    const auto colourAt = [](const QString& name, int x, int y) {
        return views::icon(name).pixmap(48).toImage().pixelColor(x, y);
    };
    for (const QString& theme : {u"dark"_s, u"light"_s}) {
        views::applyTheme(theme);
        EXPECT_EQ(colourAt(u"io"_s, 18, 24).rgba(), QApplication::palette().color(QPalette::WindowText).rgba());
        EXPECT_EQ(colourAt(u"io"_s, 22, 24).alpha(), 0);
        EXPECT_EQ(colourAt(u"stop"_s, 24, 24).name(), u"#d6453d"_s);
    }
}

TEST_F(Window, TheClearButtonAndTheArrowNeedNoIconTheme) {
    const auto pictureOf = [](const QIcon& icon) { return icon.pixmap(32).toImage(); };
    for (const QString& theme : {u"dark"_s, u"auto"_s}) {
        views::applyTheme(theme);
        const QStyle* style = QApplication::style();
        EXPECT_EQ(pictureOf(style->standardIcon(QStyle::SP_LineEditClearButton)), pictureOf(views::icon(u"clear"_s)));
        EXPECT_EQ(pictureOf(style->standardIcon(QStyle::SP_CommandLink)), pictureOf(views::icon(u"next"_s)));
        EXPECT_NE(pictureOf(views::icon(u"clear"_s)), pictureOf(views::icon(u"next"_s)));
    }
}

} // namespace pb::test
