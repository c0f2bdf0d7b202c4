// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/channels/channel_table.h"

#include "project/channels.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_arranger.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPersistentModelIndex>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTimer>

namespace pb::views {

/// It does not follow the values, so that no row moves under the pointer.
class ChannelArranger : public QSortFilterProxyModel {
public:
    explicit ChannelArranger(ChannelModel* model) : QSortFilterProxyModel(model) {
        setDynamicSortFilter(false);
        setSourceModel(model);
    }

    void setWords(const QString& words) {
        m_words = words;
        setFilterFixedString(words); // Filters again. No direct call for that suits both Qt 6.4 and 6.10.
    }

protected:
    bool lessThan(const QModelIndex& a, const QModelIndex& b) const override {
        return isCellLess(a.data(ChannelModel::sortRole).toString(), b.data(ChannelModel::sortRole).toString());
    }

    bool filterAcceptsRow(int row, const QModelIndex&) const override {
        if (m_words.isEmpty())
            return true;
        QStringList cells;
        for (const int column : {ChannelModel::StationColumn, ChannelModel::SlotColumn, ChannelModel::PlaceColumn,
                                 ChannelModel::NameColumn, ChannelModel::CommentColumn})
            cells << sourceModel()->index(row, column).data().toString();
        return passesFilter(cells, m_words);
    }

private:
    QString m_words;
};

namespace {

class ChannelDelegate : public QStyledItemDelegate {
public:
    using Sender = std::function<void(const QModelIndex&, const QString&)>;

    ChannelDelegate(QObject* parent, Sender send) : QStyledItemDelegate(parent), m_send(std::move(send)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override {
        auto* editor = new QLineEdit(index.data(Qt::EditRole).toString(), parent);
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
        if (index.column() == ChannelModel::ValueColumn)
            listen(editor, &QLineEdit::returnPressed, editor, [this, editor, cell = QPersistentModelIndex(index)] {
                if (cell.isValid())
                    m_send(cell, editor->text());
            });
        return editor;
    }

    /// Nothing may overwrite what is being typed.
    void setEditorData(QWidget*, const QModelIndex&) const override {}

private:
    Sender m_send;
};

} // namespace

ChannelTable::ChannelTable(Workbench& workbench, const QString& name, const QString& emptyText, Kind kind,
                           std::function<project::Channels()> source)
    : HintedTable(name, emptyText), m_workbench(workbench), m_kind(kind), m_source(std::move(source)),
      m_model(new ChannelModel(workbench, this)), m_arranger(new ChannelArranger(m_model)) {
    setModel(m_arranger);
    setItemDelegate(new ChannelDelegate(this, [this](const QModelIndex& index, const QString& text) {
        guarded(this, [&] { m_workbench.writing.write(channelAt(index), text); });
    }));
    setColumnHidden(ChannelModel::StationColumn, kind == Kind::Station);

    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setDragEnabled(true);
    verticalHeader()->hide();
    onSort(
        [this](int sorted, Qt::SortOrder order) { m_arranger->sort(sorted, sorted < 0 ? Qt::AscendingOrder : order); });
    const auto listIfShown = [this] {
        if (isVisible())
            list();
    };
    listen(&workbench.document, &Document::changed, this, listIfShown);
    listen(&workbench.document, &Document::selectionChanged, this, [=, this] {
        if (m_workbench.document.selection().index != m_listedSlave)
            listIfShown();
    });
    listen(&workbench.session, &Session::changed, this, &ChannelTable::showValues);
    listen(&workbench.writing, &Writing::changed, viewport(), qOverload<>(&QWidget::update));
    listen(this, &QAbstractItemView::clicked, this,
           [this](const QModelIndex& index) { guarded(this, [&] { press(index); }); });
}

const project::Channel& ChannelTable::channelAt(const QModelIndex& index) const {
    return m_model->channels()[m_arranger->mapToSource(index).row()];
}

void ChannelTable::setFilter(const QString& words) {
    m_arranger->setWords(words);
    askForValues();
}

project::Channels ChannelTable::selectedChannels() const {
    project::Channels channels;
    for (const QModelIndex& index : selectionModel()->selectedRows(ChannelModel::NameColumn))
        channels.push_back(channelAt(index));
    if (channels.empty())
        throw Error(Tr::tr("Select a row first."));
    return channels;
}

void ChannelTable::list() {
    const int slaveBefore = std::exchange(m_listedSlave, m_workbench.document.selection().index);
    if (m_kind == Kind::Station && slaveBefore != m_listedSlave)
        scrollToTop();
    project::Channels shown;
    bool isOpen = false;
    for (const project::Channel& channel : m_source()) {
        if (!channel.isBit())
            isOpen = !m_opened.empty() && m_opened.contains(channel.key());
        const bool isFolded =
            channel.isRawPart || (channel.isDetail && !isOpen) || (channel.isSpare && !m_showsSpareBits);
        if (!isFolded || m_kind == Kind::Mixed)
            shown.push_back(channel);
    }
    if (m_model->setChannels(std::move(shown), m_kind == Kind::Station ? std::optional(m_opened) : std::nullopt))
        fitColumns();
    askForValues();
}

void ChannelTable::fitColumns() {
    const int letter = fontMetrics().averageCharWidth();
    const auto fit = [&](ChannelModel::Column fitted, int leastLetters, int mostLetters) {
        const int width = std::clamp(sizeHintForColumn(fitted) + 8, leastLetters * letter, mostLetters * letter);
        setColumnWidth(fitted, width);
        return isColumnHidden(fitted) ? 0 : width; // The last column's own width includes all that is free.
    };
    const int taken = fit(ChannelModel::StationColumn, 10, 26) + fit(ChannelModel::SlotColumn, 7, 8) +
                      fit(ChannelModel::PlaceColumn, 11, 20) + fit(ChannelModel::NameColumn, 24, 40) +
                      fit(ChannelModel::ValueColumn, 18, 40) + fit(ChannelModel::RegisterColumn, 19, 20) +
                      fit(ChannelModel::CommentColumn, 22, 30);
    setColumnWidth(ChannelModel::StateColumn, std::clamp(viewport()->width() - taken, 16 * letter, 48 * letter));
}

void ChannelTable::showValues() {
    if (!isVisible())
        return;
    // No number is clipped. The column only grows, so that it does not twitch.
    const int lastInSight = rowAt(viewport()->height() - 1);
    int needed = 0;
    for (int shown = std::max(0, rowAt(0)); shown <= (lastInSight < 0 ? m_arranger->rowCount() - 1 : lastInSight);
         ++shown)
        needed = std::max(needed, fontMetrics().horizontalAdvance(
                                      m_arranger->index(shown, ChannelModel::ValueColumn).data().toString()));
    if (needed + 2 * spacing::wide > columnWidth(ChannelModel::ValueColumn))
        setColumnWidth(ChannelModel::ValueColumn, needed + 2 * spacing::wide);
    viewport()->update();
}

void ChannelTable::showSpareBits(bool isOn) {
    m_showsSpareBits = isOn;
    list();
}

void ChannelTable::selectChannel(const project::Channel& channel) {
    QString holder;
    for (const project::Channel& listed : channel.isDetail ? m_source() : project::Channels()) {
        holder = listed.isBit() ? holder : listed.key();
        if (listed.id() == channel.id())
            m_opened.insert(holder);
    }
    list();
    const project::Channels& channels = m_model->channels();
    const auto found = std::ranges::find(channels, channel.id(), &project::Channel::id);
    const QModelIndex cell =
        m_arranger->mapFromSource(m_model->index(int(found - channels.begin()), ChannelModel::NameColumn));
    setCurrentIndex(cell);
    QTimer::singleShot(0, this, [this] { scrollTo(currentIndex(), PositionAtCenter); }); // Once the page has its size.
}

void ChannelTable::scrollToModule(int position) {
    const project::Channels& channels = m_model->channels();
    const bool isThere = currentIndex().isValid() && channelAt(currentIndex()).terminal.position == position;
    const auto first = std::ranges::find(channels, position,
                                         [](const project::Channel& channel) { return channel.terminal.position; });
    if (isThere || first == channels.end())
        return;
    const QModelIndex cell =
        m_arranger->mapFromSource(m_model->index(int(first - channels.begin()), ChannelModel::NameColumn));
    setCurrentIndex(cell);
    scrollTo(cell, PositionAtTop);
}

void ChannelTable::onCurrentChannel(const std::function<void(const project::Channel&)>& handler) {
    listen(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this, handler](const QModelIndex& index) {
        if (index.isValid())
            handler(project::Channel(channelAt(index)));
    });
}

void ChannelTable::resizeEvent(QResizeEvent* event) {
    HintedTable::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

void ChannelTable::askForValues() {
    board::PollNeeds needs;
    for (int shown = 0; shown < m_arranger->rowCount(); ++shown) {
        const project::Channel& channel = channelAt(m_arranger->index(shown, 0));
        (channel.isOutput() ? needs.shownOutputs : needs.inputs).insert(channel.address);
    }
    m_workbench.session.need(this, needs);
}

void ChannelTable::showEvent(QShowEvent* event) {
    HintedTable::showEvent(event);
    list();
}

void ChannelTable::hideEvent(QHideEvent* event) {
    HintedTable::hideEvent(event);
    m_workbench.session.need(this, {});
}

void ChannelTable::press(const QModelIndex& index) {
    const project::Channel channel = channelAt(index);
    // A click with Ctrl or Shift only selects.
    if (QGuiApplication::keyboardModifiers() != Qt::NoModifier)
        return;
    if (index.column() == ChannelModel::PlaceColumn)
        toggleOpen(index);
    else if (index.column() == ChannelModel::ValueColumn && channel.isOutput() && m_workbench.writing.isEnabled())
        channel.isBit() ? switchBit(channel) : edit(index);
}

void ChannelTable::switchBit(const project::Channel& channel) {
    m_workbench.session.requireLive();
    if (const std::optional<double> value = m_workbench.plant.liveNumber(channel))
        m_workbench.writing.write(channel, *value == 0 ? u"1"_s : u"0"_s);
}

void ChannelTable::toggleOpen(const QModelIndex& index) {
    const project::Channel channel = channelAt(index);
    if (m_kind != Kind::Station || !channel.opensIntoBits())
        return;
    if (!m_opened.insert(channel.key()).second)
        m_opened.erase(channel.key());
    const int position = verticalScrollBar()->value();
    const int current = index.row();
    list();
    setCurrentIndex(m_arranger->index(current, ChannelModel::PlaceColumn));
    verticalScrollBar()->setValue(position);
}

void ChannelTable::pasteNames() {
    project::Channels channels;
    for (int shown = currentIndex().row(); shown < m_arranger->rowCount(); ++shown)
        channels.push_back(channelAt(m_arranger->index(shown, 0)));
    const QStringList fieldKeys = currentIndex().column() == ChannelModel::CommentColumn
                                      ? QStringList{u"comment"_s}
                                      : QStringList{u"name"_s, u"comment"_s};
    m_workbench.document.edit(Tr::tr("Paste names"), [&](project::Project& project) {
        pasteCells(project, channels, fieldKeys, QGuiApplication::clipboard()->text());
    });
}

void ChannelTable::keyPressEvent(QKeyEvent* event) {
    const QModelIndex current = currentIndex();
    if (!current.isValid() || state() == EditingState) {
        HintedTable::keyPressEvent(event);
        return;
    }
    const bool isEnabled = m_workbench.writing.isEnabled();
    const bool typesText = !event->text().isEmpty() && event->text().front().isPrint() &&
                           !event->modifiers().testFlag(Qt::ControlModifier);
    if (event->matches(QKeySequence::Paste)) {
        guarded(this, [&] { pasteNames(); });
    } else if (event->matches(QKeySequence::Delete) &&
               (current.column() == ChannelModel::NameColumn || current.column() == ChannelModel::CommentColumn)) {
        model()->setData(current, QString());
    } else if (event->key() == Qt::Key_Space) {
        const project::Channel channel = channelAt(current);
        const bool switches = isEnabled && channel.isOutput() && channel.isBit();
        if (!event->isAutoRepeat()) // A held key must not make a contactor chatter.
            guarded(this, [&] { switches ? switchBit(channel) : toggleOpen(current); });
    } else {
        // While writing is enabled, a number that was meant as a value must not become a name.
        if ((typesText || event->key() == Qt::Key_F2) && !isEnabled && !current.flags().testFlag(Qt::ItemIsEditable))
            setCurrentIndex(current.siblingAtColumn(ChannelModel::NameColumn));
        HintedTable::keyPressEvent(event);
    }
}

void ChannelTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    HintedTable::closeEditor(editor, hint);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    const bool endedWithEnter = hint == QAbstractItemDelegate::SubmitModelCache;
    if (endedWithEnter && below.isValid() && below.column() != ChannelModel::ValueColumn)
        setCurrentIndex(below);
}

} // namespace pb::views
