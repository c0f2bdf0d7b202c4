// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/station_panels.h"

#include "board/operations/counters.h"
#include "board/operations/master_control.h"
#include "board/reports/questions.h"
#include "board/reports/status_report.h"
#include "views/channels/channel_panels.h"
#include "views/online/address_dialogs.h"
#include "views/online/dpv1_panel.h"
#include "views/online/drive_panel.h"
#include "views/online/io_panel.h"
#include "views/online/online_commands.h"
#include "views/online/online_panel.h"
#include "views/parts/table_buttons.h"
#include "views/parts/theme.h"

#include <QHeaderView>
#include <QTabWidget>

namespace pb::views {
namespace {

class LiveListPanel : public OnlinePanel {
public:
    explicit LiveListPanel(Workbench& workbench) : OnlinePanel(workbench) {
        m_table->onCurrentChanged([&workbench](int address) { workbench.document.selectAddress(address); });
        m_table->onActivated([&workbench](int) { Q_EMIT workbench.document.revealRequested(); });
        fill(this, {row({commandButton(Tr::tr("Clear all slave counters"), board::counterQuestion(false, true),
                                       [](board::Board& board) { clearSlaveCounters(board); }),
                         writeButton(Tr::tr("Set slave address…"), [this] { showAddressDialog(this, m_workbench); }),
                         nullptr, filterBox(m_table), exportButton(m_table)}),
                    m_table});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        m_table->setTable(snapshot ? stationTable(*snapshot, *m_workbench.catalog.catalog()) : Table());
        m_table->selectKey(m_workbench.document.selectedAddress());
    }

    board::PollNeeds needs() const override { return {.counters = true}; }

private:
    TableView* m_table =
        liveTable(Tr::tr("Live list"), Tr::tr("Connect to see the stations. An offline master sees none."));
};

class BoardValuesPanel : public OnlinePanel {
public:
    explicit BoardValuesPanel(Workbench& workbench) : OnlinePanel(workbench) {
        fill(this,
             {note(Tr::tr("No project is open. These are the board's own values, and they cannot be changed here.")),
              m_table});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        m_table->setTable(snapshot ? busParameterTable(*snapshot) : Table());
    }

private:
    TableView* m_table = liveTable(Tr::tr("Bus parameters"));
};

/// For a narrow pane.
Table inOneColumn(Table table) {
    table.columns = table.columns.mid(0, 1);
    for (Row& entry : table.rows) {
        entry.cells.removeAll(QString());
        entry.cells = {entry.cells.join(u'\n')};
    }
    return table;
}

class DiagnosisPanel : public OnlinePanel {
public:
    explicit DiagnosisPanel(Workbench& workbench) : OnlinePanel(workbench) {
        m_findings->wrapText();
        m_findings->horizontalHeader()->hide();
        const auto outputs = [this](const QString& text, bool on) {
            return writeButton(text, [=, this] {
                const int address = m_workbench.document.selectedAddress();
                if (address < 0)
                    throw Error(Tr::tr("Select a slave first."));
                commandMaster(this, m_session, on ? Tr::tr("Switch outputs on") : Tr::tr("Switch outputs off"),
                              board::outputSwitchWarning(address, on),
                              [=](board::Board& board) { return setSlaveOutputs(board, address, on); });
            });
        };
        QFont bold = font();
        bold.setBold(true);
        m_title->setFont(bold);
        m_verdict->setAccessibleName(Tr::tr("Station status"));
        fill(this, {m_title, m_verdict, m_nextStep, m_time, m_findings,
                    row({outputs(Tr::tr("Outputs on"), true), outputs(Tr::tr("Outputs off"), false), nullptr})});
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        const int address = m_workbench.document.selectedAddress();
        const project::Slave* slave = m_workbench.document.slave();
        setNote(m_title, slave ? slave->label() : address < 0 ? QString() : Tr::tr("Station %1", address));
        if (!snapshot || address < 0) {
            setNote(m_verdict,
                    snapshot ? Tr::tr("Select a station to see its state.")
                             : Tr::tr("Connect to a gateway to see this."),
                    Tone::Muted);
            setNote(m_nextStep, {});
            setNote(m_time, {});
            m_findings->setTable({});
            return;
        }
        const board::Explanation verdict = explainStation(*snapshot, address, *m_workbench.catalog.catalog());
        if (m_session.isLive())
            setNote(m_verdict, toneSymbol(verdict.tone) + u' ' + verdict.finding, verdict.tone);
        else
            setNote(m_verdict, Tr::tr("was: %1", verdict.finding), Tone::Muted);
        setNote(m_nextStep, m_session.isLive() ? verdict.nextStep : m_session.staleText());
        const auto frame = snapshot->diagnoses.find(address);
        setNote(m_time,
                frame == snapshot->diagnoses.end()
                    ? QString()
                    : Tr::tr("%1, %2 ago", frame->second.time.text(), diagnosisAge(*snapshot, frame->second)),
                Tone::Muted);
        m_findings->setTable(inOneColumn(findingTable(snapshot->findings(address))));
    }

private:
    QLabel* m_title = note();
    QLabel* m_verdict = note();
    QLabel* m_nextStep = note();
    QLabel* m_time = note();
    TableView* m_findings =
        liveTable(Tr::tr("Diagnosis"), Tr::tr("The station has sent no diagnosis since this connection was made.") +
                                           u' ' + board::diagnosisCaveat());
};

} // namespace

QWidget* makeLiveListPanel(Workbench& workbench) {
    return new LiveListPanel(workbench);
}

QWidget* makeDiagnosisPanel(Workbench& workbench) {
    return new DiagnosisPanel(workbench);
}

QWidget* makeStationPage(Workbench& workbench) {
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Tr::tr("Station"));
    tabs->addTab(makeStationChannels(workbench), Tr::tr("Channels"));
    tabs->addTab(deferred([&] { return new IoPanel(workbench); }), Tr::tr("I/O data"));
    tabs->addTab(deferred([&] { return makeDpv1Panel(workbench); }), u"DP-V1"_s);
    tabs->addTab(deferred([&] { return makeDrivePanel(workbench); }), Tr::tr("Drive"));
    // Side by side, so that a diagnosis that comes does not move the rows under the pointer.
    return split({{tabs, 7}, {makeDiagnosisPanel(workbench), 3}});
}

QWidget* makeBoardValuesPanel(Workbench& workbench) {
    return new BoardValuesPanel(workbench);
}

} // namespace pb::views
