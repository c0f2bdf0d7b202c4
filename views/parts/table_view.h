// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

#include <QTableView>

namespace pb::views {

class TableModel;

/// A QTableView that says what to do while it is empty.
class HintedTable : public QTableView {
public:
    HintedTable(const QString& accessibleName, QString emptyText);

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

    const Table& table() const;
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

private:
    void fitColumns(bool mayShrink);

    TableModel* m_model;
    bool m_updating = false;
};

} // namespace pb::views
