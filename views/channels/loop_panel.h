// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/loop_check/input_watcher.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"
#include "views/state/workbench.h"

namespace pb::views {

/// Checks the wiring: shows large which input has just moved, pulses outputs one at a time, and keeps the results.
class LoopPanel : public Panel {
public:
    explicit LoopPanel(Workbench& workbench);

protected:
    void refresh() override;

private:
    const project::Project& project() const { return m_workbench.document.project(); }

    int selectedIndex() const;
    void listChannels();
    void showResults();
    void latch(const project::Channel& channel, const QString& detail, Tone tone);
    void selectRowOf(const project::Channel& channel);
    void watchInputs();
    void takePoll();
    void mark(const project::Channel& channel, const std::function<void(project::CheckEntry&)>& change);
    void judge(const project::Channel& channel, project::CheckResult result);
    void pulse(const project::Channel& channel);
    void askAboutPulse(const project::Channel& channel);
    void saveRecord(const QString& suffix);

    Workbench& m_workbench;
    project::Channels m_channels;
    std::vector<int> m_addresses; ///< Behind the entries of the scope; -1 for all.
    online::InputWatcher m_watcher;
    int m_pulseMs = 1000;
    QComboBox* m_scope = comboBox();
    QCheckBox* m_watches = new QCheckBox(Tr::tr("Pass inputs as they move"));
    QLabel* m_latched = note();
    QLabel* m_detail = note();
    QLabel* m_tally = note();
    QLineEdit* m_value = lineEdit(Tr::tr("Value for a number"));
    TableView* m_table =
        new TableView(Tr::tr("Loop check"), Tr::tr("Add slaves with inputs or outputs to check their wiring."));
};

} // namespace pb::views
