// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/profinet/rbcm_pages.h"

#include "board/snapshot.h"
#include "views/parts/dialogs.h"

namespace pb::views {

TrialPage::TrialPage() {
    m_results->makeEditable(3, [this](int slot, const QString& text) { setValue(slot, text); });
    connect(m_armed, &QCheckBox::clicked, this, [this](bool on) {
        setArmed(false);
        if (on)
            confirm(this, profinet::armingWarning(), Tr::tr("Arm writing"), [this] { setArmed(m_worker.isRunning()); });
    });
    fill(this, {row({captioned(u"COM1"_s, m_ports[0]), captioned(u"COM2"_s, m_ports[1]), m_start, m_armed, nullptr}),
                m_results});
}

void TrialPage::setPlan(const profinet::Plan& plan) {
    m_plan = plan;
    m_worker.abandon();
    m_shared = std::make_shared<SharedWrites>();
    m_ports[1]->setEnabled(plan.portCount() > 1);
    showResults({});
}

void TrialPage::setArmed(bool armed) {
    m_armed->setChecked(armed);
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->writes.armed = armed;
}

void TrialPage::setValue(int slot, const QString& text) {
    const Bytes bytes = parseHex(text);
    if (!bytes.empty())
        profinet::Trial(m_plan, {}, {}).check({false, {{slot, bytes}}});
    const std::scoped_lock lock(m_shared->mutex);
    if (bytes.empty())
        m_shared->writes.valueBySlot.erase(slot);
    else
        m_shared->writes.valueBySlot[slot] = bytes;
}

void TrialPage::toggle() {
    if (m_worker.isRunning()) {
        m_worker.abandon();
        showResults({});
        return;
    }
    throwFirstError(layOut(m_plan).problems);
    QStringList ports{m_ports[0]->acquire([this] { return simulator::makePlanDevices(m_plan); }),
                      m_ports[1]->currentText().trimmed()};
    const auto line = m_ports[0]->simulatedLine();
    if (line)
        ports[1] = ports[0];
    m_worker.start(
        [this, ports, line, plan = m_plan, shared = m_shared](const Job& job, const Worker::Post& post) {
            for (profinet::Trial trial(plan, ports, job);; job.sleep(100ms)) {
                post([this, results = trial.scan([&] {
                    const std::scoped_lock lock(shared->mutex);
                    return shared->writes;
                })] { showResults(results); });
            }
        },
        [this](const Error* error) {
            showResults({});
            if (error)
                showError(this, error->message());
        });
    showResults({});
}

void TrialPage::showResults(const std::vector<profinet::SlotResult>& results) {
    const bool running = m_worker.isRunning();
    m_start->setText(running ? Tr::tr("Stop the trial") : Tr::tr("Start the trial"));
    m_armed->setEnabled(running);
    if (!running)
        setArmed(false);
    Table table = resultTable(results);
    table.columns.insert(3, Tr::tr("Value to write"));
    const auto values = m_shared->writes.valueBySlot; // Only this thread changes them.
    for (Row& entry : table.rows) {
        const bool writes = (m_plan.entries[entry.key - profinet::firstPlanSlot].flow ==
                             profinet::PlanEntry::Flow::Input) == (m_plan.mode == profinet::Plan::Mode::Slave);
        entry.cells.insert(3, values.contains(entry.key) ? spacedHex(values.at(entry.key))
                              : writes                   ? QString()
                                                         : u"—"_s);
        if (!writes)
            entry.key = -1;
    }
    m_results->setTable(table);
}

QWidget* makeMonitorPortPage() {
    auto* page = new QWidget;
    auto* worker = new Worker(page);
    auto* port = new PortChooser(false);
    auto* view = new TableView(Tr::tr("USB monitor"),
                               Tr::tr("Connect the gateway's USB port, set control bit 2 in the PLC, and listen."));
    auto* listening = new QCheckBox(Tr::tr("Listen"));
    view->setTable({{}, {Tr::tr("Time"), Tr::tr("Message")}});
    QObject::connect(listening, &QCheckBox::clicked, page, [=](bool on) {
        worker->abandon();
        listening->setChecked(false);
        if (on)
            guarded(page, [=] {
                worker->start(
                    [view, path = port->acquire()](const Job& job, const Worker::Post& post) {
                        transport::readTextLines(path, profinet::monitorPortBaud, job, [&](const QString& line) {
                            post([view, entry = Row{{board::localTimeText(QDateTime::currentMSecsSinceEpoch()),
                                                     line}}] { view->appendRows({entry}, 20000); });
                            return true;
                        });
                    },
                    [=](const Error* error) {
                        listening->setChecked(false);
                        if (error)
                            showError(page, error->message());
                    });
                listening->setChecked(true);
            });
    });
    QPushButton* save = button(Tr::tr("Save as…"), [=] {
        chooseSavePath(page, Tr::tr("USB monitor"), u"monitor.txt"_s,
                       [=](const QString& path) { saveFile(path, toPlainText(view->table()).toUtf8()); });
    });
    fill(page, {row({captioned(Tr::tr("Serial port"), port), listening, nullptr, save,
                     button(Tr::tr("Empty the list"),
                            [=] {
                                view->setTable({{}, view->table().columns});
                            })}),
                view});
    return page;
}

} // namespace pb::views
