// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/table_arranger.h"

#include "views/parts/table_model.h"

#include <QCollator>

#include <cmath>

namespace pb::views {
namespace {

QCollator makeCellCollator() {
    const QLocale user;
    QCollator collator(user.language() == QLocale::C ? QLocale(QLocale::English) : user); // C compares bytes.
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    return collator;
}

/// The number before any unit. A text counts as infinite.
double leadingNumberOf(const QString& cell) {
    if (cell.isEmpty() || cell.front().isLetter())
        return HUGE_VAL;
    const QStringView word = QStringView(cell).left(cell.indexOf(u' '));
    bool isNumber = false;
    const double number = word.startsWith(u"0x") ? double(word.toULongLong(&isNumber, 16)) : word.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? number : HUGE_VAL;
}

} // namespace

bool isCellLess(const QString& a, const QString& b) {
    static const QCollator collator = makeCellCollator();
    if (a == b)
        return false;
    const double first = leadingNumberOf(a);
    const double second = leadingNumberOf(b);
    return first == second ? collator.compare(a, b) < 0 : first < second;
}

bool passesFilter(const QStringList& cells, const QString& filter) {
    return std::ranges::all_of(filter.split(u' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return !cells.filter(word, Qt::CaseInsensitive).isEmpty(); });
}

TableArranger::TableArranger(TableModel* model) : QSortFilterProxyModel(model), m_model(model) {
    QSortFilterProxyModel::setSourceModel(model);
}

void TableArranger::setWords(const QString& words) {
    m_words = words;
    invalidate(); // In one step: invalidateFilter() takes out each run of rows by itself, which is slow for many.
}

bool TableArranger::lessThan(const QModelIndex& a, const QModelIndex& b) const {
    const std::vector<Row>& rows = m_model->table().rows;
    return isCellLess(rows[a.row()].cells.value(a.column()), rows[b.row()].cells.value(b.column()));
}

bool TableArranger::filterAcceptsRow(int row, const QModelIndex&) const {
    return m_words.isEmpty() || passesFilter(m_model->table().rows[row].cells, m_words);
}

} // namespace pb::views
