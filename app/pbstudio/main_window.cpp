// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/main_window.h"

#include "online/history/recording.h"
#include "project/edits.h"
#include "views/bus/bus_page.h"
#include "views/catalog/catalog_panel.h"
#include "views/catalog/module_catalog.h"
#include "views/channels/loop_panel.h"
#include "views/channels/watch_panel.h"
#include "views/engineering/compiled_panels.h"
#include "views/engineering/io_map_panel.h"
#include "views/engineering/settings_pages.h"
#include "views/firmware/upgrade_wizard.h"
#include "views/frame/project_tree.h"
#include "views/frame/start_page.h"
#include "views/frame/status_line.h"
#include "views/online/board_panels.h"
#include "views/online/connect_dialog.h"
#include "views/online/log_panels.h"
#include "views/online/overview_page.h"
#include "views/online/remembered_downloads.h"
#include "views/online/writing_controls.h"
#include "views/parts/dialogs.h"
#include "views/parts/preferences.h"
#include "views/profinet/workspaces.h"
#include "views/station/station_page.h"
#include "views/take_over/wizard.h"
#include "views/trends/trend_panel.h"

#include <QCloseEvent>
#include <QLayout>
#include <QScreen>
#include <QStatusBar>

namespace pb::app {

using namespace views;

MainWindow::MainWindow(Workbench& workbench, Requests requests)
    : m_workbench(workbench), m_requests(std::move(requests)), m_files(new FileCommands(this, workbench)) {
    Document& document = workbench.document;
    Session& session = workbench.session;
    setContextMenuPolicy(Qt::NoContextMenu); // Qt's would hide the toolbar, and with it "Stop outputs".
    buildFileMenu();
    buildEditMenu();
    buildViewMenu();
    buildOnlineMenu();
    buildToolMenus();
    buildToolBar();
    m_startOrWork->addWidget(new StartPage(
        *m_files, [this] { showConnectDialog(this, m_workbench); },
        [this] { showTakeOverWizard(this, m_workbench, *m_files); }));
    setCentralWidget(m_startOrWork);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(makeStatusLine(workbench), 1);

    listen(&document, &Document::replaced, this, [this] { m_viewsRecording = false; });
    listen(&document, &Document::changed, this, &MainWindow::showState);
    listen(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showState);
    listen(&session, &Session::stateChanged, this, &MainWindow::showState);
    listen(&session, &Session::wentOnline, this, [this, &document] {
        if (!document.isOpen())
            m_workbench.navigator.go(Page::Overview);
    });
    connectMessages();

    if (!restoreGeometry(Preferences().value("window/geometry").toByteArray()))
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(0, 32)));
    m_viewsRecording = workbench.trends.shownRecording != nullptr;
    showState();
}

QWidget* MainWindow::makeWorkArea() {
    Workbench& workbench = m_workbench;
    m_tree = makeProjectTree(workbench, m_stationActions);
    m_pages = new PageHost(workbench.navigator, this);
    addPages();
    QWidget* pages =
        column({makePulseStrip(workbench.writing), makeBanner(workbench), makeRememberedOffer(workbench), m_pages});
    pages->layout()->setSpacing(0);
    m_bottom = new BottomPanel(workbench, pages);
    m_catalogs = new QStackedWidget;
    m_catalogs->addWidget(deferred([&] { return new CatalogPanel(workbench); }));
    m_catalogs->addWidget(deferred([&] { return makeModuleCatalog(workbench.document); }));
    m_catalogs->setMinimumWidth(200);

    m_columns = new QSplitter;
    m_columns->setChildrenCollapsible(false);
    for (QWidget* part : Widgets{m_tree, m_bottom, m_catalogs})
        m_columns->addWidget(part);
    m_columns->setStretchFactor(1, 1);
    if (!m_columns->restoreState(Preferences().value("window/columns").toByteArray()))
        resetLayout();
    listen(&workbench.navigator, &Navigator::moved, this, &MainWindow::showCatalog);
    listen(&workbench.document, &Document::revealRequested, this, [this] {
        const project::Slave* slave = m_workbench.document.slave();
        if (slave && std::ssize(slave->slots) <= project::fixedSlotCount(slave->device()))
            m_catalogs->currentWidget()->setFocus(); // It needs modules next.
    });
    m_pages->showCurrent();
    return m_columns;
}

void MainWindow::addPages() {
    using enum Page;
    Workbench& workbench = m_workbench;
    Document& document = workbench.document;
    constexpr auto alsoApart = PageHost::Placing::AlsoApart;
    m_pages->addPage(Bus, [&] { return makeBusPage(workbench, m_stationActions); });
    m_pages->addPage(Master, [&] { return whileProjectIsOpen(workbench, makeMasterPage(document)); });
    m_pages->addPage(
        Station, [&] { return makeStationPage(workbench); }, PageHost::Placing::HereOnly, PageHost::Title::ItsOwn);
    m_pages->addPage(IoMap, [&] { return makeIoMapPanel(document); });
    m_pages->addPage(Frames, [&] { return makeFramePanel(document); });
    m_pages->addPage(Overview, [&] { return makeOverviewPage(workbench); });
    m_pages->addPage(
        WatchTable, [&] { return makeWatchPanel(workbench); }, alsoApart);
    m_pages->addPage(
        LoopCheck, [&] { return new LoopPanel(workbench); }, alsoApart);
    m_pages->addPage(
        Trends, [&] { return new TrendPanel(workbench, [this](bool isOn) { giveWholeWindow(isOn); }); }, alsoApart);
    m_pages->addPage(Gateway, [&] { return makeGatewayPage(workbench, m_gatewayActions); });
    m_pages->addPage(SystemLog, [&] { return makeSystemLogPanel(workbench.session); });
}

/// Only on the pages that can take something from it.
void MainWindow::showCatalog() {
    const Navigator& navigator = m_workbench.navigator;
    const project::Slave* slave = m_workbench.document.slave();
    const bool takesDevices =
        navigator.page() == Page::Bus && navigator.busTab() <= BusTab::Stations && m_workbench.document.isOpen();
    const bool takesModules = navigator.page() == Page::Station && navigator.stationTab() == StationTab::Modules &&
                              slave &&
                              (slave->device().modular || slave->device().modules.size() > 1 || slave->slots.empty());
    m_catalogs->setCurrentIndex(takesModules ? 1 : 0);
    m_catalogs->setVisible((takesDevices || takesModules) && !m_isWhole);
}

void MainWindow::giveWholeWindow(bool isOn) {
    m_isWhole = isOn;
    m_tree->setHidden(isOn);
    m_bottom->hideLowerPart(isOn);
    showCatalog();
}

void MainWindow::resetLayout() {
    const int letter = fontMetrics().averageCharWidth();
    const int tree = 32 * letter, catalog = 40 * letter;
    m_pages->gather();
    m_columns->setSizes({tree, std::max(width() - tree - catalog, tree), catalog});
}

void MainWindow::connectMessages() {
    Session& session = m_workbench.session;
    listen(&session, &Session::failed, this, [this](const QString& message) { showError(this, message); });
    listen(&session, &Session::remarked, this, [this](const QString& message) { showMessage(this, message); });
    listen(&m_workbench.loopProgress, &LoopProgress::failed, this,
           [this](const QString& message) { showError(this, message); });
    offerUpgradeInBootFirmware(this, session);
    listen(&m_workbench.recovery, &Recovery::failed, this,
           [this](const QString& message) { showError(this, message); });
    listen(&m_workbench.writing, &Writing::endedByIdling, this,
           [this] { guarded(this, [this] { disableWritingAndOfferRestore(this, m_workbench); }); });
}

void MainWindow::showRecording(const QString& path) {
    openRecording(this, m_workbench.trends, path, [this] {
        m_viewsRecording = true;
        showState();
        m_workbench.navigator.go(Page::Trends);
    });
}

void MainWindow::showState() {
    const Document& document = m_workbench.document;
    const bool connected = m_workbench.session.isConnected();
    const bool isWorking = document.isOpen() || connected || m_viewsRecording;
    if (isWorking && !m_columns)
        m_startOrWork->addWidget(makeWorkArea()); // Not before, so that the start page comes sooner.
    m_startOrWork->setCurrentIndex(isWorking ? 1 : 0);
    if (m_columns)
        showCatalog();
    if (m_columns && !isWorking)
        m_pages->gather();
    setWindowTitle(document.isOpen() ? document.title() + u"[*]"_s : QString());
    setWindowModified(document.isOpen() && document.isModified());
    for (QAction* action : m_pageActions)
        action->setEnabled(isWorking);
    for (QAction* action : m_projectActions)
        action->setEnabled(document.isOpen());
    for (QAction* action : m_onlineActions)
        action->setEnabled(connected);
    if (connected && m_workbench.session.isReadOnly())
        for (QAction* action : m_writingActions)
            action->setEnabled(false);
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

void MainWindow::arrangeLike(const MainWindow& former) {
    if (m_pages && former.m_pages)
        m_pages->arrangeLike(*former.m_pages);
}

void MainWindow::saveLayout() {
    Preferences().setValue("window/geometry", saveGeometry());
    if (m_columns && !m_isWhole)
        Preferences().setValue("window/columns", m_columns->saveState());
}

void MainWindow::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::BackButton)
        m_workbench.navigator.back();
    if (event->button() == Qt::ForwardButton)
        m_workbench.navigator.forward();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitCellEditor();
    const bool leavesOutputs = m_workbench.session.isConnected() && (!m_workbench.writing.changedStations().empty() ||
                                                                     !m_workbench.writing.startedDrives().empty());
    const bool leavesWork = m_workbench.document.isModified() || !m_workbench.document.leavingWarning.isEmpty();
    if (!m_mayClose && (leavesWork || !m_workbench.session.isIdle() || leavesOutputs)) {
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
