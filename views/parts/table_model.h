// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"

#include <QAbstractTableModel>

#include <functional>

namespace pb::views {

/// A Table as an item model. Persistent indexes, and with them selection and editors, stay with their rows as
/// matchRows() finds them again.
class TableModel : public QAbstractTableModel {
public:
    using EditHandler = std::function<void(int key, const QString& text)>;
    /// Whether a proxy sorts or filters by what the cells hold.
    enum class Order { AsGiven, ByContent };

    using QAbstractTableModel::QAbstractTableModel;

    const Table& table() const { return m_table; }

    void replace(Table next, Order order);
    /// Beyond `limit` rows, the oldest tenth is dropped.
    void append(const std::vector<Row>& rows, size_t limit);

    bool isStale() const { return m_isStale; }

    /// The views must be repainted afterwards.
    void setStale(bool isStale) { m_isStale = isStale; }

    /// A row's tone colours the words of this column, in place of all its ground.
    void tintOnly(int column) { m_tintedColumn = column; }

    /// -1 if there is none.
    int editableColumn() const { return m_editableColumn; }

    void makeEditable(int column, EditHandler onEdit);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void replaceCells(Table next);
    void replaceRows(Table next, const std::vector<int>& matches);

    Table m_table;
    bool m_isStale = false;
    int m_editableColumn = -1, m_tintedColumn = -1;
    EditHandler m_onEdit;
};

} // namespace pb::views
