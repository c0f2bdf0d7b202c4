// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/trends/trend_plot.h"

#include "board/reports/history_report.h"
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
#include <QToolTip>
#include <cmath>

namespace pb::views {

namespace {

constexpr double bitHeight = 0.65;

void paintAxis(QCPAxis* axis, const QColor& ink) {
    axis->setBasePen(ink);
    axis->setTickPen(ink);
    axis->setSubTicks(false);
    axis->setTickLabelColor(ink);
    axis->setLabelColor(ink);
    axis->setNumberPrecision(12);
    axis->grid()->setPen(QPen(shade(Shade::Line), 0));
}

/// The first lane is the topmost.
double laneBase(int lane) {
    return -lane;
}

} // namespace

QString trendValueText(double value) {
    if (std::isnan(value))
        return u"—"_s;
    const bool isWhole = value == std::floor(value) && std::abs(value) < 1e15;
    return isWhole ? QString::number(value, 'f', 0) : QString::number(value, 'g', 7);
}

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
    QColor veil = shade(Shade::Page);
    veil.setAlpha(215);
    m_plot->legend->setBrush(veil);
    m_plot->legend->setBorderPen(shade(Shade::Line));
    m_plot->legend->setFont(font());
    m_plot->legend->setRowSpacing(0);
    m_plot->legend->setTextColor(ink);
    m_plot->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop |
                                                                Qt::AlignLeft); // The newest values are on the right.
    for (QCPAxis* axis :
         {m_plot->xAxis, m_plot->yAxis, m_lanes->axis(QCPAxis::atBottom), m_lanes->axis(QCPAxis::atLeft)})
        paintAxis(axis, ink);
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
    for (QCPAxis* axis : m_valueAxes)
        if (axis != m_plot->yAxis)
            m_plot->axisRect()->removeAxis(axis);
    m_valueAxes.clear();
    m_plot->yAxis->setLabel({});
    std::map<QString, QCPAxis*> axesByUnit;
    for (const Trace& trace : m_traces) {
        QCPGraph* graph = trace.isBit
                              ? m_plot->addGraph(m_lanes->axis(QCPAxis::atBottom), m_lanes->axis(QCPAxis::atLeft))
                              : m_plot->addGraph(m_plot->xAxis, axisFor(trace, axesByUnit));

        if (trace.isBit)
            graph->removeFromLegend();
        graph->setPen(QPen(trace.color, 0));
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setAdaptiveSampling(false); // Series::reduced() has done that, and kept the gaps.
        graph->setAntialiased(false);
    }
    m_plot->legend->setVisible(m_plot->legend->itemCount() > 0);
    arrangeLanes();
    redraw();
}

/// An axis that serves one trace has its colour.
QCPAxis* TrendPlot::axisFor(const Trace& trace, std::map<QString, QCPAxis*>& axesByUnit) {
    constexpr size_t mostOwnAxes = 6;
    const bool sharesAxis = !m_ownScales || m_valueAxes.size() >= mostOwnAxes;
    if (const auto known = axesByUnit.find(trace.unit); sharesAxis && known != axesByUnit.end()) {
        paintAxis(known->second, toneColor(Tone::Plain));
        return known->second;
    }
    QCPAxis* axis = m_valueAxes.empty()
                        ? m_plot->yAxis
                        : m_plot->axisRect()->addAxis(m_valueAxes.size() % 2 == 1 ? QCPAxis::atRight : QCPAxis::atLeft);
    paintAxis(axis, trace.color);
    axis->setLabel(trace.unit);
    axis->setLowerEnding(QCPLineEnding::esNone);
    axis->setUpperEnding(QCPLineEnding::esNone);
    axesByUnit[trace.unit] = axis;
    return m_valueAxes.emplace_back(axis);
}

QStringList TrendPlot::legendTexts() const {
    QStringList texts;
    for (const Trace& trace : m_traces) {
        const QString name = QString(trace.series->label).remove(u" ("_s + trace.unit + u')');
        const double value = trace.series->valueAt(m_cursorMs.value_or(trace.series->endMs));
        texts << (name + u"   "_s + trendValueText(value) + u' ' + trace.unit).trimmed();
    }
    return texts;
}

QStringList TrendPlot::axisLabels() const {
    QStringList labels;
    for (const QCPAxis* axis : m_valueAxes)
        labels << axis->label();
    return labels;
}

void TrendPlot::setEvents(std::vector<board::Event> events) {
    m_events = std::move(events);
    redraw();
}

void TrendPlot::markEvents() {
    constexpr size_t mostMarks = 200;
    const auto [fromMs, toMs] = rangeMs();
    size_t used = 0;
    for (auto event = m_events.rbegin(); event != m_events.rend() && used < mostMarks; ++event) {
        if (event->timeMs < fromMs || event->timeMs > toMs)
            continue;
        QCPItemStraightLine* mark =
            used < m_marks.size() ? m_marks[used] : m_marks.emplace_back(new QCPItemStraightLine(m_plot));
        mark->setPen(QPen(toneColor(!event->isFault ? Tone::Muted
                                    : event->came   ? Tone::Bad
                                                    : Tone::Good),
                          0, event->isFault && event->came ? Qt::DashLine : Qt::DotLine));
        mark->setClipToAxisRect(false);
        mark->point1->setCoords(double(event->timeMs) / 1000, 0);
        mark->point2->setCoords(double(event->timeMs) / 1000, 1);
        ++used;
    }
    for (size_t i = 0; i < m_marks.size(); ++i)
        m_marks[i]->setVisible(i < used);
}

void TrendPlot::explainEventsAt(const QPoint& point) {
    constexpr int reachPixels = 4, mostLines = 8;
    QStringList lines;
    for (const board::Event& event : m_events)
        if (std::abs(m_plot->xAxis->coordToPixel(double(event.timeMs) / 1000) - point.x()) <= reachPixels &&
            lines.size() < mostLines)
            lines << eventRow(event).cells.join(u"  ");
    QToolTip::showText(m_plot->mapToGlobal(point), plainToolTip(lines.join(u'\n')), m_plot);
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

void TrendPlot::setOwnScales(bool on) {
    m_ownScales = on;
    setTraces(std::vector(m_traces));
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
    const int labelWidth = fontMetrics().horizontalAdvance(u"00:00:00.000"_s) + 2 * spacing::wide;
    m_plot->xAxis->ticker()->setTickCount(std::clamp(m_plot->axisRect()->width() / labelWidth, 1, 6));
    m_lanes->axis(QCPAxis::atBottom)->setRange(range);
    const QStringList legend = legendTexts();
    int lane = 0;
    for (int i = 0; i < std::ssize(m_traces); ++i) {
        QVector<QCPGraphData> points;

        for (const online::Sample& sample : m_traces[i].series->reduced(
                 qRound64(1000 * range.lower), qRound64(1000 * range.upper), std::max(m_plot->width(), 100))) {
            points.push_back({double(sample.timeMs) / 1000, std::isfinite(sample.value) ? sample.value : qQNaN()});
        }
        if (m_traces[i].isBit) {
            for (QCPGraphData& point : points)
                point.value = laneBase(lane) + bitHeight * point.value;
            ++lane;
        }
        m_plot->graph(i)->setName(legend[i]);
        m_plot->graph(i)->data()->set(points, true);
    }
    for (QCPAxis* axis : m_valueAxes) {
        axis->setRange(0, 1);
        axis->rescale();
        const bool isSteady = axis->range().size() == 1;
        axis->scaleRange(isSteady ? 6 : 1.1); // Whole numbers then get whole ticks.
    }
    markEvents();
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
        explainEventsAt(mouse->pos());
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

    QBuffer buffer;
    m_plot->toPixmap(1400, 700).save(&buffer, "PNG");

    return buffer.data();
}

} // namespace pb::views
