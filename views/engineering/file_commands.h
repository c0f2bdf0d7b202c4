// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

class QMenu;

namespace pb::views {

/// New, open, save and the like. None of them drops unsaved work without asking.
class FileCommands : public QObject {
public:
    FileCommands(QWidget* window, Workbench& workbench);

    void newProject();
    void chooseProject();
    void openProject(const QString& path);
    /// Opens the demo plant, and downloads it to a simulator of its own.
    void openDemo();
    void closeProject();
    /// `then` runs once the project is saved.
    void save(const Handler& then = {});
    void saveAs(const Handler& then = {});
    void compareWithFile();
    /// Runs `then` at once, or after asking if a command is running on the board.
    void whenIdle(const Handler& then);
    /// Like whenIdle(), and once unsaved work is saved or given up.
    void whenFree(const Handler& then);
    /// Offers to restore what a crash left behind, if anything.
    void offerRecovery();

    static QStringList recentFiles();
    void fillRecentMenu(QMenu* menu);

private:
    static void remember(const QString& path);
    void replaceProject(project::Project project, const QString& path);

    QWidget* m_window;
    Workbench& m_workbench;
};

} // namespace pb::views
