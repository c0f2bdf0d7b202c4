// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/trends/trend_plot.h"

#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

// QCustomPlot's header uses Qt's keywords, which the rest of the tree has switched off.
#define signals Q_SIGNALS
#define slots Q_SLOTS
// NOLINTNEXTLINE(bugprone-macro-parentheses): the first argument is a declaration.
#define foreach(variable, container) for (variable : container)
#include <qcustomplot.h>
#undef signals
#undef slots
#undef foreach

#include <QSharedPointer>
#include <cmath>

namespace pb::views {

namespace {

constexpr double bitHeight = 0.65;

/// The first lane is the topmost.
double laneBase(int lane) {
    return -lane;
}

} // namespace

TrendPlot::TrendPlot()
    : m_plot(new QCustomPlot), m_lanes(new QCPAxisRect(m_plot)), m_cursor(new QCPItemStraightLine(m_plot)) {
    const QColor ink = toneColor(Tone::Plain);
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeFormat(u"HH:mm:ss"_s);
    m_plot->xAxis->setTicker(ticker);
    m_plot->xAxis->setRange(-60, 0);
    m_plot->setBackground(palette().color(QPalette::Base));
    m_plot->plotLayout()->addElement(1, 0, m_lanes);
    auto* margins = new QCPMarginGroup(m_plot);
    for (QCPAxisRect* area : {m_plot->axisRect(), m_lanes}) {
        area->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        area->setRangeDragAxes(m_plot->xAxis, nullptr);
        area->setRangeZoomAxes(m_plot->xAxis, nullptr);
    }
    m_lanes->axis(QCPAxis::atBottom)->setTicker(ticker);
    m_cursor->setClipToAxisRect(false);
    m_plot->legend->setBrush(palette().color(QPalette::Base));
    m_plot->legend->setTextColor(ink);
    m_plot->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop |
                                                                Qt::AlignLeft); // The newest values are on the right.
    for (QCPAxis* axis :
         {m_plot->xAxis, m_plot->yAxis, m_lanes->axis(QCPAxis::atBottom), m_lanes->axis(QCPAxis::atLeft)}) {
        axis->setBasePen(ink);
        axis->setTickPen(ink);
        axis->setSubTicks(false);
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->grid()->setPen(QPen(toneFill(Tone::Muted), 0));
    }
    m_cursor->setPen(QPen(ink, 0, Qt::DashLine));
    m_cursor->setVisible(false);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->axisRect()->setRangeDrag(Qt::Horizontal);
    m_plot->axisRect()->setRangeZoom(Qt::Horizontal);
    m_plot->setAccessibleName(Tr::tr("Trends"));
    m_plot->setFocusPolicy(Qt::StrongFocus);
    m_plot->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_plot->installEventFilter(this);
    listen(m_plot, &QCustomPlot::beforeReplot, this, &TrendPlot::fillGraphs);
    listen(m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
        if (onRangeChanged)
            onRangeChanged();
    });
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    fill(this, {m_plot});
    layout()->setContentsMargins({});
    arrangeLanes();
}

void TrendPlot::setTraces(std::vector<Trace> traces) {
    m_traces = std::move(traces);
    m_plot->clearGraphs();
    for (const Trace& trace : m_traces) {
        QCPGraph* graph = trace.isBit
                              ? m_plot->addGraph(m_lanes->axis(QCPAxis::atBottom), m_lanes->axis(QCPAxis::atLeft))
                              : m_plot->addGraph();
        graph->setName(trace.series->label);
        if (trace.isBit)
            graph->removeFromLegend();
        graph->setPen(QPen(trace.color, 0));
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setAdaptiveSampling(false); // Series::reduced() has done that, and kept the gaps.
        graph->setAntialiased(false);
    }
    arrangeLanes();
    redraw();
}

void TrendPlot::arrangeLanes() {
    constexpr int laneHeight = 26;
    const int lanes = laneCount();
    const bool hasNumbers = lanes == 0 || lanes < std::ssize(m_traces);
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (const Trace& trace : m_traces)
        if (trace.isBit)
            names->addTick(laneBase(int(names->ticks().size())) + bitHeight / 2,
                           fontMetrics().elidedText(trace.series->label, Qt::ElideMiddle, 170));
    m_lanes->axis(QCPAxis::atLeft)->setTicker(names);
    m_lanes->axis(QCPAxis::atLeft)->grid()->setVisible(false);
    m_lanes->axis(QCPAxis::atLeft)->setRange(laneBase(lanes - 1) - 0.2, 1);
    const auto give = [](QCPAxisRect* area, bool isUsed, int mostHeight) {
        area->setVisible(isUsed);
        area->setAutoMargins(isUsed ? QCP::msAll : QCP::msNone);
        area->setMinimumMargins(isUsed ? QMargins(15, 8, 15, 4) : QMargins());
        area->setMargins({});
        area->setMinimumSize(1, 1);
        area->setMaximumSize(QWIDGETSIZE_MAX, isUsed ? mostHeight : 1);
    };
    give(m_plot->axisRect(), hasNumbers, QWIDGETSIZE_MAX);
    give(m_lanes, lanes > 0, hasNumbers ? lanes * laneHeight : QWIDGETSIZE_MAX);
    m_plot->xAxis->setTickLabels(lanes == 0);
}

void TrendPlot::showLegend(bool on) {
    m_plot->legend->setVisible(on);
    redraw();
}

void TrendPlot::setOwnScales(bool on) {
    m_ownScales = on;
    redraw();
}

void TrendPlot::showRange(qint64 fromMs, qint64 toMs) {
    m_plot->xAxis->setRange(double(fromMs) / 1000, double(std::max(toMs, fromMs + 1000)) / 1000);
    redraw();
}

std::pair<qint64, qint64> TrendPlot::rangeMs() const {
    return {qRound64(1000 * m_plot->xAxis->range().lower), qRound64(1000 * m_plot->xAxis->range().upper)};
}

void TrendPlot::followTo(qint64 timeMs) {
    showRange(timeMs - qRound64(1000 * m_plot->xAxis->range().size()), timeMs);
}

void TrendPlot::zoom(double factor) {
    m_plot->xAxis->scaleRange(factor, m_cursorMs ? double(*m_cursorMs) / 1000 : m_plot->xAxis->range().center());
    redraw();
}

void TrendPlot::redraw() {
    if (isVisible())
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TrendPlot::showEvent(QShowEvent*) {
    redraw();
}

void TrendPlot::fillGraphs() {
    constexpr double yearSeconds = 3.2e7;
    if (const double width = m_plot->xAxis->range().size(); width < 0.2 || width > yearSeconds)
        m_plot->xAxis->setRange(m_plot->xAxis->range().center(), std::clamp(width, 0.2, yearSeconds), Qt::AlignCenter);
    const QCPRange range = m_plot->xAxis->range();
    qSharedPointerCast<QCPAxisTickerDateTime>(m_plot->xAxis->ticker())
        ->setDateTimeFormat(range.size() < 20      ? u"HH:mm:ss.zzz"_s
                            : range.size() < 40000 ? u"HH:mm:ss"_s
                                                   : u"MM-dd HH:mm"_s);
    m_lanes->axis(QCPAxis::atBottom)->setRange(range);
    const bool relative = m_ownScales && std::ssize(m_traces) - laneCount() > 1;
    int lane = 0;
    for (int i = 0; i < std::ssize(m_traces); ++i) {
        QVector<QCPGraphData> points;
        double low = HUGE_VAL;
        double high = -HUGE_VAL;
        for (const online::Sample& sample : m_traces[i].series->reduced(
                 qRound64(1000 * range.lower), qRound64(1000 * range.upper), std::max(m_plot->width(), 100))) {
            points.push_back({double(sample.timeMs) / 1000, std::isfinite(sample.value) ? sample.value : qQNaN()});
            low = std::fmin(low, points.back().value);
            high = std::fmax(high, points.back().value);
        }
        if (m_traces[i].isBit) {
            for (QCPGraphData& point : points)
                point.value = laneBase(lane) + bitHeight * point.value;
            ++lane;
        }
        if (relative && !m_traces[i].isBit)
            for (QCPGraphData& point : points)
                point.value = high > low ? 100 * (point.value - low) / (high - low) : point.value * 0 + 50 + i;
        m_plot->graph(i)->data()->set(points, true);
    }
    m_plot->yAxis->setLabel(relative ? Tr::tr("% of each trend's range") : QString());
    m_plot->yAxis->setRange(0, 1);
    m_plot->yAxis->rescale();
    m_plot->yAxis->scaleRange(1.1);
}

void TrendPlot::setCursor(std::optional<qint64> timeMs) {
    m_cursorMs = timeMs;
    m_cursor->setVisible(timeMs.has_value());
    m_cursor->point1->setCoords(double(timeMs.value_or(0)) / 1000, 0);
    m_cursor->point2->setCoords(double(timeMs.value_or(0)) / 1000, 1);
    redraw();
    onCursorMoved();
}

bool TrendPlot::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Leave)
        setCursor({});
    if (event->type() == QEvent::MouseMove) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        if (mouse->buttons() != Qt::NoButton)
            onUserMoved();
        setCursor(qRound64(1000 * m_plot->xAxis->pixelToCoord(mouse->position().x())));
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Left && key != Qt::Key_Right)
        return false;
    const QCPRange range = m_plot->xAxis->range();
    const double step = range.size() / (key == Qt::Key_Left ? -100 : 100);
    const double seconds = (m_cursorMs ? double(*m_cursorMs) / 1000 : range.center()) + step;
    if (!range.contains(seconds))
        m_plot->xAxis->moveRange(step);
    onUserMoved();
    setCursor(qRound64(1000 * seconds));
    return true;
}

QByteArray TrendPlot::png() {
    fillGraphs();
    const bool hadLegend = m_plot->legend->visible();
    m_plot->legend->setVisible(true);
    QBuffer buffer;
    m_plot->toPixmap(1400, 700).save(&buffer, "PNG");
    m_plot->legend->setVisible(hadLegend);
    return buffer.data();
}

} // namespace pb::views
