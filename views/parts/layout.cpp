// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/layout.h"

#include "outcome/tr.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QGroupBox>
#include <QPainter>
#include <QScrollArea>
#include <QSplitter>
#include <QTextDocument>

namespace pb::views {
namespace {

QWidget* layOutIn(QWidget* parent, QBoxLayout::Direction direction, Widgets widgets, int margin) {
    auto* layout = new QBoxLayout(direction, parent);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(spacing::normal);
    for (QWidget* widget : widgets) {
        if (!widget)
            layout->addStretch(1);
        else
            layout->addWidget(widget, direction == QBoxLayout::TopToBottom &&
                                              widget->sizePolicy().verticalPolicy() == QSizePolicy::Expanding
                                          ? 1
                                          : 0);
    }
    return parent;
}

class ShortNote : public QLabel {
public:
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter(this).drawText(contentsRect(), int(alignment()),
                                fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width() + 1));
    }

    bool event(QEvent* event) override {
        if (event->type() == QEvent::ToolTip)
            setToolTip(sizeHint().width() > width() ? plainToolTip(text()) : QString());
        return QLabel::event(event);
    }
};

class DeferredPage : public QWidget {
public:
    explicit DeferredPage(std::function<QWidget*()> make) : m_make(std::move(make)) {}

protected:
    void showEvent(QShowEvent*) override {
        if (!m_make)
            return;
        QWidget* content = std::exchange(m_make, nullptr)();
        layOutIn(this, QBoxLayout::TopToBottom, {content}, 0);
        content->show();
        setFocusProxy(content);
    }

private:
    std::function<QWidget*()> m_make;
};

} // namespace

QWidget* deferred(std::function<QWidget*()> make) {
    return new DeferredPage(std::move(make));
}

QWidget* row(Widgets widgets) {
    return layOutIn(new QWidget, QBoxLayout::LeftToRight, widgets, 0);
}

QWidget* column(Widgets widgets) {
    return layOutIn(new QWidget, QBoxLayout::TopToBottom, widgets, 0);
}

void fill(QWidget* page, Widgets widgets) {
    layOutIn(page, QBoxLayout::TopToBottom, widgets, spacing::normal);
}

QWidget* pageOf(Widgets widgets) {
    auto* page = new QWidget;
    fill(page, widgets);
    return page;
}

QWidget* split(std::initializer_list<std::pair<QWidget*, int>> panes, Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QList<int> sizes;
    for (const auto& [pane, share] : panes) {
        splitter->addWidget(pane);
        sizes << 1000 * share;
    }
    splitter->setSizes(sizes);
    return splitter;
}

void commitCellEditor() {
    const QWidget* editor = QApplication::focusWidget();
    for (QWidget* parent = editor ? editor->parentWidget() : nullptr; parent && !parent->isWindow();
         parent = parent->parentWidget())
        if (qobject_cast<QAbstractItemView*>(parent))
            parent->setFocus();
}

QWidget* scrolled(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(layOutIn(new QWidget, QBoxLayout::TopToBottom, {content, nullptr}, spacing::normal));
    return area;
}

QWidget* titled(const QString& title, QWidget* content) {
    return layOutIn(new QGroupBox(title), QBoxLayout::TopToBottom, {content}, spacing::normal);
}

QWidget* captioned(const QString& caption, QWidget* control) {
    auto* label = new QLabel(caption);
    label->setBuddy(control);
    label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    control->setAccessibleName(caption);
    return row({label, control});
}

QLabel* note(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    return label;
}

QLabel* shortNote(const QString& text) {
    auto* label = new ShortNote;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* heading(const QString& text, double scale) {
    QLabel* label = shortNote(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(scale * font.pointSizeF());
    label->setFont(font);
    return label;
}

void setNote(QLabel* label, const QString& text, Tone tone) {
    QPalette palette = label->palette();
    palette.setColor(QPalette::WindowText, toneColor(tone));
    if (palette != label->palette())
        label->setPalette(palette);
    label->setText(text);
    if (label->parentWidget() || text.isEmpty())
        label->setHidden(text.isEmpty());
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QPushButton* button(const QString& text, Handler onClick) {
    auto* widget = new QPushButton(text);
    widget->setAutoDefault(false);
    listen(widget, &QPushButton::clicked, widget, [widget, onClick = std::move(onClick)] { guarded(widget, onClick); });
    return widget;
}

QPushButton* linkButton(const QString& text, Handler onClick) {
    QPushButton* widget = button(text, std::move(onClick));
    setLook(widget, Look::Link);
    widget->setCursor(Qt::PointingHandCursor);
    widget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return widget;
}

QPushButton* buttonFor(QAction* action, Look look) {
    QPushButton* widget = button({}, [action] { action->trigger(); });
    setLook(widget, look);
    const auto follow = [widget, action] {
        // Qt makes the short text from the long one by dropping the dots, which tell that a question follows.
        const bool isDerived = action->text().startsWith(action->iconText());
        widget->setText(isDerived ? action->text() : action->iconText());
        widget->setEnabled(action->isEnabled());
        widget->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
    };
    listen(action, &QAction::changed, widget, follow);
    follow();
    return widget;
}

QString withoutMnemonics(QString text) {
    return text.replace(u'&', u"&&"_s);
}

QLineEdit* lineEdit(const QString& placeholder) {
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(placeholder);
    edit->setAccessibleName(placeholder);
    return edit;
}

QComboBox* comboBox(const QStringList& items) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(12);
    setItems(box, items);
    return box;
}

void setItems(QComboBox* box, const QStringList& items) {
    QStringList present;
    for (int i = 0; i < box->count(); ++i)
        present << box->itemText(i);
    if (present == items)
        return;
    const QSignalBlocker quiet(box);
    const int index = box->currentIndex();
    box->clear();
    box->addItems(items);
    box->setCurrentIndex(index >= 0 && index < items.size() ? index : 0);
    box->view()->setMinimumWidth(std::min(box->view()->sizeHintForColumn(0) + 30, 700));
}

QAction* makeAction(QWidget* owner, const QString& text, Handler onTrigger, const QKeySequence& shortcut,
                    const QString& iconName) {
    auto* action = new QAction(text, owner);
    action->setShortcut(shortcut);
    if (!iconName.isEmpty())
        action->setIcon(icon(iconName));
    listen(action, &QAction::triggered, owner, [owner, onTrigger = std::move(onTrigger)] {
        commitCellEditor();
        guarded(owner, onTrigger);
    });
    return action;
}

} // namespace pb::views
