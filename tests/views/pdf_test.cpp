// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/views/driver.h"
#include "views/parts/pdf_tables.h"

#include <QMessageLogContext>
#include <QProcess>
#include <QStandardPaths>

namespace pb::test {

TEST_F(Window, PdfPagesRepeatTheirHeadingsAndKeepRowsWhole) {
    const QString reader = QStandardPaths::findExecutable(u"pdftotext"_s);
    if (reader.isEmpty())
        GTEST_SKIP() << "pdftotext is not installed";
    Table table{u"Slaves"_s, {u"Heading"_s, u"Bytes"_s}};
    for (int i = 0; i < 32; ++i)
        table.add({u"Station"_s, u"begin "_s + u"C0 7C "_s.repeated(60 + 7 * i) + u"last"_s});
    static std::atomic<int> warnings = 0;
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) { ++warnings; });
    std::jthread([&] { saveFile(m_folder.filePath(u"a.pdf"_s), views::pdfOf({table})); }).join();
    qInstallMessageHandler(usual);
    EXPECT_EQ(warnings, 0);
    ASSERT_EQ(QProcess::execute(reader, {m_folder.filePath(u"a.pdf"_s)}), 0);
    const QString text = savedText(u"a.txt"_s);
    const QStringList pages = text.split(u'\f', Qt::SkipEmptyParts);
    EXPECT_GT(pages.size(), 2);
    EXPECT_EQ(text.count(u"last"), 32);
    for (const QString& page : pages) {
        EXPECT_EQ(page.count(u"Heading"), 1);
        EXPECT_EQ(page.count(u"begin"), page.count(u"last"));
    }
}

} // namespace pb::test
