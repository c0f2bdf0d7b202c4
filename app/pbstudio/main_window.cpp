// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/main_window.h"

#include "views/engineering/bus_view.h"
#include "views/engineering/catalog_panel.h"
#include "views/engineering/compiled_panels.h"
#include "views/engineering/io_map_panel.h"
#include "views/engineering/properties_panel.h"
#include "views/engineering/start_page.h"
#include "views/firmware/upgrade_wizard.h"
#include "views/online/board_panels.h"
#include "views/online/connect_dialog.h"
#include "views/online/inspection_panels.h"
#include "views/online/io_panel.h"
#include "views/online/log_panels.h"
#include "views/online/online_commands.h"
#include "views/online/remembered_downloads.h"
#include "views/online/simulator_panel.h"
#include "views/online/station_panels.h"
#include "views/online/status_line.h"
#include "views/parts/dialogs.h"
#include "views/parts/preferences.h"
#include "views/profinet/workspaces.h"
#include "views/take_over/wizard.h"
#include "views/trends/trend_panel.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QScreen>
#include <QStackedWidget>
#include <QToolBar>

namespace pb::app {

using namespace views;

MainWindow::MainWindow(Workbench& workbench, Handler rebuild)
    : m_workbench(workbench), m_rebuild(std::move(rebuild)), m_files(new FileCommands(this, workbench)),
      m_pages(new QStackedWidget), m_workspace(new QMainWindow), m_toolBar(addToolBar(Tr::tr("Toolbar"))) {
    Document& document = workbench.document;
    Session& session = workbench.session;
    m_toolBar->setMovable(false);
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toolBar->setIconSize({20, 20});
    m_pages->addWidget(new StartPage(
        *m_files, [this] { showConnectDialog(this, m_workbench); },
        [this] { showTakeOverWizard(this, m_workbench, *m_files); }));
    m_pages->addWidget(m_workspace);
    setCentralWidget(m_pages);
    buildWorkspace();
    buildFileMenu();
    buildEditMenu();
    buildViewMenu();
    buildOnlineMenu();
    buildToolMenus();
    fillStatusBar(statusBar(), session);
    connect(&document, &Document::changed, this, &MainWindow::showPage);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showPage);
    connect(&session, &Session::stateChanged, this, &MainWindow::showPage);
    connect(&document, &Document::replaced, this, [this] {
        m_viewsRecording = false;
        m_tabs->setCurrentIndex(0);
    });
    connect(&document, &Document::revealRequested, this, [this] {
        showPanel("properties");
        m_properties->reveal();
    });
    connect(&session, &Session::failed, this, [this](const QString& message) { showError(this, message); });
    connect(&session, &Session::remarked, this, [this](const QString& message) { showMessage(this, message); });
    connect(&session, &Session::metController, this,
            [this](const QString& message) { offerStartWithController(this, m_workbench, message); });
    connect(&workbench.recovery, &Recovery::failed, this, [this](const QString& message) { showError(this, message); });
    connect(&session, &Session::foundBootFirmware, this, [this] { offerToRepeatUpgrade(this, m_workbench.session); });
    if (!restoreGeometry(Preferences().value("window/geometry").toByteArray()))
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(0, 32)));
    resetLayout();
    m_workspace->restoreState(Preferences().value("window/layout").toByteArray());
    showPage();
}

QDockWidget* MainWindow::showPanel(const char* id) {
    m_docks[id]->show();
    m_docks[id]->raise();
    return m_docks[id];
}

void MainWindow::showRecording(const QString& path) {
    m_viewsRecording = true;
    showPage();
    m_tabs->setCurrentWidget(m_trends);
    m_trends->openRecording(path);
}

void MainWindow::addPanel(const char* id, const QString& title, QWidget* panel) {
    auto* dock = new QDockWidget(title, m_workspace);
    dock->setObjectName(id);
    dock->setWidget(panel);
    m_docks[id] = dock;
}

void MainWindow::buildWorkspace() {
    Document& document = m_workbench.document;
    Session& session = m_workbench.session;
    m_tabs = new QTabWidget;
    m_tabs->addTab(m_bus = new BusView(m_workbench), Tr::tr("Bus"));
    m_tabs->addTab(makeIoMapPanel(document), Tr::tr("I/O map"));
    m_tabs->addTab(makeFramePanel(document), Tr::tr("Frames"));
    m_tabs->addTab(makeLiveListPanel(m_workbench), Tr::tr("Live list"));
    m_tabs->addTab(new IoPanel(m_workbench), Tr::tr("I/O data"));
    m_tabs->addTab(m_trends = new TrendPanel(m_workbench), Tr::tr("Trends"));
    m_tabs->addTab(makeMasterPanel(m_workbench), Tr::tr("Master operation"));
    m_tabs->addTab(makeDevicePanel(m_workbench), Tr::tr("Device operation"));
    m_tabs->addTab(makeSystemLogPanel(session), Tr::tr("System log"));
    m_tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_workspace->setWindowFlags(Qt::Widget);
    m_workspace->setCentralWidget(column({makeBanner(session), makeRememberedOffer(m_workbench), m_tabs}));
    m_workspace->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addPanel("catalog", Tr::tr("Catalog"), new CatalogPanel(m_workbench));
    addPanel("simulator", Tr::tr("Simulator"), makeSimulatorPanel(m_workbench));
    addPanel("properties", Tr::tr("Properties"), m_properties = new PropertiesPanel(m_workbench));
    addPanel("events", Tr::tr("Events"), makeEventPanel(session));
    addPanel("traffic", Tr::tr("Traffic"), makeTrafficPanel(session));
    addPanel("registers", Tr::tr("Registers"), makeRegisterPanel(session));
    addPanel("problems", Tr::tr("Problems"), makeProblemPanel(document));
}

void MainWindow::resetLayout() {
    const auto stack = [this](Qt::DockWidgetArea area, std::initializer_list<const char*> ids) {
        QDockWidget* first = m_docks[*ids.begin()];
        for (const char* id : ids) {
            m_docks[id]->setFloating(false);
            m_workspace->addDockWidget(area, m_docks[id]);
            m_docks[id]->show();
            if (m_docks[id] != first)
                m_workspace->tabifyDockWidget(first, m_docks[id]);
        }
        first->raise();
    };
    stack(Qt::RightDockWidgetArea, {"catalog", "simulator"});
    stack(Qt::BottomDockWidgetArea, {"properties", "events", "traffic", "registers"});
    stack(Qt::BottomDockWidgetArea, {"problems"});
    m_workspace->resizeDocks({m_docks["catalog"], m_docks["properties"], m_docks["problems"]},
                             {280, width() * 58 / 100, width() * 21 / 100}, Qt::Horizontal);
    m_workspace->resizeDocks({m_docks["properties"]}, {height() * 42 / 100}, Qt::Vertical);
}

void MainWindow::showPage() {
    const Document& document = m_workbench.document;
    const bool connected = m_workbench.session.isConnected();
    m_pages->setCurrentIndex(document.isOpen() || connected || m_viewsRecording ? 1 : 0);
    setWindowTitle(document.isOpen() ? document.title() + u"[*]"_s : QString());
    setWindowModified(document.isOpen() && document.isModified());
    for (QAction* action : m_projectActions)
        action->setEnabled(document.isOpen());
    for (QAction* action : m_onlineActions)
        action->setEnabled(connected);
}

void MainWindow::openPath(const QString& path) {
    if (path.endsWith(u".pbplan", Qt::CaseInsensitive)) {
        openRbcmPlanner(path);
    } else if (path.endsWith(u".pbpn", Qt::CaseInsensitive)) {
        openGsdmlGenerator(path);
    } else if (path.endsWith(u".pbrec", Qt::CaseInsensitive)) {
        showRecording(path);
    } else {
        m_files->openProject(path);
    }
}

void MainWindow::saveLayout() {
    Preferences().setValue("window/geometry", saveGeometry());
    Preferences().setValue("window/layout", m_workspace->saveState());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitCellEditor();
    if (!m_mayClose && (m_workbench.document.isModified() || m_workbench.session.isBusy())) {
        event->ignore();
        m_files->whenFree([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    saveLayout();
    m_workbench.session.disconnect(this);
    m_workbench.session.disconnectLink();
}

} // namespace pb::app
