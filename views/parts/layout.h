// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/table.h"
#include "views/parts/flat_style.h"
#include "views/parts/listen.h"
#include "views/parts/theme.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

/// Short ways to build widgets. Every handler may throw Error, which is then shown to the user.
namespace pb::views {

using Handler = std::function<void()>;
using Widgets = std::initializer_list<QWidget*>;

/// Null stands for stretch.
QWidget* row(Widgets widgets);
QWidget* column(Widgets widgets);
/// Lays the widgets out in `page`, top to bottom, with a margin.
void fill(QWidget* page, Widgets widgets);
/// Panes with their shares of the space.
QWidget* split(std::initializer_list<std::pair<QWidget*, int>> panes, Qt::Orientation orientation = Qt::Horizontal);
/// Takes over what is being typed into a table's cell. Toolbars and shortcuts leave the focus there.
void commitCellEditor();
/// A new page, filled with the widgets.
QWidget* pageOf(Widgets widgets);
QWidget* scrolled(QWidget* content);
/// A page whose content is made when it is first shown, which keeps the start short.
QWidget* deferred(std::function<QWidget*()> make);
QWidget* titled(const QString& title, QWidget* content);
/// `control` behind a caption, which is also its accessible name.
QWidget* captioned(const QString& caption, QWidget* control);

/// Wraps, and never reads its text as markup.
QLabel* note(const QString& text = {});
/// One line that is cut short where there is no room, and then has all of it as its tool tip.
QLabel* shortNote(const QString& text = {});
/// Bold, and `scale` times the usual size.
QLabel* heading(const QString& text, double scale = 1);
/// Hides the label while the text is empty.
void setNote(QLabel* label, const QString& text, Tone tone = Tone::Plain);
QString plainToolTip(const QString& text);
QPushButton* button(const QString& text, Handler onClick);
/// A button that looks like a link.
QPushButton* linkButton(const QString& text, Handler onClick);
/// A button that triggers the action, has its short text, and is enabled as it is.
QPushButton* buttonFor(QAction* action, Look look = Look::Plain);
/// For a button or a menu, which would take "&" for a shortcut.
QString withoutMnemonics(QString text);
QLineEdit* lineEdit(const QString& placeholder);
/// Does not grow with its items.
QComboBox* comboBox(const QStringList& items = {});
/// Replaces the items without signals, if they differ, and keeps the current index where it can.
void setItems(QComboBox* box, const QStringList& items);
/// An action of `owner`, in whose window errors are shown.
QAction* makeAction(QWidget* owner, const QString& text, Handler onTrigger, const QKeySequence& shortcut = {},
                    const QString& iconName = {});

} // namespace pb::views
