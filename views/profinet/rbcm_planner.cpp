// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/head_bits.h"
#include "profinet/indicators.h"
#include "profinet/plan_export.h"
#include "profinet/plc_notation.h"
#include "views/parts/listen.h"
#include "views/profinet/file_editor.h"
#include "views/profinet/list_editor.h"
#include "views/profinet/monitor_port_page.h"
#include "views/profinet/trial_page.h"
#include "views/profinet/workspaces.h"

#include <QHeaderView>
#include <QTabWidget>

namespace pb::views {
namespace {

using profinet::Plan;
using profinet::PlanEntry;

class RbcmPlanner : public FileEditor<Plan> {
public:
    RbcmPlanner() : FileEditor(Tr::tr("RBCM planner"), profinet::planKind(), {}, profinet::parsePlan) {
        m_entries = new ListEditor<PlanEntry>(
            Tr::tr("Slots"),
            Tr::tr("Add a slot for each Modbus request or area, then double-click a cell to change it."),
            {[this] { return value().entries; },
             [this](const auto& change) { edit([&](Plan& plan) { change(plan.entries); }); },
             [](const auto&) { return PlanEntry(); }, [this] { return size_t(entryFieldCount(value().mode)); },
             profinet::firstPlanSlot});
        for (TableView* view : {m_problems, m_summary})
            view->horizontalHeader()->hide();
        m_problems->wrapText();
        for (TableView* view : {m_bits, m_setup, m_leds})
            view->wrapText();
        m_setup->horizontalHeader()->hide();
        m_problems->onActivated(
            [this](int index) { m_entries->table()->selectRow(layOut(value()).problems[index].place.item); });
        for (QLineEdit* bytes : {m_status, m_control})
            listen(bytes, &QLineEdit::textChanged, m_bits, [this] { showBits(); });
        for (int i = 0; i < 2; ++i)
            m_ports->addTab(column({formOn([i](Plan& plan) { return fieldsOf(plan.ports[i]); }), nullptr}),
                            u"COM%1"_s.arg(i + 1));
        auto* tabs = new QTabWidget;
        const auto addPage = [&](const QString& title, Widgets widgets) {
            auto* page = new QWidget;
            fill(page, widgets);
            tabs->addTab(page, title);
        };
        addPage(Tr::tr("Slots"),
                {split({{m_entries, 5}, {m_map, 4}, {split({{m_summary, 2}, {m_problems, 3}}), 2}}, Qt::Vertical)});
        addPage(Tr::tr("PLC set-up"), {m_setup});
        addPage(Tr::tr("Status and control bits"), {row({m_status, m_control}), m_bitRefusal, m_bits});
        addPage(Tr::tr("LEDs"), {m_leds});
        tabs->addTab(m_trial, Tr::tr("Try it from this PC"));
        tabs->addTab(makeMonitorPortPage(), Tr::tr("USB monitor"));
        toolBar()->addAction(makeAction(
            this, Tr::tr("Export CSV…"), [this] { exportCsv(Tr::tr("Address map"), profinet::planCsv); },
            Qt::CTRL | Qt::Key_E));
        toolBar()->addAction(makeAction(
            this, Tr::tr("Export PLC tags…"), [this] { exportCsv(Tr::tr("PLC tags"), profinet::tagCsv); },
            Qt::CTRL | Qt::Key_T));
        setCentralWidget(
            split({{scrolled(column({formOn([](Plan& plan) { return fieldsOf(plan); }), m_ports})), 3}, {tabs, 7}}));
        startAfresh();
    }

protected:
    void refresh() override {
        const profinet::PlanLayout placed = layOut(value());
        m_entries->table()->refresh();
        m_map->setTable(mapTable(value(), placed));
        m_summary->setTable(summaryTable(value(), placed));
        m_problems->setTable(problemTable(placed.problems));
        m_ports->setTabEnabled(1, value().portCount() > 1);
        m_trial->setPlan(value());
        m_leds->setTable(profinet::gatewayLedTable(value().mode == Plan::Mode::Master));
        showSetup();
        showBits();
    }

private:
    void exportCsv(const QString& title, QByteArray (*write)(const Plan&)) {
        requireValidForms();
        chooseSavePath(this, title, title + u".csv"_s,
                       [csv = write(value())](const QString& path) { saveFile(path, csv); });
    }

    void showSetup() {
        Table all{{}, {{}, {}, {}}};
        for (const Table& part : setupTables(value()))
            for (const Row& entry : part.rows)
                all.add(QStringList(part.title) + entry.cells, entry.tone);
        m_setup->setTable(all);
    }

    void showBits() {
        try {
            m_bits->setTable(decodeHead(value(), profinet::parsePlcBytes(m_status->text()),
                                        profinet::parsePlcBytes(m_control->text())));
            setNote(m_bitRefusal, {});
        } catch (const Error& error) {
            m_bits->setTable({});
            setNote(m_bitRefusal, error.message(), Tone::Bad);
        }
    }

    ListEditor<PlanEntry>* m_entries;
    QTabWidget* m_ports = new QTabWidget;
    TableView* m_map = new TableView(Tr::tr("Address map"));
    TableView* m_summary = new TableView(Tr::tr("Summary"));
    TableView* m_problems = new TableView(Tr::tr("Problems"), Tr::tr("No problems. The plan fits the gateway."));
    QLineEdit* m_status = lineEdit(Tr::tr("Status bytes (I), in hex"));
    QLineEdit* m_control = lineEdit(Tr::tr("Control bytes (Q), in hex"));
    QLabel* m_bitRefusal = note();
    TableView* m_bits = new TableView(Tr::tr("Status and control bits"),
                                      Tr::tr("Enter the head's bytes as the PLC's watch table shows them."));
    TableView* m_setup = new TableView(Tr::tr("PLC set-up"));
    TableView* m_leds = new TableView(Tr::tr("LEDs"));
    TrialPage* m_trial = new TrialPage;
};

} // namespace

QWidget* openRbcmPlanner(const QString& path) {
    auto window = std::make_unique<RbcmPlanner>();
    if (!path.isEmpty())
        window->openFile(path);
    window->show();
    return window.release();
}

} // namespace pb::views
