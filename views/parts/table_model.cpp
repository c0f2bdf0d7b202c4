// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/table_model.h"

#include "views/parts/layout.h"
#include "views/parts/row_matching.h"
#include "views/parts/theme.h"

#include <numeric>

namespace pb::views {

void TableModel::replace(Table next, Order order) {
    if (next.columns != m_table.columns) {
        beginResetModel();
        m_table = std::move(next);
        endResetModel();
        return;
    }
    const std::vector<int> matches = matchRows(m_table.rows, next.rows);
    bool rowsStay = order == Order::AsGiven && next.rows.size() == matches.size();
    for (int index = 0; rowsStay && index < std::ssize(matches); ++index)
        rowsStay = matches[index] == index;
    if (rowsStay)
        replaceCells(std::move(next));
    else
        replaceRows(std::move(next), matches);
}

void TableModel::replaceCells(Table next) {
    m_table = std::move(next);
    if (rowCount() > 0 && columnCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

/// One change of layout, so that the proxy sorts once. Told of single rows, it would take seconds for a large table,
/// and the view would select the neighbour of a row that is gone.
void TableModel::replaceRows(Table next, const std::vector<int>& matches) {
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    m_table = std::move(next);
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex& old : from)
        to << (matches[old.row()] == rowIsGone ? QModelIndex() : index(matches[old.row()], old.column()));
    changePersistentIndexList(from, to);
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

void TableModel::append(const std::vector<Row>& rows, size_t limit) {
    beginInsertRows({}, rowCount(), rowCount() + int(rows.size()) - 1);
    m_table.rows.insert(m_table.rows.end(), rows.begin(), rows.end());
    endInsertRows();
    if (m_table.rows.size() <= limit)
        return;
    const int excess = int(m_table.rows.size() - limit * 9 / 10);
    std::vector<int> matches(m_table.rows.size(), rowIsGone);
    std::iota(matches.begin() + excess, matches.end(), 0);
    replaceRows({m_table.title, m_table.columns, {m_table.rows.begin() + excess, m_table.rows.end()}}, matches);
}

void TableModel::makeEditable(int column, EditHandler onEdit) {
    m_editableColumn = column;
    m_onEdit = std::move(onEdit);
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(m_table.rows.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(m_table.columns.size());
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_table.columns.value(section) : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    constexpr qsizetype longestWithoutToolTip = 24;
    if (!index.isValid())
        return {};
    const Row& entry = m_table.rows[index.row()];
    const Tone tone = m_isStale ? Tone::Muted : entry.tone;
    const QString text = entry.cells.value(index.column());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text;
    if (role == Qt::ToolTipRole && text.size() > longestWithoutToolTip)
        return plainToolTip(text);
    if (role == Qt::ForegroundRole && (tone == Tone::Muted || index.column() == m_tintedColumn))
        return toneColor(tone);
    if (role == Qt::BackgroundRole && m_tintedColumn < 0 && tone != Tone::Plain && tone != Tone::Muted)
        return toneFill(tone);
    return {};
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    const bool isEditable = index.isValid() && index.column() == m_editableColumn && m_table.rows[index.row()].key >= 0;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isEditable);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    m_onEdit(m_table.rows[index.row()].key, value.toString());
    return true;
}

} // namespace pb::views
