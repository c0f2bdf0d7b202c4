// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/trends/trend_panel.h"

#include "board/reports/history_report.h"
#include "online/history/series_export.h"
#include "views/parts/dialogs.h"
#include "views/parts/flow.h"
#include "views/parts/listen.h"
#include "views/parts/table_arranger.h"
#include "views/parts/table_buttons.h"
#include "views/parts/table_view.h"
#include "views/trends/trend_plot.h"

#include <QHeaderView>
#include <QTreeWidget>

#include <cmath>

namespace pb::views {
namespace {

QColor traceColor(size_t index) {
    // No red, amber or green, which mean states.
    constexpr std::array<QRgb, 8> colors{0x2F7FE0, 0xC24FC0, 0x12A5B5, 0x9467D8,
                                         0xA0705A, 0x7C8CA3, 0xE07FB0, 0x5B6CF0};
    return colors[index % colors.size()];
}

/// It shows only while the end of a recording waits for another program.
QWidget* makeWaitingBar(RecordingCloser& closer) {
    QLabel* text = note();
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QWidget* bar = row({text, button(Tr::tr("Save a copy now"), [&closer] { closer.stopWaiting(); })});
    const auto follow = [=, &closer] {
        setNote(text, closer.waitingText(), Tone::Warning);
        bar->setHidden(closer.waitingText().isEmpty());
    };
    listen(&closer, &RecordingCloser::changed, bar, follow);
    bar->hide();
    QTimer::singleShot(0, bar, follow); // By then it has a parent, and cannot show as a window of its own.
    return bar;
}

} // namespace

TrendPanel::TrendPanel(Workbench& workbench, const std::function<void(bool)>& takeWholeWindow)
    : m_workbench(workbench), m_session(workbench.session), m_trends(workbench.trends), m_plot(new TrendPlot),
      m_list(new QTreeWidget), m_search(lineEdit(Tr::tr("Search, then tick what to follow"))),
      m_paused(new QCheckBox(Tr::tr("Pause"))), m_record(button({}, [this] { toggleRecording(); })), m_caption(note()) {
    m_list->setAccessibleName(Tr::tr("Channels"));
    m_list->setHeaderLabels({Tr::tr("Channel"), Tr::tr("Value")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->setColumnWidth(1, fontMetrics().horizontalAdvance(u"-4294967295"_s) + spacing::wide);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setMinimumWidth(m_list->columnWidth(1) + 22 * fontMetrics().averageCharWidth());
    auto* ownScales = new QCheckBox(Tr::tr("Own scales"));

    m_plot->onUserMoved = [this] { m_paused->setChecked(true); };
    m_plot->onCursorMoved = [this] { showValues(); };
    m_plot->onRangeChanged = [this] { readWindow(); };
    listen(ownScales, &QCheckBox::toggled, m_plot, &TrendPlot::setOwnScales);
    listen(m_search, &QLineEdit::textChanged, this, &TrendPanel::listChannels);
    listen(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int changedColumn) {
        if (changedColumn == 0)
            m_trends.setTicked(item->data(0, Qt::UserRole).toString(), item->checkState(0) == Qt::Checked);
    });
    listen(&m_trends, &LiveTrends::ticksChanged, this, &TrendPanel::applyTicks);
    listen(&m_trends, &LiveTrends::sourcesChanged, this, &TrendPanel::listChannels);
    listen(&m_trends, &LiveTrends::recordingChanged, this, &TrendPanel::followRecording);
    listen(&m_session, &Session::eventsChanged, this, whileShown(this, [this] { showEventMarks(); }));
    refreshOn(m_session, &Session::changed, &Session::stateChanged);
    QWidget* chooser = column({m_search, m_list});
    auto* whole = new QCheckBox(Tr::tr("Whole window"));
    whole->setShortcut(Qt::Key_F11);
    listen(whole, &QCheckBox::toggled, this, [=, this](bool on) {
        chooser->setHidden(on);

        takeWholeWindow(on);
    });
    listen(&workbench.navigator, &Navigator::moved, whole, [whole] { whole->setChecked(false); });
    QPushButton* csv = button(u"CSV…"_s, [this] {
        chooseSavePath(this, Tr::tr("Trends"), Tr::tr("Trends") + u".csv"_s,
                       [this](const QString& path) { exportTo(path); });
    });
    QPushButton* png = button(u"PNG…"_s, [this] {
        chooseSavePath(this, Tr::tr("Trends"), Tr::tr("Trends") + u".png"_s,
                       [this](const QString& path) { saveFile(path, m_plot->png()); });
    });
    QPushButton* events = button(Tr::tr("Events…"), [this] { showEvents(); });
    m_recordingBar = row({m_caption, events, button(Tr::tr("Back to live"), [this] { m_trends.show({}); })});
    m_caption->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    fill(this, {flow({m_paused, ownScales, whole, button(Tr::tr("Zoom in"), [this] { m_plot->zoom(0.5); }),
                      button(Tr::tr("Zoom out"), [this] { m_plot->zoom(2); }), csv, png, m_record,
                      button(Tr::tr("Open recording…"), [this] { chooseRecording(); })}),
                makeWaitingBar(m_session.recordingCloser()), m_recordingBar, split({{chooser, 2}, {m_plot, 5}})});
    followRecording();
}

TrendPanel::~TrendPanel() {
    m_plot->onRangeChanged = nullptr;
    m_plot->setTraces({});
}

std::vector<const online::Series*> TrendPanel::tickedSeries() const {
    std::vector<const online::Series*> list;
    if (m_recording) {
        for (const auto& entry : m_windows)
            list.push_back(&entry.second);
    } else {
        for (const auto& entry : m_trends.series())
            list.push_back(&entry.second);
    }
    return list;
}

std::vector<int> TrendPanel::tickedTracks() const {
    std::vector<int> tracks;
    for (int track = 0; m_recording && track < std::ssize(m_recording->tracks); ++track)
        if (m_trends.ticked().contains(m_recording->tracks[track].key))
            tracks.push_back(track);
    return tracks;
}

void TrendPanel::readWindow() {
    if (!m_recording)
        return;
    const auto read = [this, recording = m_recording, tracks = tickedTracks(),
                       range = m_plot->rangeMs()](const Job& job, const Worker::Post& post) {
        constexpr int columns = 2000;
        for (const int track : tracks)
            post([this, track, series = recording->window(track, range.first, range.second, columns, job)] {
                m_windows[track] = series;
                m_plot->redraw();
                showValues();
            });
    };
    m_reader.start(read, [this](const Error* error) {
        if (error)
            setNote(m_caption, error->message(), Tone::Bad);
    });
}

void TrendPanel::exportTo(const QString& path) {
    std::vector<online::Series> live;
    live.reserve(m_trends.series().size());
    for (const auto& entry : m_trends.series())
        live.push_back(entry.second);
    runWithProgress(this, Tr::tr("Trends"),
                    [path, live, recording = m_recording, tracks = tickedTracks()](const Job& job) {
                        if (recording)
                            exportRecording(path, *recording, tracks, job);
                        else
                            exportSeries(path, live, job);
                        return nullptr;
                    });
}

void TrendPanel::showEvents() {
    runWithProgress(this, Tr::tr("Events"), [this, recording = m_recording](const Job& job) {
        return [this, table = eventTable(recording->events(job))] {
            auto* view = new TableView(table.title);
            view->setTable(table);
            showDialog(this, table.title, column({filterBox(view), view}))->resize(900, 440);
        };
    });
}

void TrendPanel::listChannels() {
    if (!isVisible()) {
        applyTicks(); // The plot must not keep pointers to series that are gone.
        m_listWhenShown();
        return;
    }
    const Document& document = m_workbench.document;
    // There may be thousands of channels without a name, so those are listed once they are searched for.
    constexpr size_t mostFound = 200;
    std::set<QString> keys = m_trends.ticked();
    std::set<QString> found;
    if (!m_search->text().trimmed().isEmpty())
        for (const project::Channel& channel : searchChannels(document.project(), m_search->text(), mostFound)) {
            found.insert(online::trendSourceOf(document.project(), channel).key);
            if (!channel.isNamed())
                keys.insert(channel.key());
        }
    m_channels = online::trendSourcesOf(document.isOpen() ? document.configuration().get() : nullptr,
                                        m_session.snapshot().get(), keys);
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    const auto add = [&](const QString& key, const QString& label) {
        if (!found.contains(key) && !passesFilter({label}, m_search->text()))
            return;
        auto* item = new QTreeWidgetItem(m_list, {label});
        item->setData(0, Qt::UserRole, key);
        item->setCheckState(0, m_trends.ticked().contains(key) ? Qt::Checked : Qt::Unchecked);
    };
    if (m_recording)
        for (const online::Recording::Track& track : m_recording->tracks)
            add(track.key, track.label);
    else
        for (const online::TrendSource& channel : m_channels)
            add(channel.key, channel.label);
    applyTicks();
}

void TrendPanel::applyTicks() {
    const std::vector<int> tracks = tickedTracks();
    std::erase_if(m_windows, [&](const auto& entry) { return !std::ranges::binary_search(tracks, entry.first); });
    for (const int track : tracks)
        m_windows.try_emplace(track, online::Series{m_recording->tracks[track].key, m_recording->tracks[track].label});
    readWindow();
    std::vector<TrendPlot::Trace> traces;
    std::map<QString, QColor> colors;
    const auto ticked = tickedSeries();
    // A curve keeps its colour while others come and go.
    std::erase_if(m_colorIndexes, [&](const auto& entry) {
        return std::ranges::count(ticked, entry.first, &online::Series::key) == 0;
    });
    for (const online::Series* series : ticked) {
        size_t unused = 0;
        while (std::ranges::any_of(m_colorIndexes, [&](const auto& entry) { return entry.second == unused; }))
            ++unused;
        colors[series->key] = traceColor(m_colorIndexes.try_emplace(series->key, unused).first->second);
        traces.push_back({series, colors[series->key], isBit(series->key), unitOf(*series)});
    }
    m_plot->setTraces(traces);
    const QSignalBlocker quiet(m_list);
    for (int i = 0; i < m_list->topLevelItemCount(); ++i) {
        QTreeWidgetItem* item = m_list->topLevelItem(i);
        const auto color = colors.find(item->data(0, Qt::UserRole).toString());
        item->setData(0, Qt::DecorationRole, color == colors.end() ? QVariant() : color->second);
        item->setText(1, {});
    }
    showValues();
}

/// Older recordings do not say which of their tracks are bits, so for those the open project tells.
bool TrendPanel::isBit(const QString& key) const {
    const auto isMarked = [](const online::Recording::Track& track) { return track.isBit; };
    if (m_recording && std::ranges::any_of(m_recording->tracks, isMarked))
        return std::ranges::any_of(m_recording->tracks,
                                   [&](const auto& track) { return track.key == key && track.isBit; });
    const auto source = std::ranges::find(m_channels, key, &online::TrendSource::key);
    return source == m_channels.end() ? key.endsWith(u"/running") && key.count(u'/') == 1 : source->isBit;
}

void TrendPanel::showValues() {
    const auto cursor = m_plot->cursorMs();
    m_list->headerItem()->setText(1, cursor ? localTimeText(*cursor).section(u' ', 1).chopped(2) : Tr::tr("Value"));
    std::map<QString, double> values;
    for (const online::Series* series : tickedSeries())
        values[series->key] = series->valueAt(cursor.value_or(series->endMs));
    for (int i = 0; i < m_list->topLevelItemCount(); ++i) {
        QTreeWidgetItem* item = m_list->topLevelItem(i);
        if (const auto value = values.find(item->data(0, Qt::UserRole).toString()); value != values.end())
            item->setText(1, trendValueText(value->second));
    }
}

void TrendPanel::refresh() {
    m_record->setText(m_session.isRecording() ? Tr::tr("Stop recording") : Tr::tr("Record…"));
    m_record->setEnabled(m_session.isConnected());
    if (m_recording)
        return;
    if (!m_paused->isChecked())
        m_plot->followTo(QDateTime::currentMSecsSinceEpoch());
    showValues();
}

void TrendPanel::toggleRecording() {
    if (m_session.isRecording()) {
        m_session.recordTo({});
        return;
    }
    chooseSavePath(this, Tr::tr("Recording"), QDateTime::currentDateTime().toString(u"yyyy-MM-dd HHmmss") + u".pbrec"_s,
                   [this](const QString& path) { m_session.recordTo(path); });
}

void TrendPanel::chooseRecording() {
    chooseFile(this, Tr::tr("Recording"), fileFilter(Tr::tr("Recording"), u"*.pbrec"_s),
               [this](const QString& path) { openRecording(this, m_trends, path); });
}

void openRecording(QWidget* parent, LiveTrends& trends, const QString& path, const Handler& then) {
    runWithProgress(parent, Tr::tr("Reading the recording"), [=, &trends](const Job& job) {
        return [then, &trends, recording = std::make_shared<online::Recording>(path, job)] {
            trends.show(recording);
            if (then)
                then();
        };
    });
}

QString TrendPanel::unitOf(const online::Series& series) const {
    const auto source = std::ranges::find(m_trends.sources(), series.key, &online::TrendSource::key);
    return m_recording || source == m_trends.sources().end() ? online::unitInLabel(series.label) : source->unit;
}

void TrendPanel::showEventMarks() {
    if (!m_recording) {
        m_plot->setEvents({m_session.events().begin(), m_session.events().end()});
        return;
    }
    m_eventReader.start([this, recording = m_recording](const Job& job, const Worker::Post& post) {
        post([this, events = recording->events(job)] { m_plot->setEvents(events); });
    });
}

void TrendPanel::followRecording() {
    m_plot->setTraces({});
    m_plot->setEvents({});
    m_reader.abandon();
    m_eventReader.abandon();
    m_windows.clear();
    m_recording = m_trends.shownRecording;
    showEventMarks();
    m_recordingBar->setVisible(m_recording != nullptr);
    m_paused->setChecked(false);
    m_paused->setEnabled(!m_recording);
    qint64 endMs = QDateTime::currentMSecsSinceEpoch();
    qint64 startMs = endMs - 60000;
    if (m_recording) {
        startMs = m_recording->startMs;
        endMs = m_recording->endMs;

        setNote(m_caption,
                Tr::tr("Recording of \"%1\" from %2, not live.", m_recording->title, localTimeText(startMs)) +
                    (m_recording->problems.empty() ? QString() : u' ' + m_recording->problems.front().message),
                Tone::Warning);
    }
    m_plot->showRange(startMs, endMs);
    listChannels();
}

} // namespace pb::views
