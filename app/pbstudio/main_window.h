// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/engineering/file_commands.h"
#include "views/parts/workspaces.h"

#include <QMainWindow>

class QStackedWidget;

namespace pb::views {
class PropertiesPanel;
class TrendPanel;
} // namespace pb::views

namespace pb::app {

/// Wires the panels and commands together, and does nothing itself.
class MainWindow : public QMainWindow {
public:
    /// `rebuild` is called when language or colours changed, and replaces this window.
    MainWindow(views::Workbench& workbench, views::Handler rebuild);

    /// A project, recording, plan or product, by its ending.
    void openPath(const QString& path);

    views::FileCommands& files() { return *m_files; }

    void saveLayout();

    views::Workspace workspace() const { return m_workspaces->current(); }

    void showWorkspace(views::Workspace workspace) { m_workspaces->switchTo(workspace); }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildWorkspace();
    void connectWorkspaces();
    void connectMessages();
    void reveal();
    void showRecording(const QString& path);
    void showPage();

    // In menus.cpp.
    void buildFileMenu();
    void buildEditMenu();
    void buildViewMenu();
    void buildOnlineMenu();
    void buildToolMenus();
    QAction* addCommand(QMenu* menu, const QString& text, views::Handler handler, const QKeySequence& shortcut = {},
                        const QString& toolIcon = {});

    views::Workbench& m_workbench;
    views::Handler m_rebuild;
    views::FileCommands* m_files;
    QStackedWidget* m_pages;
    views::Workspaces* m_workspaces;
    QToolBar* m_toolBar;
    QWidget *m_bus = nullptr, *m_busPage = nullptr, *m_stationPage = nullptr;
    views::PropertiesPanel* m_properties = nullptr;
    views::TrendPanel* m_trends = nullptr;
    QList<QAction*> m_projectActions, m_onlineActions;
    QList<QAction*> m_writingActions; ///< Of the two lists, those that a read-only link forbids.
    bool m_viewsRecording = false;
    bool m_mayClose = false;
};

} // namespace pb::app
