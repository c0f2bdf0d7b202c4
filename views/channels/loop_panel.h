// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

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
    const project::Project& project() const { return m_progress.run().project(); }

    project::Channel channelOfKey(int key) const;
    project::Channel currentChannel(const project::Channel& earlier) const;
    int keyOf(const project::Channel& channel);
    QWidget* makeTopBar();
    QWidget* makeCommandBar();
    void listChannels();
    void showResults();
    void showMovement();
    void latch(const project::Channel& channel, const QString& detail, Tone tone, const QTime& time);
    void pulse(const project::Channel& channel);
    void askAboutPulse(const project::Channel& channel);
    void saveRecord(const QString& suffix);

    Workbench& m_workbench;
    LoopProgress& m_progress;
    project::Channels m_channels;
    std::map<project::ChannelId, int> m_rowKeys; ///< A channel keeps its key through every edit of the project.
    std::vector<int> m_addresses;                ///< Behind the entries of the scope; -1 for all.
    int m_pulseMs = 1000;
    QComboBox* m_scope = comboBox();
    QCheckBox* m_watches = new QCheckBox(Tr::tr("Pass inputs as they move"));
    QLabel* m_latched = note();
    QLabel* m_detail = note();
    QLabel* m_tally = note();
    QLabel* m_waiting = note();
    QWidget* m_waitingBar =
        row({m_waiting, button(Tr::tr("Discard these results"), [this] { m_progress.stopWaiting(); })});
    QLineEdit* m_value = lineEdit(Tr::tr("Value for a number"));
    TableView* m_table =
        new TableView(Tr::tr("Loop check"), Tr::tr("Add slaves with inputs or outputs to check their wiring."));
};

} // namespace pb::views
