// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recording.h"
#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/state/workbench.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace pb::views {

class TrendPlot;

/// Trends of the live bus, or of a recording. Ticked channels are followed also while the panel is hidden.
class TrendPanel : public Panel {
public:
    /// `takeWholeWindow` hides all else in the window, or brings it back.
    TrendPanel(Workbench& workbench, const std::function<void(bool)>& takeWholeWindow);
    ~TrendPanel() override;

    void openRecording(const QString& path);

    void leaveWholeWindow() { m_leaveWholeWindow(); }

protected:
    void refresh() override;

private:
    void chooseRecording();
    void takePoll();
    void markGap();
    void listChannels();
    void applyTicks();
    bool isBit(const QString& key) const;
    void showValues();
    void showRecording(std::shared_ptr<const online::Recording> recording);
    void readWindow();
    void exportTo(const QString& path);
    void showEvents();
    void updateChannels();
    void toggleRecording();
    std::vector<const online::Series*> tickedSeries() const;
    std::vector<int> tickedTracks() const;

    Workbench& m_workbench;
    Session& m_session;
    std::vector<online::TrendSource> m_channels;
    board::MasterRegisters m_listedRegisters;
    std::set<QString> m_ticked;
    std::map<QString, online::Series> m_live;
    std::shared_ptr<const online::Recording> m_recording;
    std::map<int, online::Series> m_windows; ///< What is in sight of the recording's ticked tracks.
    Worker m_reader;
    Handler m_listWhenShown = whileShown(this, [this] { listChannels(); });
    Handler m_leaveWholeWindow;
    TrendPlot* m_plot;
    QTreeWidget* m_list;
    QLineEdit* m_search;
    QCheckBox* m_paused;
    QPushButton* m_record;
    QLabel* m_caption;
    QWidget* m_recordingBar;
};

} // namespace pb::views
