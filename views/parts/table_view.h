// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

#include <QResizeEvent>
#include <QTableView>
#include <functional>
#include <optional>

namespace pb::views {

class TableModel;

/// Numbers by their value, and before all texts.
bool isCellLess(const QString& a, const QString& b);
/// Whether each word of `filter` is in one of the cells.
bool passesFilter(const QStringList& cells, const QString& filter);

/// A QTableView that says what to do while it is empty.
class HintedTable : public QTableView {
public:
    HintedTable(const QString& accessibleName, QString emptyText);

    /// A click on a heading sorts, the next reverses, and the third ends it, with the column -1.
    void onSort(const std::function<void(int column, Qt::SortOrder order)>& sort);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString m_emptyText;
};

/// Shows a Table. Updating it keeps selection, scroll position and any open editor.
class TableView : public HintedTable {
public:
    explicit TableView(const QString& accessibleName, QString emptyText = {});

    /// As it is shown.
    const Table& table() const;
    /// Lets the user sort, and makes setFilter() work.
    void makeSortable();
    void setFilter(const QString& words);
    void setTable(Table table);
    /// Adds rows at the end, drops the oldest beyond `limit`, and follows the end unless the user scrolled away.
    void appendRows(const std::vector<Row>& rows, size_t limit);
    /// Greys everything out.
    void setStale(bool stale);
    /// Long cells wrap and rows grow. For tables of up to a few hundred rows.
    void wrapText();

    /// The key of the current row, or -1.
    int currentKey() const;
    void selectKey(int key);
    /// Handlers may throw Error.
    void onCurrentChanged(std::function<void(int key)> handler);
    void onActivated(std::function<void(int key)> handler);
    /// Lets the user edit one column, in rows with a key.
    void makeEditable(int column, std::function<void(int key, const QString& text)> onEdit);

protected:
    void resizeEvent(QResizeEvent* event) override;
    int sizeHintForRow(int row) const override;

private:
    void fitColumns(bool mayShrink);
    void showTable(Table table);
    void showArranged();

    TableModel* m_model;
    bool m_updating = false;
    std::optional<Table> m_unarranged; ///< Only of a sortable one.
    QString m_filter;
};

} // namespace pb::views
