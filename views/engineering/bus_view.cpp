// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/bus_view.h"

#include "board/reports/explanation.h"
#include "board/reports/state_words.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/panel.h"
#include "views/parts/theme.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace pb::views {
namespace {

constexpr int lineY = 14, cardTop = 27;
constexpr QRgb cableViolet = 0x8E55C9;

class TileDelegate : public QStyledItemDelegate {
public:
    explicit TileDelegate(BusView* view) : QStyledItemDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        const int line = std::max(option.fontMetrics.height(), 16);
        return {std::max(168, option.fontMetrics.averageCharWidth() * 24), cardTop + 4 * line + 24};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const BusView::Tile& tile = m_view->tiles()[index.row()];
        const QRect card = option.rect.adjusted(8, cardTop, -4, -4);
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(QColor(cableViolet), 3));
        painter->drawLine(card.center().x(), option.rect.top() + lineY, card.center().x(), card.top());
        painter->setPen(QPen(selected ? option.palette.color(QPalette::Highlight)
                                      : toneColor(tile.tone == Tone::Plain ? Tone::Muted : tile.tone),
                             selected ? 3 : 1.2,
                             tile.selection.kind == Selection::Kind::Station ? Qt::DashLine : Qt::SolidLine));
        painter->setBrush(toneFill(tile.tone));
        painter->drawRoundedRect(card, 6, 6);

        const int line = std::max(option.fontMetrics.height(), 16);
        QRect text(card.left() + 8, card.top() + 5, card.width() - 14, line + 8);
        (tile.family < 0 ? icon(u"master"_s) : familyIcon(tile.family))
            .paint(painter, QRect(text.topLeft(), QSize(line + 7, line + 7)));
        const auto write = [&](const QString& words, Tone tone, bool bold, int indent = 0) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(toneColor(tone));
            painter->drawText(text.adjusted(indent, 0, 0, 0), Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(words, Qt::ElideRight, text.width() - indent));
            text = QRect(text.left(), text.bottom() + 1, text.width(), line);
        };
        if (tile.differs) {
            painter->setPen(toneColor(Tone::Warning));
            painter->drawText(text, Qt::AlignVCenter | Qt::AlignRight, Tr::tr("≠ board"));
        }
        write(tile.number, Tone::Plain, true, line + 13);
        write(tile.name, Tone::Plain, false);
        write((toneSymbol(tile.tone) + u' ' + tile.detail).trimmed(),
              tile.tone == Tone::Plain ? Tone::Muted : tile.tone, false);
        write(tile.counters, Tone::Muted, false);
        painter->restore();
    }

private:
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
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setVerticalScrollMode(ScrollPerPixel);
    setEditTriggers(NoEditTriggers);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto update = whileShown(this, [this] { refresh(); });
    listen(&document, &Document::changed, this, update);
    listen(&document, &Document::selectionChanged, this, update);
    listen(&workbench.session, &Session::changed, this, update);
    listen(this, &QListView::activated, &document, &Document::revealRequested);
    listen(selectionModel(), &QItemSelectionModel::currentChanged, this, [this, &document](const QModelIndex& index) {
        if (!m_refreshing && index.isValid())
            document.select(m_tiles[index.row()].selection);
    });
    refresh();
}

void BusView::addLiveState(Tile& tile, int address) const {
    const Session& session = m_workbench.session;
    const board::Snapshot& snapshot = *session.snapshot();
    if (address < 0) {
        tile.detail = modeName(snapshot.master.mode);
        tile.tone = snapshot.master.mode == board::Mode::Operate ? Tone::Good : Tone::Warning;
        tile.counters =
            Tr::tr("errors: %1 out, %2 in", snapshot.master.sendErrors.value, snapshot.master.receiveErrors.value);
        tile.differs = !snapshot.mismatch.isEmpty();
        tile.toolTip = (QStringList{modeEffect(snapshot.master.mode)} + snapshot.mismatch).join(u'\n');
    } else {
        const board::StationStatus& station = snapshot.stations[address];
        const board::Explanation verdict = explainStation(snapshot, address, *m_workbench.catalog.catalog());
        tile.detail = verdict.word;
        tile.tone = verdict.tone;
        tile.counters = station.configured ? Tr::tr("retry %1 · drop %2", station.retries.value, station.dropouts.value)
                                           : QString();
        tile.differs =
            m_workbench.document.isOpen() && station.configured != (tile.selection.kind == Selection::Kind::Slave);
        tile.toolTip = verdict.finding + u'\n' + verdict.nextStep;
    }
    if (session.isLive())
        return;
    tile.tone = Tone::Muted;
    tile.detail = Tr::tr("was: %1", tile.detail);
    tile.toolTip = session.staleText();
}

std::vector<BusView::Tile> BusView::makeTiles() const {
    const Document& document = m_workbench.document;
    const project::Project& project = document.project();
    const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
    const int master = snapshot && !document.isOpen() ? snapshot->master.registers.tsa : project.master.address;
    const bool showsBoard = snapshot && !document.isOpen();
    const QString masterAddress =
        showsBoard && !snapshot->master.registers.areKnown() ? u"?"_s : QString::number(master);
    std::multimap<int, Tile> tiles{{-1, {{}, masterAddress, Tr::tr("Master"), gsd::rateText(project.master.rate)}}};
    for (const board::PlacedSlave& placed : document.configuration()->slaves) {
        const project::Slave& slave = project.slaves[placed.index];
        Tile tile{{Selection::Kind::Slave, placed.index},
                  QString::number(slave.address),
                  slave.name,
                  slave.device().model,
                  Tr::tr("%1 in · %2 out", placed.inputBytes, placed.outputBytes),
                  slave.comment,
                  slave.device().family};
        const Problems& problems = document.configuration()->problems;
        if (const auto first = std::ranges::find(problems, placed.index, [](const Problem& p) { return p.place.item; });
            first != problems.end()) {
            tile.tone = first->severity == Severity::Error ? Tone::Bad : Tone::Warning;
            tile.detail = severityText(first->severity);
            tile.toolTip = first->message;
        }
        tiles.emplace(slave.address, tile);
    }
    for (int address = 0; snapshot && address < board::stationCount; ++address)
        if (const board::StationStatus& station = snapshot->stations[address];
            (station.online || station.configured) && !tiles.contains(address))
            tiles.emplace(address, Tile{.selection = {Selection::Kind::Station, address},
                                        .number = QString::number(address),
                                        .name = document.isOpen() ? Tr::tr("Not in the project") : Tr::tr("Station"),
                                        .family = 0});
    std::vector<Tile> list;
    for (auto& [address, tile] : tiles) {
        if (snapshot)
            addLiveState(tile, address);
        list.push_back(std::move(tile));
    }
    return list;
}

void BusView::refresh() {
    m_refreshing = true;
    if (std::vector<Tile> tiles = makeTiles(); tiles != m_tiles) {
        m_tiles = std::move(tiles);
        m_model->setColumnCount(1);
        m_model->setRowCount(int(m_tiles.size()));
        for (int i = 0; i < m_model->rowCount(); ++i) {
            const Tile& tile = m_tiles[i];
            m_model->setItemData(m_model->index(i, 0),
                                 {{Qt::DisplayRole, QStringList{tile.number, tile.name, tile.detail}.join(u", ")},
                                  {Qt::ToolTipRole, plainToolTip((tile.name + u'\n' + tile.toolTip).trimmed())}});
        }
        viewport()->update();
    }
    const Selection& selection = m_workbench.document.selection();
    const auto selected = std::ranges::find(m_tiles, Selection{selection.kind, selection.index}, &Tile::selection);
    if (selected == m_tiles.end())
        selectionModel()->clear();
    else if (const QModelIndex index = m_model->index(int(selected - m_tiles.begin()), 0);
             !selectionModel()->isSelected(index))
        setCurrentIndex(index);
    m_refreshing = false;
}

void BusView::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(viewport());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(cableViolet), 3, Qt::SolidLine, Qt::RoundCap));
        QRect last;
        for (int i = 0; i < m_model->rowCount(); ++i) {
            const QRect cell = visualRect(m_model->index(i, 0));
            const int y = cell.top() + lineY;
            if (i > 0 && cell.top() != last.top()) // The line runs back below the row and goes on.
                painter.drawPolyline(QPolygon({{last.right(), last.top() + lineY},
                                               {last.right() + 2, last.top() + lineY},
                                               {last.right() + 2, y - 10},
                                               {cell.left() + 3, y - 10},
                                               {cell.left() + 3, y}}));
            painter.drawLine(cell.left() + (i > 0 && cell.top() == last.top() ? 0 : 3), y, cell.right(), y);
            last = cell;
        }
        painter.setPen(toneColor(Tone::Muted));
        if (m_tiles.size() == 1)
            painter.drawText(viewport()->rect().adjusted(last.right() + 20, cardTop + 10, -20, 0), Qt::TextWordWrap,
                             Tr::tr("Drag a device from the catalog onto the line, or double-click it there. You can "
                                    "also drop a GSD file here."));
    }
    QListView::paintEvent(event);
}

void BusView::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (index.isValid() && event->pos().y() < visualRect(index).top() + cardTop - 4)
        m_workbench.document.select({Selection::Kind::Bus});
    else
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
