// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/overview_page.h"

#include "board/operations/counters.h"
#include "board/reports/explanation.h"
#include "board/reports/questions.h"
#include "board/reports/station_findings.h"
#include "board/reports/status_report.h"
#include "views/online/address_dialogs.h"
#include "views/online/address_matrix.h"
#include "views/online/online_panel.h"
#include "views/parts/table_buttons.h"

#include <QHeaderView>

namespace pb::views {

namespace {

class OverviewPage : public OnlinePanel {
public:
    explicit OverviewPage(Workbench& workbench) : OnlinePanel(workbench) {
        m_stations->onCurrentChanged([&workbench](int address) { workbench.document.selectAddress(address); });
        m_stations->onActivated([&workbench](int address) { workbench.navigator.goToFaultOf(address); });
        m_faults->onActivated([&workbench](int address) { workbench.navigator.goToFaultOf(address); });
        m_faults->wrapText();
        m_faults->horizontalHeader()->hide();
        QWidget* matrix = makeAddressMatrix(workbench);
        QWidget* summary = row({matrix, column({heading(Tr::tr("Pending faults")), m_faults})});
        summary->layout()->setSpacing(spacing::wide);
        summary->setFixedHeight(matrix->height());
        fill(this, {summary,
                    row({commandButton(Tr::tr("Clear all slave counters"), board::counterQuestion(false, true),
                                       [](board::Board& board) { clearSlaveCounters(board); }),
                         writeButton(Tr::tr("Set slave address…"), [this] { showAddressDialog(this, m_workbench); }),
                         nullptr, filterBox(m_stations), exportButton(m_stations)}),
                    m_stations});
        setFocusProxy(m_stations);
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        const gsd::Catalog& catalog = *m_workbench.catalog.catalog();
        Table stations = snapshot ? stationTable(*snapshot, catalog) : Table();
        for (Row& station : stations.rows)
            if (station.tone == Tone::Good) // A page of green would hide the one row that is not.
                station.tone = Tone::Plain;
        m_stations->setTable(std::move(stations));
        m_stations->selectKey(m_workbench.document.selectedAddress());
        Table faults = snapshot ? pendingFaultTable(*snapshot, catalog) : Table();
        const QString none = faults.rows.empty() ? Tr::tr("No fault was found.") + u' ' : QString();
        if (snapshot)
            faults.add({{}, {}, none + board::diagnosisCaveat()}, Tone::Muted);
        m_faults->setTable(std::move(faults));
    }

    board::PollNeeds needs() const override { return {.counters = true}; }

private:
    TableView* m_stations =
        liveTable(Tr::tr("Live list"), Tr::tr("Connect to see the stations. An offline master sees none."));
    TableView* m_faults = liveTable(Tr::tr("Pending faults"));
};

} // namespace

QWidget* makeOverviewPage(Workbench& workbench) {
    return new OverviewPage(workbench);
}

} // namespace pb::views
