// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/main_window.h"

#include "views/channels/loop_panel.h"
#include "views/channels/watch_panel.h"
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
#include "views/online/station_overview.h"
#include "views/online/station_panels.h"
#include "views/online/status_line.h"
#include "views/online/writing_bar.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/preferences.h"
#include "views/profinet/workspaces.h"
#include "views/take_over/wizard.h"
#include "views/trends/trend_panel.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QLayout>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace pb::app {

using namespace views;

namespace {

QWidget* makeBanners(Workbench& workbench) {
    QWidget* banners =
        column({makePulseStrip(workbench.writing), makeBanner(workbench.session), makeRememberedOffer(workbench)});
    banners->layout()->setSpacing(0);
    return banners;
}

} // namespace

MainWindow::MainWindow(Workbench& workbench, Handler rebuild)
    : m_workbench(workbench), m_rebuild(std::move(rebuild)), m_files(new FileCommands(this, workbench)),
      m_pages(new QStackedWidget), m_workspaces(new Workspaces(makeBanners(workbench))),
      m_toolBar(addToolBar(Tr::tr("Toolbar"))) {
    Document& document = workbench.document;
    Session& session = workbench.session;
    m_toolBar->setMovable(false);
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_toolBar->setIconSize({20, 20});
    m_pages->addWidget(new StartPage(
        *m_files, [this] { showConnectDialog(this, m_workbench); },
        [this] { showTakeOverWizard(this, m_workbench, *m_files); }));
    m_pages->addWidget(m_workspaces);
    setCentralWidget(m_pages);
    buildWorkspace();
    buildFileMenu();
    buildEditMenu();
    buildViewMenu();
    buildOnlineMenu();
    buildToolMenus();
    fillStatusBar(statusBar(), workbench);
    listen(&document, &Document::changed, this, &MainWindow::showPage);
    listen(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showPage);
    listen(&session, &Session::stateChanged, this, &MainWindow::showPage);
    connectWorkspaces();
    connectMessages();
    if (!restoreGeometry(Preferences().value("window/geometry").toByteArray()))
        resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(0, 32)));
    m_workspaces->restoreLayouts();
    showPage();
}

void MainWindow::connectWorkspaces() {
    Document& document = m_workbench.document;
    Session& session = m_workbench.session;
    const auto commission = [this] { m_workspaces->showPage(m_stationPage); };
    statusBar()->addPermanentWidget(makeRunningCount(m_workbench, commission));
    QPushButton* offer = button(Tr::tr("Go to Commission"), [this] { m_workspaces->switchTo(Workspace::Commission); });
    offer->setMaximumHeight(offer->fontMetrics().height() + 8);
    statusBar()->addPermanentWidget(offer);
    const auto showWhatIsFilled = [=, this, &document, &session] {
        offer->setVisible(session.isConnected() && m_workspaces->current() == Workspace::Engineer);
        m_workspaces->setFilled("problems", !document.configuration()->problems.empty());
        m_workspaces->setFilled("events", !session.events().empty());
        m_workspaces->setFilled("simulator", session.simulator() != nullptr);
    };
    listen(&document, &Document::changed, this, showWhatIsFilled);
    listen(&session, &Session::stateChanged, this, showWhatIsFilled);
    listen(&session, &Session::eventsChanged, this, showWhatIsFilled);
    listen(m_workspaces, &Workspaces::switched, this, showWhatIsFilled);
    showWhatIsFilled();
    listen(m_workspaces, &Workspaces::roomNeeded, m_trends, &TrendPanel::leaveWholeWindow);
    listen(m_workspaces, &Workspaces::switched, this, [this] {
        if (m_workbench.writing.isEnabled())
            disableWritingAndOfferRestore(this, m_workbench);
    });
    listen(&session, &Session::wentOnline, this, [this, &document] {
        if (!document.isOpen())
            m_workspaces->switchTo(Workspace::Commission);
    });
    listen(&document, &Document::replaced, this, [this] {
        m_viewsRecording = false;
        m_workspaces->showPage(m_busPage);
    });
    listen(&document, &Document::revealRequested, this, &MainWindow::reveal);
    listen(&m_workbench.loopProgress, &LoopProgress::failed, this,
           [this](const QString& message) { showError(this, message); });
    listen(&document, &Document::trendRequested, this, [this] { m_workspaces->showPage(m_trends); });
}

void MainWindow::connectMessages() {
    Session& session = m_workbench.session;
    listen(&session, &Session::failed, this, [this](const QString& message) { showError(this, message); });
    listen(&session, &Session::remarked, this, [this](const QString& message) { showMessage(this, message); });
    offerUpgradeInBootFirmware(this, session);
    listen(&m_workbench.recovery, &Recovery::failed, this,
           [this](const QString& message) { showError(this, message); });
    listen(&m_workbench.writing, &Writing::endedByIdling, this,
           [this] { guarded(this, [this] { disableWritingAndOfferRestore(this, m_workbench); }); });
}

void MainWindow::reveal() {
    const board::SnapshotPtr& snapshot = m_workbench.session.snapshot();
    const int address = m_workbench.document.selectedAddress();
    if (m_workspaces->current() == Workspace::Commission && snapshot && address >= 0 && snapshot->isListed(address)) {
        m_workspaces->showPage(m_stationPage);
        return;
    }
    m_workspaces->showPage(m_busPage);
    m_properties->reveal();
}

void MainWindow::showRecording(const QString& path) {
    m_viewsRecording = true;
    showPage();
    m_workspaces->showPage(m_trends);
    m_trends->openRecording(path);
}

void MainWindow::buildWorkspace() {
    using enum Workspace;
    using enum Workspaces::Shown;
    Workbench& workbench = m_workbench;
    Document& document = workbench.document;
    Session& session = workbench.session;
    m_bus = new BusView(workbench);
    m_properties = new PropertiesPanel(workbench);
    m_busPage = split({{m_bus, 1}, {m_properties, 4}}, Qt::Vertical);
    m_busPage->setFocusProxy(m_bus);
    m_stationPage = deferred([&] { return makeStationPage(workbench); });
    m_trends = new TrendPanel(workbench, [this](bool on) { m_workspaces->giveWholeWindow(on); });
    for (const Workspaces::Page& page : std::initializer_list<Workspaces::Page>{
             {Engineer, Tr::tr("Bus"), m_busPage},
             {Engineer, Tr::tr("I/O map"), makeIoMapPanel(document)},
             {Engineer, Tr::tr("Frames"), makeFramePanel(document)},
             {Commission, Tr::tr("Station"), m_stationPage},
             {Commission, Tr::tr("Watch table"), deferred([&] { return makeWatchPanel(workbench); })},
             {Commission, Tr::tr("Loop check"), deferred([&] { return new LoopPanel(workbench); })},
             {Commission, Tr::tr("Trends"), m_trends},
             {Commission, Tr::tr("Live list"), deferred([&] { return makeLiveListPanel(workbench); })},
             {Commission, Tr::tr("Master operation"), deferred([&] { return makeMasterPanel(workbench); })},
             {Commission, Tr::tr("Device operation"), deferred([&] { return makeDevicePanel(workbench); })},
             {Commission, Tr::tr("System log"), deferred([&] { return makeSystemLogPanel(session); })}})
        m_workspaces->addPage(page);
    for (const Workspaces::Dock& dock : std::initializer_list<Workspaces::Dock>{
             {"catalog", Tr::tr("Catalog"), new CatalogPanel(workbench), Qt::RightDockWidgetArea, Engineer, Always},
             {"problems", Tr::tr("Problems"), makeProblemPanel(document), Qt::RightDockWidgetArea, Engineer,
              WhenFilled},
             {"stations", Tr::tr("Stations"), makeStationOverview(workbench), Qt::LeftDockWidgetArea, Commission,
              Always},
             {"events", Tr::tr("Events"), makeEventPanel(session), Qt::BottomDockWidgetArea, Commission, WhenFilled},
             {"simulator", Tr::tr("Simulator"), makeSimulatorPanel(workbench), Qt::BottomDockWidgetArea, Commission,
              WhenFilled},
             {"traffic", Tr::tr("Traffic"), makeTrafficPanel(session), Qt::BottomDockWidgetArea},
             {"registers", Tr::tr("Registers"), makeRegisterPanel(session), Qt::BottomDockWidgetArea}})
        m_workspaces->addPanel(dock);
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

void MainWindow::saveLayout() {
    Preferences().setValue("window/geometry", saveGeometry());
    m_workspaces->saveLayouts();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitCellEditor();
    const bool leavesOutputs = m_workbench.session.isConnected() && !m_workbench.writing.changedStations().empty();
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
