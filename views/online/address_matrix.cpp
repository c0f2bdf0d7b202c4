// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/address_matrix.h"

#include "views/parts/layout.h"
#include "views/parts/panel.h"

#include <QHeaderView>
#include <QTableWidget>

namespace pb::views {

namespace {

constexpr int matrixColumns = 20, matrixRows = board::stationCount / matrixColumns + 1;

class AddressMatrix : public QTableWidget {
public:
    explicit AddressMatrix(Workbench& workbench) : QTableWidget(matrixRows, matrixColumns), m_workbench(workbench) {
        setAccessibleName(Tr::tr("All addresses"));
        setEditTriggers(NoEditTriggers);
        setSelectionMode(SingleSelection);
        setTabKeyNavigation(false);
        setTextElideMode(Qt::ElideNone);
        setFrameShape(NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
            header->setMinimumSectionSize(spacing::normal);
            header->setDefaultSectionSize(fontMetrics().height() + 9);
            header->setHighlightSections(false);
        }
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
        for (int i = 0; i < matrixColumns; ++i)
            setHorizontalHeaderItem(i, new QTableWidgetItem(QString::number(i)));
        for (int i = 0; i < matrixRows; ++i)
            setVerticalHeaderItem(i, new QTableWidgetItem(QString::number(i * matrixColumns)));
        setFixedSize(horizontalHeader()->length() + verticalHeader()->sizeHint().width() + 1,
                     verticalHeader()->length() + horizontalHeader()->sizeHint().height() + 1);
        listen(this, &QTableWidget::cellClicked, this,
               [this](int line, int place) { choose(line * matrixColumns + place, false); });
        listen(this, &QTableWidget::cellActivated, this,
               [this](int line, int place) { choose(line * matrixColumns + place, true); });
        const auto update = whileShown(this, [this] { refresh(); });
        listen(&workbench.plant, &PlantState::changed, this, update);
        update();
    }

private:
    const StationState* stationAt(int address) const {
        const std::vector<StationState>& stations = m_workbench.plant.stations();
        const auto found = std::find_if(stations.rbegin(), stations.rend(),
                                        [=](const StationState& state) { return state.address == address; });
        return found == stations.rend() ? nullptr : &*found;
    }

    void choose(int address, bool opensIt) {
        if (const StationState* station = stationAt(address); station && opensIt)
            m_workbench.navigator.goTo(station->selection);
        else if (station)
            m_workbench.document.select(station->selection);
    }

    void refresh() {
        for (int address = 0; address < board::stationCount; ++address) {
            const StationState* station = stationAt(address);
            const bool isMaster = station && station->selection.kind == Selection::Kind::Master;
            const Tone tone = !station || isMaster             ? Tone::Plain
                              : m_workbench.session.snapshot() ? station->tone
                                                               : Tone::Muted;
            auto* cell = new QTableWidgetItem(isMaster ? u"M"_s : toneSymbol(tone));
            cell->setTextAlignment(Qt::AlignCenter);
            cell->setForeground(toneColor(tone));
            cell->setBackground(toneFill(tone));
            cell->setToolTip(
                plainToolTip(station ? station->label() + u'\n' + station->word : QString::number(address)));
            setItem(address / matrixColumns, address % matrixColumns, cell);
        }
    }

    Workbench& m_workbench;
};

} // namespace

QWidget* makeAddressMatrix(Workbench& workbench) {
    return new AddressMatrix(workbench);
}

} // namespace pb::views
