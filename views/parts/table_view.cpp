// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/table_view.h"

#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_arranger.h"
#include "views/parts/table_model.h"
#include "views/parts/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPointer>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace pb::views {

namespace {

/// Fills an editor once, so that no update of the table overwrites what is being typed.
class TypingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (editor == m_filledEditor)
            return;
        m_filledEditor = editor;
        QStyledItemDelegate::setEditorData(editor, index);
    }

private:
    mutable QPointer<QWidget> m_filledEditor;
};

} // namespace

HintedTable::HintedTable(const QString& accessibleName, QString emptyText) : m_emptyText(std::move(emptyText)) {
    setAccessibleName(accessibleName);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setFrameShape(NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 9);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(60);
}

void HintedTable::onSort(const std::function<void(int, Qt::SortOrder)>& sort) {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorShown(true);
    horizontalHeader()->setSortIndicatorClearable(true);
    listen(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, sort);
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
    : HintedTable(accessibleName, std::move(emptyText)), m_model(new TableModel(this)),
      m_arranger(new TableArranger(m_model)) {
    setModel(m_arranger);
    verticalHeader()->hide();
}

const Row& TableView::rowOf(const QModelIndex& shown) const {
    return m_model->table().rows[m_arranger->mapToSource(shown).row()];
}

Table TableView::table() const {
    Table shown{m_model->table().title, m_model->table().columns};
    for (int index = 0; !shown.columns.isEmpty() && index < m_arranger->rowCount(); ++index)
        shown.rows.push_back(rowOf(m_arranger->index(index, 0)));
    return shown;
}

void TableView::fitColumns(bool mayShrink) {
    const int last = m_model->columnCount() - 1;
    // Where text wraps, the last column must keep its share.
    const int widestPercent = !wordWrap() ? (last < 5 ? 60 : 24) : last == 2 ? 36 : 45;
    const int widest = std::max(140, viewport()->width() * widestPercent / 100);
    const int headerMargin = horizontalHeader()->isSortIndicatorShown() ? -8 : 8;
    const int letter = fontMetrics().averageCharWidth();
    const int leastOfLast = wordWrap() && last > 2 ? 28 * letter : 0;
    for (int c = 0; c <= last; ++c) {
        const int wanted = std::max(
            horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sectionSizeHint(c) + headerMargin,
            c == last ? leastOfLast : std::min(sizeHintForColumn(c) + 8, m_shortened ? QWIDGETSIZE_MAX : widest));
        if (mayShrink || wanted > columnWidth(c))
            setColumnWidth(c, wanted);
    }
    if (m_shortened && *m_shortened < last) {
        int others = horizontalHeader()->sectionSizeHint(last);
        for (int c = 0; c < last; ++c)
            others += c == *m_shortened ? 0 : columnWidth(c);
        setColumnWidth(*m_shortened,
                       std::min(columnWidth(*m_shortened), std::max(16 * letter, viewport()->width() - others)));
    }
    constexpr int mostWrappedRows = 300; // Measuring takes long. Further rows have their text as a tool tip.
    for (int index = 0; wordWrap() && index < std::min(m_arranger->rowCount(), mostWrappedRows); ++index)
        resizeRowToContents(index);
}

void TableView::makeSortable() {
    onSort([this](int sorted, Qt::SortOrder order) {
        changeRows([&] { m_arranger->sort(sorted, sorted < 0 ? Qt::AscendingOrder : order); });
        fitColumns(false);
    });
}

void TableView::setFilter(const QString& words) {
    changeRows([&] { m_arranger->setWords(words); });
    fitColumns(true);
}

void TableView::changeRows(const std::function<void()>& change) {
    const QWidget* editor = isEditing() ? indexWidget(currentIndex()) : nullptr;
    const bool editorHadFocus = editor && editor->hasFocus();
    const bool wasUpdating = std::exchange(m_updating, true);
    change();
    // Qt would go on as if the user were typing in a row that is gone, and closeEditor() no longer knows the editor.
    if (isEditing() && !currentIndex().isValid()) {
        updateEditorGeometries(); // Releases the editors that have no cell.
        setState(NoState);
        if (editorHadFocus)
            setFocus();
    }
    m_updating = wasUpdating;
}

void TableView::setTable(Table table) {
    const Table& present = m_model->table();
    if (table.columns == present.columns && table.rows == present.rows)
        return;
    const bool isReshaped = table.columns != present.columns || table.rows.size() != present.rows.size();
    const int key = currentKey();
    const int position = verticalScrollBar()->value();
    const auto order = m_arranger->isArranging() ? TableModel::Order::ByContent : TableModel::Order::AsGiven;
    changeRows([&] { m_model->replace(std::move(table), order); });
    if (key >= 0)
        selectKey(key); // Other columns reset the model.
    fitColumns(isReshaped);
    verticalScrollBar()->setValue(position);
    viewport()->update();
}

void TableView::appendRows(const std::vector<Row>& rows, size_t limit) {
    if (rows.empty())
        return;
    const bool atEnd = verticalScrollBar()->value() >= verticalScrollBar()->maximum() - 4;
    const bool young = m_arranger->rowCount() < 50;
    changeRows([&] { m_model->append(rows, limit); });
    if (young)
        fitColumns(false);
    if (atEnd && m_arranger->sortColumn() < 0)
        scrollToBottom();
}

void TableView::setStale(bool stale) {
    if (stale == m_model->isStale())
        return;
    m_model->setStale(stale);
    viewport()->update();
}

void TableView::tintOnly(int column) {
    m_model->tintOnly(column);
}

void TableView::wrapText() {
    setWordWrap(true);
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
    return currentIndex().isValid() ? rowOf(currentIndex()).key : -1;
}

std::vector<int> TableView::selectedKeys() const {
    std::vector<int> keys;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        keys.push_back(rowOf(index).key);
    std::ranges::sort(keys);
    return keys;
}

void TableView::selectKeys(int current, const std::vector<int>& keys) {
    if (current == currentKey() && keys == selectedKeys())
        return;
    const bool wasUpdating = std::exchange(m_updating, true);
    QItemSelection wanted;
    for (int shown = 0; shown < m_arranger->rowCount(); ++shown) {
        const QModelIndex cell = m_arranger->index(shown, 0);
        if (rowOf(cell).key == current)
            selectionModel()->setCurrentIndex(cell, QItemSelectionModel::NoUpdate);
        if (std::ranges::count(keys, rowOf(cell).key) > 0)
            wanted.select(cell, cell);
    }
    selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_updating = wasUpdating;
}

void TableView::onSelectionChanged(std::function<void()> handler) {
    const auto tell = [this, handler = std::move(handler)] {
        if (!m_updating && selectionModel()->hasSelection())
            handler();
    };
    listen(selectionModel(), &QItemSelectionModel::selectionChanged, this, tell);
}

void TableView::selectKey(int key) {
    if (key == currentKey())
        return;
    const std::vector<Row>& rows = m_model->table().rows;
    const auto found = std::ranges::find(rows, key, &Row::key);
    const QModelIndex cell = m_model->index(int(found - rows.begin()), std::max(0, m_model->editableColumn()));
    const bool wasUpdating = std::exchange(m_updating, true);
    setCurrentIndex(m_arranger->mapFromSource(cell));
    m_updating = wasUpdating;
}

void TableView::onCurrentChanged(std::function<void(int)> handler) {
    listen(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this, handler = std::move(handler)] {
        if (!m_updating && currentIndex().isValid())
            guarded(this, [&] { handler(currentKey()); });
    });
}

void TableView::onActivated(std::function<void(int)> handler) {
    listen(this, &QAbstractItemView::activated, this, [this, handler = std::move(handler)](const QModelIndex& index) {
        guarded(this, [&] { handler(rowOf(index).key); });
    });
}

void TableView::makeEditable(int column, std::function<void(int, const QString&)> onEdit) {
    setItemDelegateForColumn(column, new TypingDelegate(this));
    m_model->makeEditable(column, [this, onEdit = std::move(onEdit)](int key, const QString& text) {
        guarded(this, [&] { onEdit(key, text); });
    });
}

} // namespace pb::views
