// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/station_overview.h"

#include "board/reports/explanation.h"
#include "project/channels.h"
#include "views/channels/channel_model.h"
#include "views/online/online_panel.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QAbstractItemView>
#include <QHeaderView>
#include <QListView>
#include <QListWidget>
#include <QListWidgetItem>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTableWidget>
#include <QTableWidgetItem>

namespace pb::views {

namespace {

enum OverviewRole { AddressRole = Qt::UserRole, ToneRole };

struct StationState {
    int address = 0;
    QString name, word, toolTip;
    Tone tone = Tone::Plain;

    bool operator==(const StationState&) const = default;
};

std::vector<StationState> stationStates(const Workbench& workbench) {
    const board::SnapshotPtr& snapshot = workbench.session.snapshot();
    std::vector<StationState> states;
    for (int address = 0; address < board::stationCount; ++address) {
        const project::Slave* slave = workbench.document.project().slaveAt(address);
        if (!slave && !(snapshot && snapshot->isListed(address)))
            continue;
        StationState& state = states.emplace_back(StationState{
            address, slave ? oneLine(slave->name).simplified() : QString(), Tr::tr("Not connected"), {}, Tone::Muted});
        if (!snapshot)
            continue;
        const board::Explanation verdict = explainStation(*snapshot, address, *workbench.catalog.catalog());
        const bool isLive = workbench.session.isLive();
        state.word = isLive ? verdict.word : Tr::tr("was: %1", verdict.word);
        state.tone = isLive ? verdict.tone : Tone::Muted;
        state.toolTip = isLive ? verdict.finding + u'\n' + verdict.nextStep : QString();
    }
    return states;
}

/// Two lines: address and name, and the state.
class StationCard : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int mostWideCards = 22;
        const int leastWidth = index.model()->rowCount() > mostWideCards ? 120 : 180;
        const int room = option.widget->width() - option.widget->style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 6;
        return {room / std::max(1, room / leastWidth), 2 * std::max(option.fontMetrics.height(), 15) + 6};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto tone = Tone(index.data(ToneRole).toInt());
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QRect card = option.rect.adjusted(1, 1, -2, -2);
        painter->save();
        painter->setPen(isSelected ? QPen(option.palette.color(QPalette::Highlight), 2)
                                   : QPen(toneColor(tone), tone == Tone::Bad ? 2 : 0.5));
        painter->setBrush(toneFill(tone));
        painter->drawRect(card);
        QRect line(card.left() + 4, card.top() + 1, card.width() - 6, card.height() / 2);
        Tone ink = Tone::Plain;
        for (const QString& text : index.data().toString().split(u'\n')) {
            painter->setPen(toneColor(std::exchange(ink, tone)));
            painter->drawText(line, Qt::AlignVCenter,
                              option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
            line.translate(0, line.height() - 1);
        }
        painter->restore();
    }
};

class StationList : public QListWidget {
public:
    explicit StationList(const Document& document) : m_document(document) {}

protected:
    QMimeData* mimeData(const QList<QListWidgetItem*>& items) const override {
        QStringList keys;
        if (const project::Slave* slave = m_document.project().slaveAt(items.front()->data(AddressRole).toInt()))
            for (const project::Channel& channel : channelsOf(*slave))
                keys << channel.key();
        auto* content = new QMimeData;
        content->setData(channelMimeType(), keys.join(u'\n').toUtf8());
        return content;
    }

private:
    const Document& m_document;
};

class StationOverview : public OnlinePanel {
public:
    explicit StationOverview(Workbench& workbench)
        : OnlinePanel(workbench), m_list(new StationList(workbench.document)) {
        m_list->setAccessibleName(Tr::tr("Stations"));
        m_list->setItemDelegate(new StationCard(m_list));
        m_list->setFlow(QListView::LeftToRight);
        m_list->setWrapping(true);
        m_list->setResizeMode(QListView::Adjust);
        m_list->setDragDropMode(QAbstractItemView::DragOnly);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        listen(m_list, &QListWidget::currentItemChanged, this,
               [this](const QListWidgetItem* item) { choose(item ? item->data(AddressRole).toInt() : -1); });
        listen(m_list, &QListWidget::itemActivated, &workbench.document, &Document::revealRequested);
        buildMatrix();
        fill(this, {m_list, m_matrix});
        setFocusProxy(m_list);
    }

    QSize sizeHint() const override { return {400, 600}; }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        const QScopedValueRollback quiet(m_isRefreshing, true);
        const bool knowsMaster = snapshot && snapshot->master.registers.areKnown();
        const int master = knowsMaster                     ? snapshot->master.registers.tsa
                           : m_workbench.document.isOpen() ? m_workbench.document.project().master.address
                                                           : -1;
        if (std::vector<StationState> states = stationStates(m_workbench); states != m_states || master != m_master) {
            m_states = std::move(states);
            m_master = master;
            fillList();
            fillMatrix();
        }
        const int selected = m_workbench.document.selectedAddress();
        const auto listed = std::ranges::find(m_states, selected, &StationState::address);
        m_list->setCurrentRow(listed == m_states.end() ? -1 : int(listed - m_states.begin()));
        m_matrix->setCurrentItem(selected < 0 ? nullptr : cellOf(selected));
    }

private:
    static constexpr int matrixColumns = 20, matrixRows = board::stationCount / matrixColumns + 1;

    QTableWidgetItem* cellOf(int address) const {
        return m_matrix->item(address / matrixColumns, address % matrixColumns);
    }

    void choose(int address) {
        if (!m_isRefreshing && address >= 0 && address < board::stationCount)
            m_workbench.document.selectAddress(address);
    }

    void buildMatrix() {
        m_matrix->setAccessibleName(Tr::tr("All addresses"));
        m_matrix->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_matrix->setSelectionMode(QAbstractItemView::SingleSelection);
        m_matrix->setTabKeyNavigation(false);
        m_matrix->setTextElideMode(Qt::ElideNone);
        m_matrix->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_matrix->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        QFont small = font();
        small.setPointSizeF(0.8 * small.pointSizeF());
        for (QHeaderView* header : {m_matrix->horizontalHeader(), m_matrix->verticalHeader()}) {
            header->setFont(small);
            header->setMinimumSectionSize(8);
            header->setSectionResizeMode(QHeaderView::Stretch);
        }
        for (int i = 0; i < matrixColumns; ++i)
            m_matrix->setHorizontalHeaderItem(i, new QTableWidgetItem(QString::number(i)));
        for (int i = 0; i < matrixRows; ++i)
            m_matrix->setVerticalHeaderItem(i, new QTableWidgetItem(QString::number(i * matrixColumns)));
        m_matrix->setFixedHeight((matrixRows + 1) * (fontMetrics().height() + 5) + 6);
        listen(m_matrix, &QTableWidget::currentCellChanged, this,
               [this](int line, int place) { choose(line * matrixColumns + place); });
    }

    void fillList() {
        while (m_list->count() > std::ssize(m_states))
            delete m_list->item(m_list->count() - 1);
        for (int i = 0; i < std::ssize(m_states); ++i) {
            const StationState& state = m_states[i];
            QListWidgetItem* item = i < m_list->count() ? m_list->item(i) : new QListWidgetItem(m_list);
            item->setText(QString::number(state.address) + u' ' + state.name + u'\n' + toneSymbol(state.tone) + u' ' +
                          state.word);
            item->setToolTip(plainToolTip((item->text() + u'\n' + state.toolTip).trimmed()));
            item->setData(AddressRole, state.address);
            item->setData(ToneRole, int(state.tone));
        }
    }

    void fillMatrix() {
        for (int address = 0; address < board::stationCount; ++address) {
            const auto found = std::ranges::find(m_states, address, &StationState::address);
            const StationState state = found == m_states.end() ? StationState{address} : *found;
            const bool isMaster = address == m_master && found == m_states.end();
            auto* cell = new QTableWidgetItem(isMaster ? u"M"_s : toneSymbol(state.tone));
            cell->setTextAlignment(Qt::AlignCenter);
            cell->setForeground(toneColor(state.tone));
            cell->setBackground(toneFill(state.tone));
            cell->setToolTip(
                plainToolTip(QStringList{QString::number(address), isMaster ? Tr::tr("Master") : state.name, state.word}
                                 .join(u' ')
                                 .trimmed()));
            m_matrix->setItem(address / matrixColumns, address % matrixColumns, cell);
        }
    }

    StationList* m_list;
    QTableWidget* m_matrix = new QTableWidget(matrixRows, matrixColumns);
    std::vector<StationState> m_states;
    int m_master = -2; ///< -1 if it is unknown.
    bool m_isRefreshing = false;
};

} // namespace

QWidget* makeStationOverview(Workbench& workbench) {
    return new StationOverview(workbench);
}

} // namespace pb::views
