// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/bus/bus_view.h"

#include "gsd/catalog.h"
#include "text/encoding.h"
#include "views/bus/slave_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/panel.h"

#include <QDragEnterEvent>
#include <QMimeData>
#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace pb::views {

namespace {

constexpr int lineY = 9, cardTop = 17;

QPen cablePen() {
    return {shade(Shade::Accent), 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintModules(QPainter* painter, const QRect& room, const BusView::Tile& tile) {
    const double pitch = std::min(14.0, room.width() / double(tile.modules.size()));
    for (size_t i = 0; i < tile.modules.size(); ++i) {
        const auto& [stripe, isFaulty] = tile.modules[i];
        const QRectF front(room.left() + double(i) * pitch, room.top(), std::max(1.0, pitch - 2), room.height());
        painter->fillRect(front, isFaulty ? toneColor(Tone::Bad) : shade(Shade::Line));
        painter->fillRect(QRectF(front.topLeft(), QSizeF(front.width(), 3)),
                          isFaulty ? toneColor(Tone::Bad) : shade(stripe));
    }
}

class TileDelegate : public QStyledItemDelegate {
public:
    explicit TileDelegate(BusView* view) : QStyledItemDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return m_view->gridSize(); }

    /// The lines are in the order of their weight, and the card takes as many as it has room for.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const BusView::Tile& tile = m_view->tiles()[index.row()];
        const StationState& state = tile.state;
        const QRect card = option.rect.adjusted(spacing::normal, cardTop, -spacing::tight, -spacing::tight);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paintCard(painter, option, card, state);

        const int line = option.fontMetrics.height();
        const bool isRoomy = card.height() > 5 * line;
        const int margin = isRoomy ? spacing::normal + 2 : spacing::tight + 1;
        QRect room = card.adjusted(margin, isRoomy ? margin : 2, -margin, isRoomy ? -margin : 0);
        const auto write = [&](const QString& words, Tone tone, bool isBold, int indent = 0) {
            if (words.isEmpty() || room.height() < line)
                return;
            QFont font = option.font;
            font.setBold(isBold);
            painter->setFont(font);
            painter->setPen(toneColor(tone));
            painter->drawText(room.adjusted(indent, 0, 0, 0), Qt::AlignTop,
                              painter->fontMetrics().elidedText(words, Qt::ElideRight, room.width() - indent));
            room.setTop(room.top() + line + (isRoomy ? spacing::tight : 0));
        };
        if (isRoomy)
            (tile.family < 0 ? icon(u"master"_s) : familyIcon(tile.family))
                .paint(painter, QRect(room.topLeft() - QPoint(0, 2), QSize(line + 4, line + 4)));
        write((state.differs ? u"≠ "_s : QString()) + state.label(), Tone::Plain, true, isRoomy ? line + 10 : 0);
        write(state.word.isEmpty() ? QString() : withSymbol(state.tone, state.word), state.tone, false);
        write(tile.device, Tone::Muted, false);
        write(tile.facts, Tone::Muted, false);
        if (room.height() >= line && !tile.modules.empty())
            paintModules(painter, room.adjusted(0, std::max(0, room.height() - 2 * line), 0, 0), tile);
        painter->restore();
    }

private:
    static void paintCard(QPainter* painter, const QStyleOptionViewItem& option, const QRect& card,
                          const StationState& state) {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const bool isTroubled = state.tone == Tone::Bad || state.tone == Tone::Warning;
        painter->setPen(cablePen());
        painter->drawLine(card.center().x(), option.rect.top() + lineY, card.center().x(), card.top() - 1);
        const QColor edge = isTroubled ? toneColor(state.tone) : shade(Shade::Outline);
        painter->setPen(QPen(isSelected ? shade(Shade::Accent) : edge, isSelected ? 2.5 : 1,
                             state.selection.kind == Selection::Kind::Station ? Qt::DashLine : Qt::SolidLine));
        painter->setBrush(isTroubled ? toneFill(state.tone) : shade(Shade::Page));
        painter->drawRoundedRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5), spacing::cornerRadius + 1,
                                 spacing::cornerRadius + 1);
    }

    BusView* m_view;
};

} // namespace

QString deviceMimeType() {
    return u"application/x-pbstudio-device"_s;
}

BusView::BusView(Workbench& workbench) : m_workbench(workbench), m_model(new QStandardItemModel(this)) {
    Document& document = workbench.document;
    setAccessibleName(Tr::tr("Bus"));
    setModel(m_model);
    setItemDelegate(new TileDelegate(this));
    setFrameShape(NoFrame);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setSelectionMode(ExtendedSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setEditTriggers(NoEditTriggers);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    const auto update = whileShown(this, [this] { refresh(); });
    listen(&document, &Document::changed, this, update);
    listen(&document, &Document::selectionChanged, this, update);
    listen(&workbench.plant, &PlantState::changed, this, update);
    listen(this, &QListView::activated, &document, &Document::revealRequested);
    listen(selectionModel(), &QItemSelectionModel::selectionChanged, this, &BusView::takeSelection);
    update();
}

BusView::Tile BusView::tileOf(const StationState& state) const {
    const Document& document = m_workbench.document;
    if (state.selection.kind == Selection::Kind::Master)
        return {state, document.isOpen() ? gsd::rateText(document.project().master.rate) : QString()};
    const std::vector<project::Slave>& slaves = document.project().slaves;
    if (state.selection.kind != Selection::Kind::Slave || state.selection.index >= std::ssize(slaves))
        return {.state = state, .family = 0};
    const project::Slave& slave = slaves[state.selection.index];
    Tile tile{state, oneLine(slave.device().model), {}, slave.device().family};
    const board::StationFaults& faults = m_workbench.plant.faultsOf(slave.address);
    int inputs = 0, outputs = 0;
    for (int position = 0; position < std::ssize(slave.slots); ++position) {
        const gsd::Module& module = slave.moduleAt(position);
        inputs += module.inputBytes;
        outputs += module.outputBytes;
        const Shade stripe = module.inputBytes > 0    ? Shade::Inputs
                             : module.outputBytes > 0 ? Shade::Outputs
                                                      : Shade::Outline;
        if (slave.device().modular)
            tile.modules.emplace_back(stripe, std::ranges::count(faults, position, &board::StationFault::position) > 0);
    }
    tile.facts = Tr::tr("In %1 B · Out %2 B", inputs, outputs);
    return tile;
}

void BusView::refresh() {
    m_refreshing = true;
    std::vector<Tile> tiles;
    for (const StationState& state : m_workbench.plant.stations())
        tiles.push_back(tileOf(state));
    if (tiles != m_tiles) {
        m_tiles = std::move(tiles);
        m_model->setColumnCount(1);
        m_model->setRowCount(int(m_tiles.size()));
        for (int i = 0; i < m_model->rowCount(); ++i) {
            const Tile& tile = m_tiles[i];
            const QString text =
                QStringList{tile.state.label(), tile.state.word.isEmpty() ? tile.device : tile.state.word}.join(u", ");
            const QString toolTip =
                QStringList{tile.state.label(), tile.device, tile.state.detail}.join(u'\n').trimmed();
            m_model->setItemData(m_model->index(i, 0),
                                 {{Qt::DisplayRole, text}, {Qt::ToolTipRole, plainToolTip(toolTip)}});
        }
        fitTiles();
        viewport()->update();
    }
    showSelection();
    m_refreshing = false;
}

/// Takes the number of columns that gives the largest cards of a pleasant shape.
void BusView::fitTiles() {
    const int line = fontMetrics().height();
    const QSize least(7 * line, cardTop + 2 * line + 10), ample(14 * line, 9 * line), most(24 * line, 13 * line);
    const QSize room =
        maximumViewportSize() - QSize(style()->pixelMetric(QStyle::PM_ScrollBarExtent) + spacing::tight, 2);
    const int count = std::max(1, int(m_tiles.size()));
    const auto score = [&](const QSize& size) {
        const QSize useful = size.boundedTo(ample);
        return std::min(useful.width() * least.height(), useful.height() * (least.width() + 2 * line));
    };
    QSize best = least;
    for (int columns = 1; columns <= count; ++columns) {
        const QSize size =
            QSize(room.width() / columns, room.height() / ((count + columns - 1) / columns)).boundedTo(most);
        if (size.expandedTo(least) == size && score(size) >= score(best))
            best = size;
    }
    if (best != gridSize())
        setGridSize(best);
}

void BusView::resizeEvent(QResizeEvent* event) {
    fitTiles();
    QListView::resizeEvent(event);
}

void BusView::showSelection() {
    const Document& document = m_workbench.document;
    const Selection current{document.selection().kind, document.selection().index};
    const std::vector<int> slaves = document.selectedSlaves();
    QItemSelection wanted;
    for (int i = 0; i < std::ssize(m_tiles); ++i) {
        const Selection& own = m_tiles[i].state.selection;
        const QModelIndex index = m_model->index(i, 0);
        if (own == current && index != currentIndex())
            selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
        if (own == current || (own.kind == Selection::Kind::Slave && std::ranges::count(slaves, own.index) > 0))
            wanted.select(index, index);
    }
    const auto isSelected = [this](const QModelIndex& index) { return selectionModel()->isSelected(index); };
    if (wanted.indexes().size() != selectedIndexes().size() || !std::ranges::all_of(wanted.indexes(), isSelected))
        selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect);
}

void BusView::takeSelection() {
    const QModelIndexList chosen = selectedIndexes();
    if (m_refreshing || chosen.isEmpty())
        return;
    std::vector<int> slaves;
    for (const QModelIndex& index : chosen)
        if (const Selection& own = m_tiles[index.row()].state.selection; own.kind == Selection::Kind::Slave)
            slaves.push_back(own.index);
    const Selection current =
        m_tiles[(chosen.contains(currentIndex()) ? currentIndex() : chosen.back()).row()].state.selection;
    if (slaves.size() < 2)
        m_workbench.document.select(current);
    else
        selectSlaves(m_workbench.document, current.kind == Selection::Kind::Slave ? current.index : slaves.back(),
                     slaves);
}

/// One line above each row, joined at the right and the left in turn, and so without a branch.
QPolygon BusView::cablePath() const {
    std::map<int, QRect> rows;
    for (int i = 0; i < m_model->rowCount(); ++i)
        rows[visualRect(m_model->index(i, 0)).top()] |= visualRect(m_model->index(i, 0));
    QPolygon path;
    const int left = 2, right = rows.empty() ? 0 : rows.begin()->second.right() + 2;
    const int halfTile = gridSize().width() / 2;
    for (const auto& [top, tiles] : rows) {
        const bool runsRight = path.size() % 4 == 0;
        const bool isLast = top == rows.rbegin()->first;
        const int start = path.isEmpty() ? halfTile : runsRight ? left : right;
        const int end = !isLast ? (runsRight ? right : left) : runsRight ? tiles.right() - halfTile + 3 : halfTile;
        path << QPoint(start, top + lineY)
             << QPoint(m_tiles.size() == 1 ? viewport()->width() - spacing::wide : end, top + lineY);
    }
    return path;
}

void BusView::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(viewport());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(cablePen());
        const QRect last = visualRect(m_model->index(0, 0));
        painter.drawPolyline(cablePath());
        if (m_tiles.size() == 1 && m_workbench.document.isOpen()) {

            painter.setPen(toneColor(Tone::Muted));
            painter.drawText(viewport()->rect().adjusted(last.right() + 20, cardTop + 10, -20, 0), Qt::TextWordWrap,
                             Tr::tr("Search the catalog on the right for a device, and press Enter. You can also drag "
                                    "a device or a GSD file here."));
        }
    }
    QListView::paintEvent(event);
}

void BusView::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    const bool isOnCable = index.isValid() && event->pos().y() < visualRect(index).top() + cardTop - 4;
    if (!isOnCable)
        QListView::mousePressEvent(event);
}

void BusView::dragEnterEvent(QDragEnterEvent* event) {
    dragMoveEvent(event);
}

void BusView::dragMoveEvent(QDragMoveEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(event->mimeData()->hasFormat(deviceMimeType()) || event->mimeData()->hasUrls());
}

void BusView::dropEvent(QDropEvent* event) {
    const QMimeData* data = event->mimeData();
    QStringList paths;
    if (data->hasFormat(deviceMimeType()))
        paths << QString::fromUtf8(data->data(deviceMimeType()));
    for (const QUrl& url : data->urls())
        paths << url.toLocalFile();
    guarded(this, [&] {
        for (const QString& path : paths) {
            if (!gsd::isDeviceFileName(path))
                throw Error(Tr::tr("%1 is not a GSD file. Drop folders and archives on the catalog.", path));
            m_workbench.document.addSlave(gsd::loadDeviceFile(path, CatalogStore::encodingOf(path)));
        }
    });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace pb::views
