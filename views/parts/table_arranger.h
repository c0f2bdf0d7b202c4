// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QSortFilterProxyModel>

namespace pb::views {

/// Numbers by their value, and before all texts. Texts as a dictionary has them, with "Valve 2" before "Valve 10".
bool isCellLess(const QString& a, const QString& b);
/// Whether each word of `filter` is in one of the cells.
bool passesFilter(const QStringList& cells, const QString& filter);

class TableModel;

/// Sorts and filters the rows of a TableModel.
class TableArranger : public QSortFilterProxyModel {
public:
    explicit TableArranger(TableModel* model);

    void setWords(const QString& words);

    /// Whether it shows anything but all rows in their own order.
    bool isArranging() const { return sortColumn() >= 0 || !m_words.isEmpty(); }

protected:
    bool lessThan(const QModelIndex& a, const QModelIndex& b) const override;
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;

private:
    const TableModel* m_model;
    QString m_words;
};

} // namespace pb::views
