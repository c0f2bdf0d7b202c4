// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "online/history/series.h"

#include <QWidget>

class QCustomPlot;
class QCPAxis;
class QCPAxisRect;
class QCPItemStraightLine;

namespace pb::views {

/// With all digits of a whole number, and a dash for a gap.
QString trendValueText(double value);

/// Draws series over time. The wheel zooms, dragging pans, and the cursor follows the pointer or the arrow keys.
class TrendPlot : public QWidget {
public:
    struct Trace {
        const online::Series* series = nullptr;
        QColor color;
        bool isBit = false; ///< It then gets a lane of its own, below the numbers.
        QString unit;       ///< Traces with the same one share an axis.
    };

    TrendPlot();

    /// The series must stay valid until the next call.
    void setTraces(std::vector<Trace> traces);
    /// Gives each trace an axis of its own, also where units are alike.
    void setOwnScales(bool on);
    /// Each gets a mark on the time axis, with its text as a tool tip.
    void setEvents(std::vector<board::Event> events);
    /// What the legend and the value axes say.
    QStringList legendTexts() const;
    QStringList axisLabels() const;

    int laneCount() const { return int(std::ranges::count(m_traces, true, &Trace::isBit)); }

    void showRange(qint64 fromMs, qint64 toMs);
    /// Keeps the width and moves the right edge.
    void followTo(qint64 timeMs);
    void zoom(double factor);
    void redraw();

    std::optional<qint64> cursorMs() const { return m_cursorMs; }

    /// The times at the left and right edge.
    std::pair<qint64, qint64> rangeMs() const;

    QByteArray png();

    std::function<void()> onUserMoved;
    std::function<void()> onCursorMoved;
    std::function<void()> onRangeChanged;

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void arrangeLanes();
    QCPAxis* axisFor(const Trace& trace, std::map<QString, QCPAxis*>& axesByUnit);
    void markEvents();
    void explainEventsAt(const QPoint& point);
    void fillGraphs();
    void setCursor(std::optional<qint64> timeMs);

    QCustomPlot* m_plot;
    QCPAxisRect* m_lanes;
    QCPItemStraightLine* m_cursor;
    std::vector<Trace> m_traces;
    std::optional<qint64> m_cursorMs;
    bool m_ownScales = false;
    std::vector<board::Event> m_events;
    std::vector<QCPItemStraightLine*> m_marks;
    std::vector<QCPAxis*> m_valueAxes;
};

} // namespace pb::views
