// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/pbstudio/studio.h"
#include "tests/support/checks.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QMimeData>

namespace pb::test {

/// Their names in the order of the slots.
QString modulesOf(const project::Slave& slave);

/// Works the real window as a user does: by the texts on its controls. A control that is not there throws Error.
class Window : public testing::Test {
protected:
    Window();
    ~Window() override;

    /// Runs the event loop until `condition` holds. Throws Error if it never does.
    static void waitFor(const std::function<bool()>& condition);
    /// The open dialog, or else the window that was shown last.
    QWidget* front();

    template <class Widget = QWidget>
    Widget* find(const QString& name) {
        return static_cast<Widget*>(findWidget(name, Widget::staticMetaObject));
    }

    void click(const QString& text);
    /// A menu or toolbar command.
    void command(const QString& text);
    /// A tab in sight, or else the page or panel of that name in the View menu.
    void showTab(const QString& text);
    /// One of the tabs of a station, by way of the project tree.
    void showStation(const QString& station, const QString& page);
    void press(const QString& widget, Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void clickCell(const QString& view, const QString& rowText, int column);
    /// Types into the view, which starts editing, and ends with Enter.
    void typeInRow(const QString& view, const QString& text);
    void drop(QWidget* target, const QMimeData& data, QPoint at = {300, 60});
    /// What `task` costs: a click, a double click, a key, a choice and a typed text count one each.
    int actionsOf(const std::function<void()>& task);
    bool isShown(const QString& name);
    /// The file once it is there.
    QString savedText(const QString& name);
    /// Replaces the content of an editor.
    void type(const QString& name, const QString& text);
    void choosePath(const QString& path);
    /// Waits for a message box, or a dialog that has this button. Returns its text after pressing the button.
    QString answer(const QString& button);
    /// Its labels and the rows of its tables.
    static QString textOf(const QWidget* part);
    /// In a label, a button or a notice.
    void waitForWords(const QString& name, const QString& text);
    /// As the tree, the drawing and the station's page have it, with its symbol.
    void waitForStatus(int address, const QString& word);
    /// To the connected board, with a yes to the question.
    void downloadAsAsked();

    /// All cells of a list or table, a row on each line.
    QString contents(const QString& view);
    QModelIndex rowWith(const QString& view, const QString& text);
    void select(const QString& view, const QString& text);
    void activate(const QString& view, const QString& text);
    void editCell(const QString& view, const QString& rowText, int column, const QString& text);
    void waitForText(const QString& view, const QString& text);

    /// On the Master page, once a project is open.
    void nameProject(const QString& name);
    void openDemo();
    /// Connects through the dialog.
    void connectTo(int port, bool readOnly = false);
    /// Opens the project and runs it on the window's own simulator.
    void simulate(const project::Project& project);
    void controlOwnSimulator(const QString& command);
    Bytes terminals(int address);

    views::Document& document() { return m_studio->workbench().document; }

    views::Session& session() { return m_studio->workbench().session; }

    PrivateHome m_home;
    QTemporaryDir m_folder;
    std::optional<app::Studio> m_studio;
    bool m_worksBehindDialog = false; ///< Passes over windows that are not modal.

private:
    int m_actions = 0;

    QWidget* findWidget(const QString& name, const QMetaObject& type);
};

} // namespace pb::test
