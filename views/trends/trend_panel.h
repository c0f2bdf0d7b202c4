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

/// Shows the trends of the live bus, or those of a recording.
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
    void listChannels();
    void applyTicks();
    bool isBit(const QString& key) const;
    void showValues();
    void showRecording(std::shared_ptr<const online::Recording> recording);
    void readWindow();
    void exportTo(const QString& path);
    void showEvents();
    void toggleRecording();
    std::vector<const online::Series*> tickedSeries() const;
    std::vector<int> tickedTracks() const;

    Workbench& m_workbench;
    Session& m_session;
    LiveTrends& m_trends;
    std::shared_ptr<const online::Recording>& m_recording = m_trends.shownRecording;
    std::vector<online::TrendSource> m_channels; ///< What the list offers of the live bus.
    std::map<int, online::Series> m_windows;     ///< What is in sight of the recording's ticked tracks.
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
