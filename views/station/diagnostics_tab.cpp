// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/diagnostics_tab.h"

#include "board/monitoring/verdict.h"
#include "board/operations/master_control.h"
#include "board/reports/explanation.h"
#include "board/reports/questions.h"
#include "board/reports/station_findings.h"
#include "views/online/online_panel.h"
#include "views/parts/notice.h"

namespace pb::views {

namespace {

class DiagnosticsTab : public OnlinePanel {
public:
    explicit DiagnosticsTab(Workbench& workbench) : OnlinePanel(workbench) {
        m_findings->wrapText();
        m_slots->onCurrentChanged([this](int position) {
            Document& document = m_workbench.document;
            if (document.slave() && m_session.snapshot() && m_session.snapshot()->placeOf(document.slave()->address))
                document.select({Selection::Kind::Slave, document.selection().index, position});
        });
        fill(this, {m_status, split({{m_slots, 1}, {m_findings, 1}}),
                    row({outputsButton(Tr::tr("Outputs on"), true), outputsButton(Tr::tr("Outputs off"), false), m_time,
                         nullptr})});
        setFocusProxy(m_findings);
    }

protected:
    void showSnapshot(const board::Snapshot* snapshot) override {
        const int address = m_workbench.document.selectedAddress();
        const StationState* state = m_workbench.plant.selected();
        if (!snapshot || !state || address < 0) {
            m_status->say(Tone::Muted, Tr::tr("Not connected"), Tr::tr("Connect to a gateway to see this."));
            setNote(m_time, {});
            m_findings->setTable({});
            m_slots->hide();
            return;
        }
        showSlots(*snapshot, *state);
        const auto frame = snapshot->diagnoses.find(address);
        setNote(m_time,
                frame == snapshot->diagnoses.end()
                    ? QString()
                    : Tr::tr("Diagnosis of %1 by the board's clock, %2 ago", frame->second.time.text(),
                             diagnosisAge(*snapshot, frame->second)),
                Tone::Muted);
        Table findings = findingTable(snapshot->findings(address));
        std::ranges::stable_sort(findings.rows, std::greater(), &Row::tone); // Faults first.
        m_findings->setTable(std::move(findings));
    }

private:
    void showSlots(const board::Snapshot& snapshot, const StationState& state) {
        const bool isConfigurationFault = judgeStation(snapshot, state.address) == board::Verdict::ConfigurationFault;
        const Table slots = isConfigurationFault ? slotTable(snapshot, state.address) : Table();
        const bool namesNoSlot =
            !slots.rows.empty() && std::ranges::count(slots.rows, Tone::Bad, &Row::tone) == 0 && m_session.isLive();
        m_status->say(state.tone, state.word,
                      namesNoSlot ? state.detail + u' ' + Tr::tr("The station does not say which slot is wrong.")
                                  : state.detail);
        m_slots->setTable(slots);
        m_slots->setHidden(slots.rows.empty());
        m_slots->selectKey(m_workbench.document.selection().slot);
    }

    QPushButton* outputsButton(const QString& text, bool isOn) {
        return writeButton(text, [=, this] {
            const int address = m_workbench.document.selectedAddress();
            commandMaster(this, m_session, isOn ? Tr::tr("Switch outputs on") : Tr::tr("Switch outputs off"),
                          board::outputSwitchWarning(address, isOn),
                          [=](board::Board& board) { return setSlaveOutputs(board, address, isOn); });
        });
    }

    Notice* m_status = new Notice(Tr::tr("Station status"));
    QLabel* m_time = shortNote();
    TableView* m_slots = liveTable(Tr::tr("Configured modules"));
    TableView* m_findings = liveTable(Tr::tr("Diagnosis"), Tr::tr("No diagnosis of this station is known now.") + u' ' +
                                                               board::diagnosisCaveat());
};

} // namespace

QWidget* makeDiagnosticsTab(Workbench& workbench) {
    return new DiagnosticsTab(workbench);
}

} // namespace pb::views
