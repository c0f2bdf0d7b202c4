// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "views/parts/table_view.h"

#include <QAbstractItemModelTester>
#include <QAbstractProxyModel>
#include <QHeaderView>
#include <QLineEdit>
#include <QTest>

#include <QPointer>
#include <random>

namespace pb::test {

/// Qt's testers watch the model and the proxy, and abort on a fault.
class SortedTable : public testing::Test {
protected:
    SortedTable() {
        auto* proxy = qobject_cast<QAbstractProxyModel*>(m_view.model());
        for (QAbstractItemModel* model : {proxy->sourceModel(), m_view.model()})
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, &m_view);
        m_view.makeSortable();
        m_view.makeEditable(1, [this](int key, const QString& text) { m_notes[key] = text; });
        m_view.show();
    }

    /// The rows' keys and names.
    void show(const std::vector<std::pair<int, QString>>& rows) {
        Table table{{}, {u"Name"_s, u"Note"_s}};
        for (const auto& [key, name] : rows)
            table.rows.push_back({.cells = {name, QString()}, .key = key});
        m_view.setTable(table);
    }

    void sort(Qt::SortOrder order) { m_view.horizontalHeader()->setSortIndicator(0, order); }

    QString shownNames() const {
        QStringList names;
        for (const Row& row : m_view.table().rows)
            names << row.cells.front();
        return names.join(u',');
    }

    QWidget* beginNote(int key, const QString& text) {
        m_view.selectKey(key);
        QTest::keyClick(&m_view, Qt::Key_F2);
        QWidget* editor = m_view.indexWidget(m_view.currentIndex());
        QTest::keyClicks(editor, text);
        return editor;
    }

    std::map<int, QString> m_notes;
    views::TableView m_view{u"Table"_s};
};

TEST_F(SortedTable, SortsNumbersByValueAndNamesAsADictionary) {
    show({{0, u"Valve 10"_s}, {1, u"valve 2"_s}, {2, u"Äther"_s}, {3, u"10 V"_s}, {4, u"-3.5 V"_s}, {5, u"9 V"_s}});
    sort(Qt::AscendingOrder);
    EXPECT_EQ(shownNames(), u"-3.5 V,9 V,10 V,Äther,valve 2,Valve 10"_s);
    m_view.setFilter(u"10 valve"_s);
    EXPECT_EQ(shownNames(), u"Valve 10"_s);
}

TEST_F(SortedTable, AnEditorStaysWithItsRow) {
    show({{0, u"a"_s}, {1, u"b"_s}, {2, u"c"_s}});
    sort(Qt::AscendingOrder);
    QWidget* editor = beginNote(1, u"loose "_s);
    show({{7, u"x"_s}, {2, u"c"_s}, {1, u"y"_s}, {0, u"a"_s}});
    QTest::keyClicks(editor, u"wire"_s);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
    EXPECT_EQ(shownNames(), u"a,c,x,y"_s);
    EXPECT_EQ(m_notes, (std::map<int, QString>{{1, u"loose wire"_s}}));
}

TEST_F(SortedTable, AnEditorGoesWithItsRow) {
    show({{0, u"a"_s}, {1, u"b"_s}, {2, u"c"_s}});
    const QPointer<QWidget> editor = beginNote(1, u"loose"_s);
    show({{0, u"a"_s}, {2, u"c"_s}});
    QCoreApplication::processEvents();
    EXPECT_FALSE(m_view.isEditing());
    EXPECT_TRUE(editor.isNull() || editor->isHidden());
    EXPECT_EQ(m_view.currentKey(), -1);
    EXPECT_TRUE(m_notes.empty());
}

TEST_F(SortedTable, TheSelectionKeepsItsKeyThroughRandomUpdates) {
    std::mt19937 random(7);
    for (int round = 0; round < 300; ++round) {
        std::vector<std::pair<int, QString>> rows;
        for (int key = 0; key < 12; ++key)
            if (round % 20 != 0 && random() % 4 != 0)
                rows.emplace_back(key, QString::number(random() % 30));
        std::ranges::shuffle(rows, random);
        const int selected = m_view.currentKey();
        if (round % 11 == 0)
            m_view.setFilter(round % 2 == 0 ? QString() : u"1"_s);
        else if (round > 50 && round % 7 == 0)
            sort(random() % 2 == 0 ? Qt::AscendingOrder : Qt::DescendingOrder);
        else
            show(rows);
        const std::vector<Row> shown = m_view.table().rows;
        const bool isStillShown = std::ranges::count(shown, selected, &Row::key) == 1;
        ASSERT_EQ(m_view.currentKey(), isStillShown ? selected : -1) << round;
        ASSERT_EQ(m_view.verticalHeader()->count(), std::ssize(shown)) << round;
        if (!shown.empty())
            m_view.selectKey(shown[random() % shown.size()].key);
    }
}

TEST_F(SortedTable, ALogDropsItsOldestRowsWhileItIsSorted) {
    show({});
    sort(Qt::DescendingOrder);
    for (int number = 1; number <= 11; ++number)
        m_view.appendRows({{.cells = {QString::number(number), QString()}}}, 10);
    EXPECT_EQ(shownNames(), u"11,10,9,8,7,6,5,4,3"_s);
}

} // namespace pb::test
