// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/project_tree.h"

#include "project/channels.h"
#include "text/encoding.h"
#include "views/channels/channel_commands.h"
#include "views/channels/channel_model.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/table_arranger.h"

#include <QDragEnterEvent>
#include <QLayout>
#include <QMimeData>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace pb::views {

namespace {

/// An item has one of the first three: a page, the index of a station among the plant's, or a channel's key.
enum ProjectTreeRole { PageRole = Qt::UserRole, StationRole, ChannelRole, ToneRole, DiffersRole };

/// Puts the state at the right edge, where no long name can push it out of sight.
class StateDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool isLaterHeading = !index.parent().isValid() && index.row() > 0;
        return {0, option.fontMetrics.height() + spacing::normal + (isLaterHeading ? spacing::wide : 0)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto tone = Tone(index.data(ToneRole).toInt());
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const int step = option.fontMetrics.height();
        painter->save();
        painter->fillRect(QRect(0, option.rect.top(), option.rect.right() + 1, option.rect.height()),
                          shade(isSelected ? Shade::Selection : Shade::Page));
        if (isSelected)
            painter->fillRect(0, option.rect.top(), 3, option.rect.height(), shade(Shade::Accent));
        QRect room = option.rect.adjusted(spacing::normal + 2, 0, -spacing::tight, 0);
        room.setTop(room.bottom() - step - spacing::normal + 1);
        const auto writeAtRight = [&](const QString& symbol, Tone ink) {
            painter->setPen(toneColor(ink));
            painter->drawText(QRect(room.right() - step, room.top(), step, room.height()), Qt::AlignCenter, symbol);
            room.setRight(room.right() - step);
        };
        if (tone != Tone::Plain)
            writeAtRight(toneSymbol(tone), tone);
        if (index.data(DiffersRole).toBool())
            writeAtRight(u"≠"_s, Tone::Warning);
        QFont font = option.font;
        font.setBold(!index.parent().isValid());
        font.setUnderline(option.state.testFlag(QStyle::State_HasFocus) && !isSelected);
        painter->setFont(font);
        painter->setPen(toneColor(Tone::Plain));
        painter->drawText(room, Qt::AlignVCenter,
                          painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, room.width()));
        painter->restore();
    }
};

class ProjectTree : public QTreeWidget {
public:
    explicit ProjectTree(Workbench& workbench) : m_workbench(workbench), m_navigator(workbench.navigator) {
        setAccessibleName(Tr::tr("Project tree"));
        setItemDelegate(new StateDelegate(this));
        setHeaderHidden(true);
        setRootIsDecorated(false);
        setItemsExpandable(false);

        setIndentation(spacing::wide);
        setFrameShape(NoFrame);
        setDragDropMode(DragDrop);
        setContextMenuPolicy(Qt::ActionsContextMenu);
        buildPages();
        // Not on the press, since a drag to the open watch table starts with one.
        listen(this, &QTreeWidget::itemClicked, this, &ProjectTree::open);
        listen(this, &QTreeWidget::itemActivated, this, &ProjectTree::open);
        listen(&workbench.plant, &PlantState::changed, this, &ProjectTree::showStations);
        listen(&workbench.document, &Document::changed, this, &ProjectTree::showProject);
        listen(&workbench.document, &Document::selectionChanged, this, &ProjectTree::showLocation);
        listen(&m_navigator, &Navigator::moved, this, &ProjectTree::showLocation);
        showProject();
        showStations();
    }

    void search(const QString& words) {
        m_words = words.trimmed();
        m_shown = nullptr;
        showProject();
        showStations();
    }

    void openFirstMatch() {
        for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::NotHidden); *item && !m_words.isEmpty();
             ++item)
            if ((*item)->data(0, StationRole).isValid() || (*item)->data(0, ChannelRole).isValid()) {
                open(*item);
                return;
            }
    }

protected:
    void drawBranches(QPainter*, const QRect&, const QModelIndex&) const override {}

    void keyPressEvent(QKeyEvent* event) override {
        const QTreeWidgetItem* before = currentItem();
        QTreeWidget::keyPressEvent(event);
        if (currentItem() && currentItem() != before)
            open(currentItem());
    }

    /// The menu's commands are for the selected station, so that must be the one that was clicked.
    void mousePressEvent(QMouseEvent* event) override {
        QTreeWidget::mousePressEvent(event);
        if (event->button() == Qt::RightButton && currentItem())
            open(currentItem());
    }

    QStringList mimeTypes() const override { return {channelMimeType()}; }

    Qt::DropActions supportedDropActions() const override { return Qt::CopyAction; }

    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override {
        const StationState* station = stationOf(items.front());
        QStringList keys{items.front()->data(0, ChannelRole).toString()};
        if (const project::Slave* slave = station ? m_workbench.document.project().slaveAt(station->address) : nullptr)
            for (const project::Channel& channel : channelsOf(*slave))
                keys << (channel.isSpare ? QString() : channel.key());
        auto* content = new QMimeData;
        content->setData(channelMimeType(), keys.join(u'\n').toUtf8());
        return content;
    }

    void startDrag(Qt::DropActions actions) override {
        QTreeWidget::startDrag(actions);
        m_shown = nullptr;
        showLocation();
    }

    void dragMoveEvent(QDragMoveEvent* event) override {
        event->setAccepted(itemAt(event->position().toPoint()) == m_pages.at(Page::WatchTable));
    }

    void dropEvent(QDropEvent* event) override {
        guarded(this, [&] {
            project::Channels channels;
            for (const QString& key :
                 QString::fromUtf8(event->mimeData()->data(channelMimeType())).split(u'\n', Qt::SkipEmptyParts))
                channels.push_back(requireChannel(m_workbench.document.project(), key));
            watchChannels(m_workbench.document, channels);
            m_workbench.session.announce(
                Tr::tr("%n channels were added to the watch table.", nullptr, channels.size()));
        });
        setState(NoState);
    }

private:
    QTreeWidgetItem* addHeading(const QString& title) {
        auto* item = new QTreeWidgetItem(this, {title});
        item->setFlags(Qt::ItemIsEnabled);
        return item;
    }

    void addPages(QTreeWidgetItem* parent, std::initializer_list<Page> pages) {
        for (const Page page : pages) {
            QTreeWidgetItem* item = m_pages[page] = new QTreeWidgetItem(parent, {titleOf(page)});
            item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
            item->setData(0, PageRole, int(page));
        }
    }

    void buildPages() {
        using enum Page;
        m_project = addHeading({});
        addPages(m_project, {Bus, IoMap, Frames});
        m_tags = addHeading(Tr::tr("Tags found"));
        m_commissioning = addHeading(Tr::tr("Commissioning"));
        addPages(m_commissioning, {Overview, WatchTable, LoopCheck, Trends, Gateway, SystemLog});
        expandAll();
    }

    const StationState* stationOf(const QTreeWidgetItem* item) const {
        const QVariant index = item->data(0, StationRole);
        return index.isValid() ? &m_workbench.plant.stations().at(index.toInt()) : nullptr;
    }

    void open(const QTreeWidgetItem* item) {
        if (const StationState* station = stationOf(item))
            m_navigator.goTo(Selection(station->selection));
        else if (const QVariant key = item->data(0, ChannelRole); key.isValid())
            m_navigator.goToChannel(requireChannel(m_workbench.document.project(), key.toString()));
        else if (const QVariant page = item->data(0, PageRole); page.isValid())
            m_navigator.go(Page(page.toInt()));
    }

    void showProject() {
        constexpr size_t mostTags = 50;
        const Document& document = m_workbench.document;
        const bool searches = !m_words.isEmpty();
        m_project->setText(
            0, !document.isOpen()
                   ? Tr::tr("No project")
                   : oneLine(document.project().name.isEmpty() ? document.title() : document.project().name));
        for (const Page page : {Page::IoMap, Page::Frames})
            m_pages.at(page)->setHidden(searches || !document.isOpen());
        m_commissioning->setHidden(searches);
        qDeleteAll(m_tags->takeChildren());
        for (const project::Channel& channel :
             searches ? searchTags(document.project(), m_words, mostTags) : project::Channels()) {
            auto* item = new QTreeWidgetItem(
                m_tags, {oneLine(channel.signal.name) + u"  ·  "_s + QString::number(channel.address)});
            item->setData(0, ChannelRole, channel.key());
            item->setToolTip(0, plainToolTip(channel.signal.name + u'\n' +
                                             document.project().slaveAt(channel.address)->label() + u", "_s +
                                             Tr::tr("Slot %1", channel.terminal.slot)));
        }
        m_tags->setHidden(!searches);
        m_tags->setText(0, m_tags->childCount() > 0 ? Tr::tr("Tags found") : Tr::tr("No tag matches"));
        m_tags->setExpanded(true);
    }

    void showStations() {
        const std::vector<StationState>& stations = m_workbench.plant.stations();
        QTreeWidgetItem* bus = m_pages.at(Page::Bus);
        if (bus->childCount() != std::ssize(stations))
            m_shown = nullptr;
        while (bus->childCount() > std::ssize(stations))
            delete bus->child(bus->childCount() - 1);
        for (int i = 0; i < std::ssize(stations); ++i) {
            const StationState& state = stations[i];
            QTreeWidgetItem* item = i < bus->childCount() ? bus->child(i) : new QTreeWidgetItem(bus);
            item->setText(0, state.label());
            item->setToolTip(0,
                             plainToolTip(QStringList{state.label(), state.word, state.detail}.join(u'\n').trimmed()));
            item->setData(0, Qt::AccessibleDescriptionRole, state.word);
            item->setData(0, StationRole, i);
            item->setData(0, ToneRole, int(state.tone));
            item->setData(0, DiffersRole, state.differs);
            if (const bool isHidden = !passesFilter({state.label()}, m_words); isHidden != item->isHidden())
                item->setHidden(isHidden);
        }
        bus->setExpanded(true);
        showLocation();
    }

    void showLocation() {
        const std::vector<StationState>& stations = m_workbench.plant.stations();
        const StationState* selected =
            m_navigator.page() == Page::Master ? stations.data() : m_workbench.plant.selected();
        QTreeWidgetItem* wanted = nullptr;
        if (m_pages.contains(m_navigator.page()))
            wanted = m_pages.at(m_navigator.page());
        else if (selected)
            wanted = m_pages.at(Page::Bus)->child(int(selected - stations.data()));
        // A poll must not take the row from under the user's hands, so only a new location moves it.
        if (wanted == m_shown || !m_words.isEmpty())
            return;
        m_shown = wanted;
        setCurrentItem(wanted);
    }

    Workbench& m_workbench;
    Navigator& m_navigator;
    std::map<Page, QTreeWidgetItem*> m_pages;
    QTreeWidgetItem *m_project = nullptr, *m_tags = nullptr, *m_commissioning = nullptr;
    const QTreeWidgetItem* m_shown = nullptr; ///< The item of the present page, once it has been made the current one.
    QString m_words;
};

} // namespace

QWidget* makeProjectTree(Workbench& workbench, const QList<QAction*>& stationActions) {
    auto* tree = new ProjectTree(workbench);
    tree->addActions(stationActions);
    QLineEdit* search = lineEdit(Tr::tr("Find station or tag"));
    search->setClearButtonEnabled(true);
    listen(search, &QLineEdit::textChanged, tree, &ProjectTree::search);
    listen(search, &QLineEdit::returnPressed, tree, &ProjectTree::openFirstMatch);
    listen(&workbench.document, &Document::replaced, search, &QLineEdit::clear);
    QWidget* panel = column({pageOf({search}), tree});
    panel->layout()->setSpacing(0);
    panel->setFocusProxy(search);
    return panel;
}

} // namespace pb::views
