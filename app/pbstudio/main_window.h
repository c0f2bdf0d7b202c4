// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/frame/bottom_panel.h"
#include "views/frame/file_commands.h"
#include "views/frame/page_host.h"

#include <QMainWindow>

namespace pb::app {

/// Wires the pages and commands together, and does nothing itself.
class MainWindow : public QMainWindow {
public:
    struct Requests {
        views::Handler rebuild;   ///< Language or colours have changed, so this window is to be replaced.
        views::Handler newWindow; ///< For a second project and gateway.
    };

    MainWindow(views::Workbench& workbench, Requests requests);

    /// A project, recording, plan or product, by its ending.
    void openPath(const QString& path);

    views::FileCommands& files() { return *m_files; }

    void saveLayout();
    /// For the window that takes over when language or colours change. It must be shown.
    void arrangeLike(const MainWindow& former);

protected:
    void closeEvent(QCloseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QWidget* makeWorkArea();
    void addPages();
    void connectMessages();
    void showRecording(const QString& path);
    void showState();
    void showCatalog();
    void giveWholeWindow(bool isOn);
    void resetLayout();

    // In menus.cpp.
    void buildFileMenu();
    void buildEditMenu();
    void buildViewMenu();
    void buildOnlineMenu();
    void addGatewayCommands(QMenu* menu);
    void buildToolMenus();
    void buildToolBar();
    QAction* addCommand(QMenu* menu, const QString& text, views::Handler handler, const QKeySequence& shortcut = {},
                        const QString& iconName = {});

    views::Workbench& m_workbench;
    Requests m_requests;
    views::FileCommands* m_files;
    QStackedWidget* m_startOrWork = new QStackedWidget;

    // These are made with the work area, when that is first shown.
    QSplitter* m_columns = nullptr;
    QWidget* m_tree = nullptr;
    views::PageHost* m_pages = nullptr;
    views::BottomPanel* m_bottom = nullptr;
    QStackedWidget* m_catalogs = nullptr;

    struct {
        QList<QAction*> icons; ///< Null for a gap.
        QAction *compile, *download, *connect, *disconnect, *run, *stop;
    } m_tools{};

    QList<QAction*> m_stationActions, m_gatewayActions;
    QList<QAction*> m_projectActions, m_onlineActions, m_pageActions;
    QList<QAction*> m_writingActions; ///< Of those lists, the ones that a read-only link forbids.
    bool m_viewsRecording = false, m_isWhole = false, m_mayClose = false;
};

} // namespace pb::app
