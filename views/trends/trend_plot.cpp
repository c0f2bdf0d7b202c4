// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/trends/trend_plot.h"

#include "views/parts/layout.h"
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

#include <cmath>

namespace pb::views {

TrendPlot::TrendPlot() : m_plot(new QCustomPlot), m_cursor(new QCPItemStraightLine(m_plot)) {
    const QColor ink = toneColor(Tone::Plain);
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeFormat(u"HH:mm:ss"_s);
    m_plot->xAxis->setTicker(ticker);
    m_plot->xAxis->setRange(-60, 0);
    m_plot->setBackground(palette().color(QPalette::Base));
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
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
    connect(m_plot, &QCustomPlot::beforeReplot, this, &TrendPlot::fillGraphs);
    connect(m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
        if (onRangeChanged)
            onRangeChanged();
    });
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    fill(this, {m_plot});
    layout()->setContentsMargins({});
}

void TrendPlot::setTraces(std::vector<Trace> traces) {
    m_traces = std::move(traces);
    m_plot->clearGraphs();
    for (const Trace& trace : m_traces) {
        QCPGraph* graph = m_plot->addGraph();
        graph->setPen(QPen(trace.color, 0));
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setAdaptiveSampling(false); // Series::reduced() has done that, and kept the gaps.
        graph->setAntialiased(false);
    }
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
    const bool relative = m_ownScales && m_traces.size() > 1;
    for (int i = 0; i < std::ssize(m_traces); ++i) {
        QVector<QCPGraphData> points;
        double low = HUGE_VAL;
        double high = -HUGE_VAL;
        for (const board::Sample& sample : m_traces[i].series->reduced(
                 qRound64(1000 * range.lower), qRound64(1000 * range.upper), std::max(m_plot->width(), 100))) {
            points.push_back({double(sample.timeMs) / 1000, std::isfinite(sample.value) ? sample.value : qQNaN()});
            low = std::fmin(low, points.back().value);
            high = std::fmax(high, points.back().value);
        }
        if (relative)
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
    for (int i = 0; i < std::ssize(m_traces); ++i)
        m_plot->graph(i)->setName(m_traces[i].series->label);
    m_plot->legend->setVisible(true);
    QBuffer buffer;
    m_plot->toPixmap(1400, 700).save(&buffer, "PNG");
    m_plot->legend->setVisible(false);
    return buffer.data();
}

} // namespace pb::views
