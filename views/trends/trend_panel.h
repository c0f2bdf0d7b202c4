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

/// Reads it in the background, has `trends` show it, and runs `then`.
void openRecording(QWidget* parent, LiveTrends& trends, const QString& path, const Handler& then = {});

/// Shows the trends of the live bus, or those of a recording.
class TrendPanel : public Panel {
public:
    /// `takeWholeWindow` hides all else in the window, or brings it back.
    TrendPanel(Workbench& workbench, const std::function<void(bool)>& takeWholeWindow);
    ~TrendPanel() override;

protected:
    void refresh() override;

private:
    void chooseRecording();
    void listChannels();
    void applyTicks();
    bool isBit(const QString& key) const;
    QString unitOf(const online::Series& series) const;
    void showValues();
    void followRecording();
    void showEventMarks();
    void readWindow();
    void exportTo(const QString& path);
    void showEvents();
    void toggleRecording();
    std::vector<const online::Series*> tickedSeries() const;
    std::vector<int> tickedTracks() const;

    Workbench& m_workbench;
    Session& m_session;
    LiveTrends& m_trends;
    std::shared_ptr<const online::Recording> m_recording;
    std::vector<online::TrendSource> m_channels; ///< What the list offers of the live bus.
    std::map<int, online::Series> m_windows;     ///< What is in sight of the recording's ticked tracks.
    Worker m_reader, m_eventReader;
    Handler m_listWhenShown = whileShown(this, [this] { listChannels(); });

    TrendPlot* m_plot;
    std::map<QString, size_t> m_colorIndexes; ///< By the key of each curve.
    QTreeWidget* m_list;
    QLineEdit* m_search;
    QCheckBox* m_paused;
    QPushButton* m_record;
    QLabel* m_caption;
    QWidget* m_recordingBar;
};

} // namespace pb::views
