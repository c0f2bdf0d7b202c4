// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/flat_style.h"

#include "outcome/tr.h"
#include "views/parts/theme.h"

#include <QDialogButtonBox>
#include <QPainter>
#include <QPainterPath>
#include <QProxyStyle>
#include <QStyleOption>
#include <QTableView>

namespace pb::views {

namespace {

Look lookOf(const QStyleOption* option, const QWidget* widget) {
    const auto look = Look(widget ? widget->property("look").toInt() : 0);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const bool isDefault = button && button->features.testFlag(QStyleOptionButton::DefaultButton);
    return look == Look::Plain && isDefault ? Look::Primary : look;
}

Tone toneOfButton(const QWidget* widget) {
    return Tone(widget ? widget->property("tone").toInt() : 0);
}

bool has(const QStyleOption* option, QStyle::StateFlag flag) {
    return option->state.testFlag(flag);
}

bool showsFocus(const QStyleOption* option) {
    return has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
}

void drawBox(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& outline,
             double radius = spacing::cornerRadius) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(outline.isValid() ? QPen(outline) : QPen(Qt::NoPen));
    painter->setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter->drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter->restore();
}

void drawStroke(QPainter* painter, const QPolygonF& points, const QColor& color, double width) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(points);
    painter->restore();
}

void drawChevron(QPainter* painter, const QRectF& rect, Qt::ArrowType direction) {
    const QPointF middle = rect.center();
    const double rise = direction == Qt::UpArrow ? -1.8 : 1.8;
    drawStroke(painter,
               QPolygonF({middle + QPointF(-3.5, -rise), middle + QPointF(0, rise), middle + QPointF(3.5, -rise)}),
               shade(Shade::MutedText), 1.4);
}

void drawRuleBelow(QPainter* painter, const QRect& rect) {
    painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, shade(Shade::Line));
}

void drawField(const QStyleOption* option, QPainter* painter) {
    drawBox(painter, option->rect, shade(has(option, QStyle::State_Enabled) ? Shade::Page : Shade::Sunken),
            shade(has(option, QStyle::State_HasFocus) ? Shade::Accent : Shade::Outline));
}

QColor inkOfButton(const QStyleOption* option, const QWidget* widget) {
    const Tone tone = toneOfButton(widget);
    if (!has(option, QStyle::State_Enabled))
        return option->palette.color(QPalette::Disabled, QPalette::ButtonText);
    switch (lookOf(option, widget)) {
    case Look::Primary:
        return shade(Shade::OnAccent);
    case Look::Danger:
        return toneColor(Tone::Bad);
    case Look::Link:
        return tone == Tone::Plain ? shade(Shade::Accent) : toneColor(tone);
    case Look::Pill:
        return tone == Tone::Muted ? shade(Shade::Text) : toneColor(tone);
    case Look::Plain:
        break;
    }
    return toneColor(has(option, QStyle::State_On) ? tone : Tone::Plain);
}

void drawButton(const QStyleOption* option, QPainter* painter, const QWidget* widget) {
    const bool isEnabled = has(option, QStyle::State_Enabled);
    const bool isTouched = isEnabled && (has(option, QStyle::State_MouseOver) || has(option, QStyle::State_Sunken));
    const Look look = lookOf(option, widget);
    const Tone tone = toneOfButton(widget);
    const QColor ground = shade(isTouched ? Shade::Sunken : Shade::Page);
    if (look == Look::Pill)
        drawBox(painter, option->rect, toneFill(tone), shade(isTouched ? Shade::Outline : Shade::Line),
                option->rect.height() / 2.0);
    else if (look == Look::Link)
        drawBox(painter, option->rect, isTouched ? ground : QColor(), {});
    else if (look == Look::Primary && isEnabled)
        drawBox(painter, option->rect, shade(Shade::Accent).lighter(isTouched ? 112 : 100), {});
    else if (has(option, QStyle::State_On))
        drawBox(painter, option->rect, toneFill(tone), toneColor(tone));
    else
        drawBox(painter, option->rect, ground,
                look == Look::Danger && isEnabled ? toneColor(Tone::Bad)
                                                  : shade(isEnabled ? Shade::Outline : Shade::Line));
    if (showsFocus(option))
        drawBox(painter, option->rect.adjusted(2, 2, -2, -2), {},
                look == Look::Primary ? shade(Shade::OnAccent) : shade(Shade::Accent));
}

void drawTick(const QStyleOption* option, QPainter* painter, bool isRound) {
    const QRectF box = option->rect;
    const bool isOn = has(option, QStyle::State_On);
    const bool isEnabled = has(option, QStyle::State_Enabled);
    const QColor ink = shade(isEnabled ? Shade::Accent : Shade::Outline);
    drawBox(painter, box, isOn ? ink : shade(isEnabled ? Shade::Page : Shade::Sunken),
            isOn || !isEnabled ? ink : shade(Shade::MutedText), isRound ? box.width() / 2 : 3);
    const auto at = [&](double x, double y) { return box.topLeft() + QPointF(x * box.width(), y * box.height()); };
    if (isOn && isRound)
        drawBox(painter, QRectF(at(0.27, 0.27), at(0.73, 0.73)), shade(Shade::OnAccent), {}, box.width());
    else if (isOn)
        drawStroke(painter, QPolygonF({at(0.25, 0.52), at(0.44, 0.7), at(0.76, 0.32)}), shade(Shade::OnAccent), 1.7);
}

class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle(u"Fusion"_s) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        switch (element) {
        case PE_PanelButtonCommand:
            return drawButton(option, painter, widget);
        case PE_PanelButtonTool:
            if (has(option, State_Enabled) &&
                (has(option, State_MouseOver) || has(option, State_On) || showsFocus(option)))
                drawBox(painter, option->rect, shade(Shade::Sunken), shade(Shade::Line));
            return;
        case PE_PanelLineEdit:
            if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option); frame && frame->lineWidth > 0)
                drawField(option, painter);
            else // Inside a spin box, a combo box or a cell.
                painter->fillRect(option->rect, shade(has(option, State_Enabled) ? Shade::Page : Shade::Sunken));
            return;
        case PE_IndicatorCheckBox:
        case PE_IndicatorItemViewItemCheck:
        case PE_IndicatorRadioButton:
            return drawTick(option, painter, element == PE_IndicatorRadioButton);
        case PE_Frame:
        case PE_FrameGroupBox:
        case PE_FrameMenu:
            return drawBox(painter, option->rect, {}, shade(Shade::Line),
                           element == PE_FrameGroupBox ? spacing::cornerRadius : 0);
        case PE_FrameTabWidget:
            return painter->fillRect(option->rect.left(), option->rect.top(), option->rect.width(), 1,
                                     shade(Shade::Line));
        case PE_FrameTabBarBase:
            return drawRuleBelow(painter, option->rect);
        case PE_PanelStatusBar:
            return painter->fillRect(option->rect.left(), option->rect.top(), option->rect.width(), 1,
                                     shade(Shade::Line));
        case PE_FrameFocusRect:
            if (showsFocus(option) && !(widget && widget->inherits("QPushButton")))
                drawBox(painter, option->rect, {}, shade(Shade::Accent), 2);
            return;
        case PE_FrameStatusBarItem:
            return;
        default:
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        switch (element) {
        case CE_PushButtonLabel:
            return drawButtonLabel(*static_cast<const QStyleOptionButton*>(option), painter, widget);
        case CE_TabBarTabShape:
            if (has(option, State_Selected))
                painter->fillRect(option->rect.adjusted(spacing::tight, option->rect.height() - 3, -spacing::tight, 0),
                                  shade(Shade::Accent));
            return;
        case CE_TabBarTabLabel:
        case CE_HeaderLabel:
            return drawQuietLabel(element, option, painter, widget);
        case CE_HeaderSection:
        case CE_HeaderEmptyArea:
        case CE_ToolBar:
            painter->fillRect(option->rect, shade(Shade::Page));
            return drawRuleBelow(painter, option->rect);
        case CE_MenuBarEmptyArea:
            return painter->fillRect(option->rect, shade(Shade::Page));
        case CE_MenuBarItem:
            painter->fillRect(option->rect, shade(has(option, State_Selected) ? Shade::Selection : Shade::Page));
            // NOLINTNEXTLINE(bugprone-parent-virtual-call): Fusion underlines the bar.
            return QCommonStyle::drawControl(element, option, painter, widget);
        case CE_Splitter:
            return drawSplitter(option, painter);
        case CE_ItemViewItem:
            return drawCell(*static_cast<const QStyleOptionViewItem*>(option), painter, widget);
        default:
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
        if (control == CC_ComboBox) {
            drawField(option, painter);
            drawChevron(painter, part(SC_ComboBoxArrow), Qt::DownArrow);
        } else if (control == CC_SpinBox) {
            drawField(option, painter);
            drawChevron(painter, part(SC_SpinBoxUp).translated(0, 1), Qt::UpArrow);
            drawChevron(painter, part(SC_SpinBoxDown).translated(0, -1), Qt::DownArrow);
        } else if (control == CC_ScrollBar) {
            painter->fillRect(option->rect, shade(Shade::Page));
            drawBox(painter, part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2),
                    shade(has(option, State_MouseOver) ? Shade::MutedText : Shade::Outline), {});
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        const QSize usual = QProxyStyle::sizeFromContents(type, option, contents, widget);
        const int controlHeight = option ? option->fontMetrics.height() + 11 : 0;
        if (type == CT_PushButton && lookOf(option, widget) == Look::Link)
            return contents + QSize(2 * spacing::normal, spacing::tight);
        if (type == CT_PushButton && !(widget && widget->inherits("QCommandLinkButton")))
            return {std::max(contents.width() + 3 * spacing::normal, 64), controlHeight};
        if (type == CT_LineEdit || type == CT_ComboBox || type == CT_SpinBox)
            return {usual.width() + spacing::tight, controlHeight};
        if (type == CT_TabBarTab)
            return {usual.width(), controlHeight + spacing::tight};
        if (type == CT_ItemViewItem)
            return {usual.width() + spacing::tight, std::max(usual.height(), controlHeight - spacing::tight)};
        return usual;
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        switch (metric) {
        case PM_ScrollBarExtent:
            return 12;
        case PM_SplitterWidth:
            return 5;
        case PM_MessageBoxIconSize:
            return 32;
        case PM_TabBarTabShiftVertical:
        case PM_ButtonShiftVertical:
        case PM_ButtonShiftHorizontal:
            return 0;
        default:
            return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* more) const override {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_ComboBox_Popup:
        case SH_ItemView_ActivateItemOnSingleClick:
            return 0;
        case SH_DialogButtonLayout:
            return QDialogButtonBox::WinLayout;
        case SH_Table_GridLineColor:
            return int(shade(Shade::Line).rgba());
        default:
            return QProxyStyle::styleHint(hint, option, widget, more);
        }
    }

    /// Qt would search the desktop's icon folders for each widget, which takes a third of the start.
    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override {
        static const std::map<StandardPixmap, QString> names{{SP_LineEditClearButton, u"clear"_s},
                                                             {SP_CommandLink, u"next"_s},
                                                             {SP_MessageBoxInformation, u"information"_s},
                                                             {SP_MessageBoxQuestion, u"question"_s},
                                                             {SP_MessageBoxWarning, u"warning"_s},
                                                             {SP_MessageBoxCritical, u"warning"_s},
                                                             {SP_ArrowBack, u"back"_s},
                                                             {SP_ArrowForward, u"forward"_s},
                                                             {SP_DockWidgetCloseButton, u"clear"_s}};
        return names.contains(which) ? icon(names.at(which)) : QProxyStyle::standardIcon(which, option, widget);
    }

private:
    void drawButtonLabel(QStyleOptionButton label, QPainter* painter, const QWidget* widget) const {
        label.palette.setColor(QPalette::ButtonText, inkOfButton(&label, widget));
        if (lookOf(&label, widget) != Look::Pill) {
            QProxyStyle::drawControl(CE_PushButtonLabel, &label, painter, widget);
            return;
        }
        const int roomForArrow = label.features.testFlag(QStyleOptionButton::HasMenu) ? spacing::wide : 0;
        const QRect room = label.rect.adjusted(spacing::normal + 2, 0, -spacing::tight - roomForArrow, 0);
        painter->setPen(label.palette.color(QPalette::ButtonText));
        painter->drawText(room, Qt::AlignVCenter | Qt::TextShowMnemonic,
                          label.fontMetrics.elidedText(label.text, Qt::ElideRight, room.width(), Qt::TextShowMnemonic));
    }

    void drawCell(QStyleOptionViewItem cell, QPainter* painter, const QWidget* widget) const {
        cell.palette.setBrush(QPalette::HighlightedText, cell.palette.text()); // A fault stays red in a selected row.
        QProxyStyle::drawControl(CE_ItemViewItem, &cell, painter, widget);
        if (const auto* table = qobject_cast<const QTableView*>(widget); table && !table->showGrid())
            drawRuleBelow(painter, cell.rect);
    }

    void drawQuietLabel(ControlElement element, const QStyleOption* option, QPainter* painter,
                        const QWidget* widget) const {
        const auto draw = [&](auto label, Shade ink) {
            label.palette.setColor(QPalette::WindowText, shade(ink));
            label.palette.setColor(QPalette::ButtonText, shade(ink));
            QProxyStyle::drawControl(element, &label, painter, widget);
        };
        if (const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option))
            draw(*tab, has(option, State_Selected) ? Shade::Accent : Shade::MutedText);
        else if (const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option))
            draw(*header, Shade::MutedText);
    }

    static void drawSplitter(const QStyleOption* option, QPainter* painter) {
        const QRect& rect = option->rect;
        const bool isUpright = rect.height() > rect.width();
        painter->fillRect(isUpright ? QRect(rect.center().x(), rect.top(), 1, rect.height())
                                    : QRect(rect.left(), rect.center().y(), rect.width(), 1),
                          shade(Shade::Line));
    }
};

} // namespace

QStyle* makeFlatStyle() {
    return new FlatStyle;
}

void setLook(QWidget* button, Look look, Tone tone) {
    if (button->property("look") == int(look) && button->property("tone") == int(tone))
        return;
    button->setProperty("look", int(look));
    button->setProperty("tone", int(tone));
    button->update();
}

} // namespace pb::views
