// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/rack_view.h"

#include "text/encoding.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/station/module_commands.h"

#include <QApplication>
#include <QDragEnterEvent>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace pb::views {

namespace {

/// Only the catalog knows the folder that a GSD came from.
QPixmap vendorBitmap(const gsd::Catalog& catalog, const gsd::Device& device) {
    for (const gsd::CatalogEntry& entry : catalog)
        if (entry.ident == device.ident && entry.model == device.model && !entry.bitmapPath.isEmpty())
            return {entry.bitmapPath, "BMP"};
    return {};
}

QColor stripeOf(project::ModuleFamily family, const gsd::Module& module) {
    using enum project::ModuleFamily;
    if (family == DigitalOutputs || family == AnalogOutputs || (family == Data && module.inputBytes == 0))
        return shade(Shade::Outputs);
    return shade(family == Special ? Shade::Outline : Shade::Inputs);
}

/// As many whole words as fit, since the first ones name the series.
QString firstWords(QString text, const QFontMetrics& letters, int width) {
    while (letters.horizontalAdvance(text) > width && text.contains(u' '))
        text = text.section(u' ', 0, -2).trimmed();
    return letters.elidedText(text, Qt::ElideRight, width);
}

void writeFitted(QPainter& painter, const QRect& room, const QString& text) {
    const QFont usual = painter.font();
    QFont fitted = usual;
    const double share = room.width() / double(std::max(1, painter.fontMetrics().horizontalAdvance(text)));
    fitted.setPointSizeF(usual.pointSizeF() * std::clamp(share, 0.7, 1.0));
    painter.setFont(fitted);
    painter.drawText(room, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.setFont(usual);
}

} // namespace

RackView::RackView(Workbench& workbench) : m_workbench(workbench) {
    setAccessibleName(Tr::tr("Rack"));
    setFrameShape(NoFrame);
    setAcceptDrops(true);
    setFocusPolicy(Qt::StrongFocus);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    horizontalScrollBar()->setSingleStep(2 * spacing::wide);
    listen(&workbench.document, &Document::changed, this, &RackView::refresh);
    listen(&workbench.document, &Document::selectionChanged, this, &RackView::refresh);
    listen(&workbench.catalog, &CatalogStore::changed, this, [this] {
        m_slave.reset();
        refresh();
    });
    listen(&workbench.session, &Session::changed, viewport(), qOverload<>(&QWidget::update));
}

QSize RackView::sizeHint() const {
    return {0, rackHeight(fontMetrics()) + horizontalScrollBar()->sizeHint().height()};
}

void RackView::refresh() {
    if (!isVisible())
        return;
    const project::Slave* slave = m_workbench.document.slave();
    const bool isAsDrawn = slave && m_slave && isIdentical(*slave, *m_slave);
    if (!isAsDrawn) {
        if (slave && (!m_slave || m_slave->gsd != slave->gsd))
            m_bitmap = vendorBitmap(*m_workbench.catalog.catalog(), slave->device());
        m_slave = slave ? std::optional(*slave) : std::nullopt;
        layOut();
    }
    const QRect chosen = m_picture.frontOf(m_workbench.document.selection().slot);
    QScrollBar* bar = horizontalScrollBar();
    bar->setValue(std::min(std::max(bar->value(), chosen.right() + spacing::wide - viewport()->width()),
                           chosen.left() - spacing::wide));
    m_workbench.session.need(this, slave
                                       ? board::PollNeeds{.inputs = {slave->address}, .shownOutputs = {slave->address}}
                                       : board::PollNeeds());
    viewport()->update();
}

void RackView::layOut() {
    m_picture = m_slave ? layOutRack(*m_slave, fontMetrics(), viewport()->width()) : RackPicture();
    horizontalScrollBar()->setRange(0, std::max(0, m_picture.width() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

void RackView::resizeEvent(QResizeEvent* event) {
    if (event->size().width() == event->oldSize().width())
        return;
    layOut();
    refresh();
}

void RackView::showEvent(QShowEvent*) {
    refresh();
}

void RackView::hideEvent(QHideEvent*) {
    m_workbench.session.need(this, {});
}

QPoint RackView::inPicture(const QPoint& point) const {
    return point + QPoint(horizontalScrollBar()->value(), 0);
}

bool RackView::hasFaultAt(int position) const {
    return m_slave && std::ranges::count(m_workbench.plant.faultsOf(m_slave->address), position,
                                         &board::StationFault::position) > 0;
}

void RackView::paintEvent(QPaintEvent*) {
    if (!m_slave)
        return;
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-horizontalScrollBar()->value(), 0);
    const QRect rail(0, m_picture.head.center().y() - spacing::normal, m_picture.width(), 2 * spacing::normal);
    if (!m_picture.isCompact)
        painter.fillRect(rail, shade(Shade::Line));
    paintHead(painter);
    const QRect inSight = viewport()->rect().translated(horizontalScrollBar()->value(), 0);
    for (const RackPicture::Module& module : m_picture.modules) {
        if (!m_picture.isCompact && !inSight.intersects(module.front))
            continue;
        if (!m_picture.isCompact)
            paintModule(painter, module);
        paintLamps(painter, module);
    }
    if (m_picture.freeSlot.isEmpty())
        return;
    painter.setPen(QPen(shade(Shade::Outline), 1, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(m_picture.freeSlot).adjusted(0.5, 0.5, -0.5, -0.5), spacing::cornerRadius,
                            spacing::cornerRadius);
    painter.setPen(shade(Shade::MutedText));
    painter.drawText(m_picture.freeSlot, Qt::AlignCenter, u"+"_s);
}

void RackView::paintHead(QPainter& painter) const {
    if (!m_slave)
        return;
    const StationState* state = m_workbench.plant.selected();
    const bool isChosen = m_workbench.document.selection().slot < 0 && hasFocus();
    const bool isBad = state && (state->tone == Tone::Bad || (m_picture.isCompact && state->hasFault));
    painter.setPen(isBad || isChosen ? QPen(isBad ? toneColor(Tone::Bad) : shade(Shade::Accent), 2.5)
                                     : QPen(Qt::NoPen));
    painter.setBrush(shade(Shade::RackHead));
    painter.drawRoundedRect(m_picture.head, spacing::cornerRadius, spacing::cornerRadius);

    const int line = fontMetrics().height();
    const QRect face =
        QRect(m_picture.head.topLeft(), QSize(12 * fontMetrics().horizontalAdvance(u'0'), m_picture.head.height()))
            .adjusted(spacing::tight, spacing::tight, -spacing::tight, -spacing::tight);
    const QRect middle = face.adjusted(0, line + spacing::normal, 0, -line - spacing::normal);
    if (m_bitmap.isNull()) {
        const QRect plate(middle.center() - QPoint(17, 17), QSize(36, 36));
        painter.setPen(Qt::NoPen);
        painter.setBrush(shade(Shade::Selection));
        painter.drawRoundedRect(plate, spacing::cornerRadius, spacing::cornerRadius);
        familyIcon(m_slave->device().family).paint(&painter, plate.adjusted(6, 6, -6, -6));
    } else {
        QRect place({}, m_bitmap.size().scaled(middle.size().boundedTo(m_bitmap.size()), Qt::KeepAspectRatio));
        place.moveCenter(middle.center());
        painter.drawPixmap(place, m_bitmap);
    }
    painter.setPen(Qt::white);
    painter.drawText(face, Qt::AlignHCenter | Qt::AlignTop,
                     firstWords(oneLine(m_slave->device().model), fontMetrics(), face.width()));
    painter.drawText(face, Qt::AlignHCenter | Qt::AlignBottom,
                     (isBad ? toneSymbol(Tone::Bad) + u' ' : QString()) + u"DP %1"_s.arg(m_slave->address));
}

void RackView::paintModule(QPainter& painter, const RackPicture::Module& module) const {
    if (!m_slave)
        return;
    const QRect& front = module.front;
    const bool isFaulty = hasFaultAt(module.position);
    const bool isChosen = std::ranges::count(m_workbench.document.selectedSlots(), module.position) > 0;
    const QRectF outline = QRectF(front).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(Qt::NoPen);
    painter.setBrush(shade(Shade::Page));
    painter.drawRoundedRect(outline, spacing::cornerRadius, spacing::cornerRadius);
    const QColor edge = isFaulty ? toneColor(Tone::Bad) : shade(isChosen ? Shade::Accent : Shade::Outline);
    painter.setPen(QPen(edge, isFaulty || isChosen ? 2 : 1));
    painter.setBrush(toneFill(isFaulty ? Tone::Bad : Tone::Plain));
    painter.drawRoundedRect(outline, spacing::cornerRadius, spacing::cornerRadius);
    painter.fillRect(front.left() + 3, front.top() + 3, front.width() - 6, 4,
                     stripeOf(module.summary.family, m_slave->moduleAt(module.position)));

    const int line = fontMetrics().height();
    const QRect above(front.left(), 0, front.width(), line);
    painter.setPen(isFaulty || isChosen ? edge : shade(Shade::MutedText));
    writeFitted(painter, above, (isFaulty ? toneSymbol(Tone::Bad) : QString()) + QString::number(module.slot));
    QFont bold = font();
    bold.setBold(true);
    bold.setPointSizeF(0.9 * bold.pointSizeF());
    painter.setFont(bold);
    painter.setPen(shade(Shade::Text));
    writeFitted(painter, QRect(front.left() + 2, front.top() + 8, front.width() - 4, line), module.summary.badge);
    painter.setFont(font());
}

void RackView::paintLamps(QPainter& painter, const RackPicture::Module& module) const {
    const PlantState& plant = m_workbench.plant;
    for (const RackPicture::Lamp& lamp : module.lamps) {
        const board::StationFault* fault = plant.faultOf(lamp.channel);
        const QRectF& place = lamp.place;
        if (fault && !fault->channels.empty()) {
            painter.setPen(QPen(toneColor(Tone::Bad), 2));
            painter.drawLine(place.topLeft(), place.bottomRight());
            painter.drawLine(place.topRight(), place.bottomLeft());
            continue;
        }
        const std::optional<double> value = lamp.channel.isBit() ? plant.liveNumber(lamp.channel) : std::nullopt;
        if (lamp.channel.isBit() && !value && m_workbench.session.isConnected()) {
            // A dash, since a hollow lamp would say "off".
            painter.setPen(QPen(m_picture.isCompact ? QColor(Qt::lightGray) : shade(Shade::MutedText), 1.5));
            painter.drawLine(QLineF(place.left(), place.center().y(), place.right(), place.center().y()));
            continue;
        }
        const bool isOn = value == 1;
        // Grey is a bit that is set, but frozen, or an output that does not reach its terminal.
        const QColor lit = isOn && plant.readingOf(lamp.channel).tone != Tone::Muted
                               ? toneColor(Tone::Good).lighter(m_picture.isCompact ? 150 : 100)
                               : shade(Shade::MutedText);
        painter.setPen(m_picture.isCompact && !isOn ? QColor(Qt::lightGray) : lit);
        painter.setBrush(isOn ? QBrush(lit) : QBrush());
        if (lamp.channel.isBit())
            painter.drawEllipse(place);
        else
            painter.drawRect(place); // An analog terminal, which has no lamp.
    }
}

QString RackView::toolTipAt(const QPoint& point) const {
    if (const RackPicture::Lamp* lamp = m_picture.lampAt(point)) {
        const project::Reading reading = m_workbench.plant.readingOf(lamp->channel);
        return QStringList{lamp->channel.terminalText(), lamp->channel.signal.name, reading.text, reading.remark}.join(
            u"  ");
    }
    const std::optional<int> position = m_picture.positionAt(point);
    if (!position || !m_slave)
        return {};
    return *position < 0 ? m_slave->device().model : m_slave->moduleAt(*position).name.simplified();
}

bool RackView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(inPicture(help->pos()))), viewport());
    return true;
}

void RackView::choose(int position, Qt::KeyboardModifiers modifiers) {
    Document& document = m_workbench.document;
    std::set<int> chosen{position};
    const std::vector<int> before = document.selectedSlots();
    if (position >= 0 && !before.empty() && modifiers.testFlag(Qt::ShiftModifier))
        for (int each = std::min(position, before.front()); each <= std::max(position, before.back()); ++each)
            chosen.insert(each);
    if (position >= 0 && modifiers.testFlag(Qt::ControlModifier)) {
        chosen.insert(before.begin(), before.end());
        if (before.size() > 1 && std::ranges::count(before, position) > 0) {
            chosen.erase(position);
            position = *chosen.begin();
        }
    }
    selectModules(document, position, {chosen.begin(), chosen.end()});
}

void RackView::keyPressEvent(QKeyEvent* event) {
    const int step = event->key() == Qt::Key_Left ? -1 : event->key() == Qt::Key_Right ? 1 : 0;
    if (step == 0 || !m_slave || event->modifiers().testFlag(Qt::AltModifier)) {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    choose(std::clamp(m_workbench.document.selection().slot + step, -1, int(m_slave->slots.size()) - 1),
           event->modifiers() & Qt::ShiftModifier);
}

void RackView::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = inPicture(event->pos());
    const std::optional<int> position = m_picture.positionAt(m_pressedAt);
    if (m_picture.freeSlot.contains(m_pressedAt))
        m_workbench.navigator.goTo({Selection::Kind::Slave, m_workbench.document.selection().index},
                                   StationTab::Modules);
    if (!position)
        return;
    const bool keepsSelection =
        event->button() == Qt::RightButton && std::ranges::count(m_workbench.document.selectedSlots(), *position) > 0;
    if (!keepsSelection)
        choose(*position, event->modifiers());
}

void RackView::mouseMoveEvent(QMouseEvent* event) {
    const bool hasGoneFar =
        (inPicture(event->pos()) - m_pressedAt).manhattanLength() > 2 * QApplication::startDragDistance();
    const int position = m_picture.positionAt(m_pressedAt).value_or(-1);
    if (event->buttons().testFlag(Qt::LeftButton) && hasGoneFar && position >= 0)
        dragSlot(this, position);
}

void RackView::dragEnterEvent(QDragEnterEvent* event) {
    dragMoveEvent(event);
}

void RackView::dragMoveEvent(QDragMoveEvent* event) {
    event->setAccepted(holdsModule(*event->mimeData()));
}

void RackView::dropEvent(QDropEvent* event) {
    guarded(this, [&] {
        dropModule(m_workbench.document, *event->mimeData(),
                   m_picture.insertionAt(inPicture(event->position().toPoint())));
    });
}

} // namespace pb::views
