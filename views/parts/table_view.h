// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

#include <QResizeEvent>
#include <QTableView>
#include <functional>

namespace pb::views {

class TableArranger;
class TableModel;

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

/// Shows a Table. Updating it keeps the scroll position. The selection and any open editor stay with their row, which
/// is known by its key, wherever sorting or an update puts that row. They go when the row goes.
class TableView : public HintedTable {
public:
    explicit TableView(const QString& accessibleName, QString emptyText = {});

    /// As it is shown.
    Table table() const;
    /// Lets the user sort.
    void makeSortable();
    void setFilter(const QString& words);
    void setTable(Table table);
    /// Adds rows at the end, drops the oldest beyond `limit`, and follows the end unless the user scrolled away.
    void appendRows(const std::vector<Row>& rows, size_t limit);
    /// For a table in which most rows have a tone: it colours the words of this column, and not the whole row.
    void tintOnly(int column);
    /// Greys everything out.
    void setStale(bool stale);
    /// Long cells wrap and rows grow, in the first few hundred rows.
    void wrapText();

    /// Where room is short, this column gives way, and all others stay whole.
    void shortenOnly(int column) { m_shortened = column; }

    /// The key of the current row, or -1.
    int currentKey() const;
    void selectKey(int key);

    // For a table in which several rows can be selected. The keys are in ascending order.
    std::vector<int> selectedKeys() const;
    void selectKeys(int current, const std::vector<int>& keys);
    void onSelectionChanged(std::function<void()> handler);

    /// Whether the user is typing in a cell. Selecting another row would cut that short.
    bool isEditing() const { return state() == EditingState; }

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
    const Row& rowOf(const QModelIndex& shown) const;
    void changeRows(const std::function<void()>& change);

    TableModel* m_model;
    TableArranger* m_arranger;
    std::optional<int> m_shortened;
    bool m_updating = false;
};

} // namespace pb::views
