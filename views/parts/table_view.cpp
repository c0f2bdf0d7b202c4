// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/table_view.h"

#include "text/hex.h"
#include "views/parts/dialogs.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace pb::views {

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(table.rows.size());
    }

    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(table.columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? table.columns.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const Row& entry = table.rows[index.row()];
        const Tone tone = stale ? Tone::Muted : entry.tone;
        const QString text = entry.cells.value(index.column());
        if (role == Qt::DisplayRole || role == Qt::EditRole)
            return text;
        if (role == Qt::ToolTipRole && text.size() > 24)
            return plainToolTip(text);
        if (role == Qt::ForegroundRole && tone == Tone::Muted)
            return toneColor(tone);
        if (role == Qt::BackgroundRole && tone != Tone::Plain && tone != Tone::Muted)
            return toneFill(tone);
        return {};
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool editable = index.isValid() && index.column() == editableColumn && table.rows[index.row()].key >= 0;
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
            return false;
        onEdit(table.rows[index.row()].key, value.toString());
        return true;
    }

    /// Returns whether the shape changed.
    bool replace(Table next) {
        if (next.columns != table.columns || next.rows.size() != table.rows.size()) {
            beginResetModel();
            table = std::move(next);
            endResetModel();
            return true;
        }
        std::swap(table, next);
        // Cell by cell, because a change that covers an open editor would overwrite what the user is typing.
        for (int r = 0; r < rowCount(); ++r)
            for (int c = 0; c < columnCount() && table.rows[r] != next.rows[r]; ++c)
                if (c != editableColumn || table.rows[r].cells.value(c) != next.rows[r].cells.value(c))
                    Q_EMIT dataChanged(index(r, c), index(r, c));
        return false;
    }

    void add(const std::vector<Row>& rows, size_t limit) {
        beginInsertRows({}, rowCount(), rowCount() + int(rows.size()) - 1);
        table.rows.insert(table.rows.end(), rows.begin(), rows.end());
        endInsertRows();
        if (table.rows.size() <= limit)
            return;
        const int excess = int(table.rows.size() - limit * 9 / 10);
        beginRemoveRows({}, 0, excess - 1);
        table.rows.erase(table.rows.begin(), table.rows.begin() + excess);
        endRemoveRows();
    }

    Table table;
    bool stale = false;
    int editableColumn = -1;
    std::function<void(int, const QString&)> onEdit;
};

bool isCellLess(const QString& a, const QString& b) {
    const auto numberIn = [](const QString& cell) {
        bool isNumber = false;
        const double number = QStringView(cell).left(cell.indexOf(u' ')).toDouble(&isNumber);
        return isNumber && std::isfinite(number) ? number : HUGE_VAL;
    };
    const double first = numberIn(a);
    const double second = numberIn(b);
    return first == second ? a.compare(b, Qt::CaseInsensitive) < 0 : first < second;
}

bool passesFilter(const QStringList& cells, const QString& filter) {
    return std::ranges::all_of(filter.split(u' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return !cells.filter(word, Qt::CaseInsensitive).isEmpty(); });
}

HintedTable::HintedTable(const QString& accessibleName, QString emptyText) : m_emptyText(std::move(emptyText)) {
    setAccessibleName(accessibleName);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(60);
}

void HintedTable::onSort(const std::function<void(int, Qt::SortOrder)>& sort) {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorShown(true);
    horizontalHeader()->setSortIndicatorClearable(true);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, sort);
}

void HintedTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(toneColor(Tone::Muted));
    painter.drawText(viewport()->rect().adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

void HintedTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy) || !currentIndex().isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    QStringList cells;
    for (int c = 0; c < model()->columnCount(); ++c)
        cells << currentIndex().siblingAtColumn(c).data().toString();
    QApplication::clipboard()->setText(cells.join(u'\t'));
}

TableView::TableView(const QString& accessibleName, QString emptyText)
    : HintedTable(accessibleName, std::move(emptyText)), m_model(new TableModel(this)) {
    setModel(m_model);
    setShowGrid(false);
    verticalHeader()->hide();
}

const Table& TableView::table() const {
    return m_model->table;
}

void TableView::fitColumns(bool mayShrink) {
    const int last = m_model->columnCount() - 1;
    // Where text wraps, the last column must keep its share.
    const int widestPercent = !wordWrap() ? (last < 5 ? 60 : 24) : last == 2 ? 36 : 45;
    const int widest = std::max(140, viewport()->width() * widestPercent / 100);
    for (int c = 0; c <= last; ++c) {
        const int wanted = std::max(
            horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sectionSizeHint(c) + (m_unarranged ? -8 : 8),
            c == last ? 0 : std::min(sizeHintForColumn(c) + 8, widest));
        if (mayShrink || wanted > columnWidth(c))
            setColumnWidth(c, wanted);
    }
    if (wordWrap())
        resizeRowsToContents();
}

void TableView::makeSortable() {
    m_unarranged = table();
    onSort([this](int, Qt::SortOrder) { showArranged(); });
}

void TableView::setFilter(const QString& words) {
    m_filter = words;
    showArranged();
}

void TableView::showArranged() {
    Table arranged = *m_unarranged;
    if (!m_filter.isEmpty())
        std::erase_if(arranged.rows, [&](const Row& entry) { return !passesFilter(entry.cells, m_filter); });
    const int sorted = horizontalHeader()->sortIndicatorSection();
    if (sorted >= 0)
        std::ranges::stable_sort(arranged.rows, isCellLess,
                                 [=](const Row& entry) { return entry.cells.value(sorted); });
    if (sorted >= 0 && horizontalHeader()->sortIndicatorOrder() == Qt::DescendingOrder)
        std::ranges::reverse(arranged.rows);
    showTable(std::move(arranged));
}

void TableView::setTable(Table table) {
    if (!m_unarranged) {
        showTable(std::move(table));
        return;
    }
    m_unarranged = std::move(table);
    showArranged();
}

void TableView::showTable(Table table) {
    if (table.columns == m_model->table.columns && table.rows == m_model->table.rows)
        return;
    const int key = currentKey();
    const int position = verticalScrollBar()->value();
    m_updating = true;
    const bool reshaped = m_model->replace(std::move(table));
    if (key >= 0 && currentKey() != key)
        selectKey(key);
    m_updating = false;
    fitColumns(reshaped);
    verticalScrollBar()->setValue(position);
    viewport()->update();
}

void TableView::appendRows(const std::vector<Row>& rows, size_t limit) {
    if (rows.empty())
        return;
    if (m_unarranged) {
        std::vector<Row>& all = m_unarranged->rows;
        append(all, rows);
        if (all.size() > limit)
            all.erase(all.begin(), all.end() - ptrdiff_t(limit * 9 / 10));
        if (!m_filter.isEmpty() || horizontalHeader()->sortIndicatorSection() >= 0) {
            showArranged();
            return;
        }
    }
    const bool atEnd = verticalScrollBar()->value() >= verticalScrollBar()->maximum() - 4;
    const bool young = m_model->rowCount() < 50;
    m_model->add(rows, limit);
    if (young)
        fitColumns(false);
    if (atEnd)
        scrollToBottom();
}

void TableView::setStale(bool stale) {
    if (stale != std::exchange(m_model->stale, stale))
        viewport()->update();
}

void TableView::wrapText() {
    setWordWrap(true);
    setShowGrid(true);
}

/// Qt drops a last line unless there is room for one as tall as the line before, and Chinese is taller than digits.
int TableView::sizeHintForRow(int row) const {
    return HintedTable::sizeHintForRow(row) + (wordWrap() ? fontMetrics().height() / 3 : 0);
}

void TableView::resizeEvent(QResizeEvent* event) {
    HintedTable::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns(true);
}

int TableView::currentKey() const {
    return currentIndex().isValid() ? table().rows[currentIndex().row()].key : -1;
}

void TableView::selectKey(int key) {
    if (key == currentKey())
        return;
    const bool wasUpdating = std::exchange(m_updating, true);
    const auto found = std::ranges::find(table().rows, key, &Row::key);
    setCurrentIndex(found == table().rows.end()
                        ? QModelIndex()
                        : m_model->index(int(found - table().rows.begin()), std::max(0, m_model->editableColumn)));
    m_updating = wasUpdating;
}

void TableView::onCurrentChanged(std::function<void(int)> handler) {
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this, handler = std::move(handler)] {
        if (!m_updating && currentIndex().isValid())
            guarded(this, [&] { handler(currentKey()); });
    });
}

void TableView::onActivated(std::function<void(int)> handler) {
    connect(this, &QAbstractItemView::activated, this, [this, handler = std::move(handler)](const QModelIndex& index) {
        guarded(this, [&] { handler(table().rows[index.row()].key); });
    });
}

void TableView::makeEditable(int column, std::function<void(int, const QString&)> onEdit) {
    m_model->editableColumn = column;
    m_model->onEdit = [this, onEdit = std::move(onEdit)](int key, const QString& text) {
        guarded(this, [&] { onEdit(key, text); });
    };
}

} // namespace pb::views
