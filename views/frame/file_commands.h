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
    /// Opens a project that has no file yet.
    void openUnsaved(const project::Project& project);
    void closeProject();
    void save();
    void saveAs();
    /// Reads the project's file again, after asking about unsaved work.
    void reload();
    void compareWithFile();
    /// Runs `then` at once, or after asking about a running command and about changed outputs.
    void whenIdle(const Handler& then);
    /// Like whenIdle(), and once unsaved work is saved or given up.
    void whenFree(const Handler& then);
    /// Offers to restore what a crash left behind, if anything.
    void offerRecovery();

    static QStringList recentFiles();
    void fillRecentMenu(QMenu* menu);

private:
    static void remember(const QString& path);
    void leaveProject();
    void leaveOtherGateway();
    void readProject(const QString& path, const Handler& then = {});
    void tellWhatChanged(const project::Project& before);
    Handler reloader();

    QWidget* m_window;
    Workbench& m_workbench;
};

} // namespace pb::views
