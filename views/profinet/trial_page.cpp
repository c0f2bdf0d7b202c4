// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/profinet/trial_page.h"

#include "profinet/plc_notation.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"

namespace pb::views {

TrialPage::TrialPage() {
    m_results->makeEditable(3, [this](int slot, const QString& text) { setValue(slot, text); });
    listen(m_armed, &QCheckBox::clicked, this, [this](bool on) {
        setArmed(false);
        if (on)
            confirm(this, profinet::armingWarning(), Tr::tr("Enable writing"),
                    [this] { setArmed(m_worker.isRunning()); });
    });
    fill(this, {row({captioned(u"COM1"_s, m_ports[0]), captioned(u"COM2"_s, m_ports[1]), m_start, m_armed, nullptr}),
                m_results});
}

void TrialPage::setPlan(const profinet::Plan& plan) {
    m_plan = plan;
    m_worker.abandon();
    m_shared = std::make_shared<SharedWrites>();

    showResults({});
}

void TrialPage::setArmed(bool armed) {
    m_armed->setChecked(armed);
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->writes.armed = armed;
}

void TrialPage::setValue(int slot, const QString& text) {
    const Bytes bytes = profinet::parsePlcBytes(text);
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
    m_ports[0]->setEnabled(!running);
    m_ports[1]->setEnabled(!running && m_plan.portCount() > 1);
    if (!running)
        setArmed(false);
    Table table = resultTable(results);
    table.columns.insert(3, Tr::tr("Value to write"));
    const auto values = m_shared->writes.valueBySlot; // Only this thread changes them.
    const profinet::PlanLayout layout = layOut(m_plan);
    for (Row& entry : table.rows) {
        const bool writes = isWrite(layout.entries[entry.key - profinet::firstPlanSlot].request.function);
        entry.cells.insert(3, values.contains(entry.key) ? spacedHex(values.at(entry.key))
                              : writes                   ? QString()
                                                         : u"—"_s);
        if (!writes)
            entry.key = -1;
    }
    m_results->setTable(table);
}

} // namespace pb::views
