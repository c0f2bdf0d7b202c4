// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/main_window.h"
#include "outcome/brand.h"
#include "translations/language.h"
#include "views/bus/slave_commands.h"
#include "views/catalog/catalog_commands.h"
#include "views/engineering/diagnosis_decoder.h"
#include "views/firmware/pack_dialog.h"
#include "views/firmware/series_dialog.h"
#include "views/firmware/upgrade_wizard.h"
#include "views/frame/gateway_button.h"
#include "views/online/address_dialogs.h"
#include "views/online/comparison_dialog.h"
#include "views/online/connect_dialog.h"
#include "views/online/gateway_check_dialog.h"
#include "views/online/gateways_dialog.h"
#include "views/online/online_commands.h"
#include "views/online/remembered_downloads.h"
#include "views/online/report_commands.h"
#include "views/online/writing_controls.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/manual.h"
#include "views/parts/preferences.h"
#include "views/parts/theme.h"
#include "views/profinet/workspaces.h"
#include "views/take_over/slave_dialogs.h"
#include "views/take_over/wizard.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace pb::app {

using namespace views;

namespace {

/// A submenu whose choice is kept as a setting.
void addSettingMenu(QMenu* parent, const QString& title, const char* setting, const Choices& choices,
                    const Handler& onChange) {
    QMenu* menu = parent->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const Choice& choice : choices) {
        QAction* action = group->addAction(menu->addAction(choice.label, menu, [=] {
            Preferences().setValue(setting, choice.key);
            onChange();
        }));
        action->setCheckable(true);
        action->setChecked(Preferences().value(setting, u"auto"_s) == choice.key);
    }
}

} // namespace

QAction* MainWindow::addCommand(QMenu* menu, const QString& text, Handler handler, const QKeySequence& shortcut,
                                const QString& iconName) {
    QAction* action = makeAction(this, text, std::move(handler), shortcut, iconName);
    menu->addAction(action);
    if (!iconName.isEmpty())
        m_tools.icons << action;
    return action;
}

void MainWindow::buildFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    addCommand(
        menu, Tr::tr("New"), [this] { m_files->newProject(); }, QKeySequence::New, u"new"_s);
    addCommand(menu, Tr::tr("New window"), m_requests.newWindow, Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    addCommand(
        menu, Tr::tr("Open…"), [this] { m_files->chooseProject(); }, QKeySequence::Open, u"open"_s);
    QMenu* recent = menu->addMenu(Tr::tr("Recent projects"));
    listen(recent, &QMenu::aboutToShow, this, [this, recent] { m_files->fillRecentMenu(recent); });
    addCommand(menu, Tr::tr("Open the demo plant"), [this] { m_files->openDemo(); });
    addCommand(menu, Tr::tr("Import an existing plant…"), [this] { showTakeOverWizard(this, m_workbench, *m_files); });
    addCommand(menu, Tr::tr("Open recording…"), [this] {
        chooseFile(this, Tr::tr("Recording"), fileFilter(Tr::tr("Recording"), u"*.pbrec"_s),
                   [this](const QString& path) { showRecording(path); });
    });
    m_projectActions << addCommand(
                            menu, Tr::tr("Save"), [this] { m_files->save(); }, QKeySequence::Save, u"save"_s)
                     << addCommand(
                            menu, Tr::tr("Save as…"), [this] { m_files->saveAs(); }, QKeySequence::SaveAs)
                     << addCommand(menu, Tr::tr("Reload"), [this] { m_files->reload(); })
                     << addCommand(menu, Tr::tr("Compare with a project…"), [this] { m_files->compareWithFile(); });
    addCommand(
        menu, Tr::tr("Close project"), [this] { m_files->closeProject(); }, QKeySequence::Close);
    menu->addSeparator();
    menu->addActions(makeCatalogActions(this, m_workbench));
    menu->addSeparator();
    addCommand(
        menu, Tr::tr("Quit"), [this] { close(); }, Qt::CTRL | Qt::Key_Q);
    m_tools.icons << nullptr;
}

void MainWindow::buildEditMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Edit"));
    QUndoStack& stack = m_workbench.document.undoStack();
    const auto addStep = [&](QAction* action, const QString& name, const QString& iconName,
                             const QKeySequence& shortcut) {
        action->setIcon(icon(iconName));
        action->setIconText(name);
        action->setShortcut(shortcut);
        menu->addAction(action);
        m_tools.icons << action;
    };
    QAction* undo = stack.createUndoAction(this, Tr::tr("Undo"));
    // The change may be on a page that is not in sight.
    listen(undo, &QAction::triggered, this,
           [this, &stack] { m_workbench.session.announce(Tr::tr("Undone: %1", stack.redoText())); });
    addStep(undo, Tr::tr("Undo"), u"undo"_s, QKeySequence::Undo);
    addStep(stack.createRedoAction(this, Tr::tr("Redo")), Tr::tr("Redo"), u"redo"_s, QKeySequence::Redo);
    menu->addSeparator();
    m_stationActions = makeSlaveActions(this, m_workbench) + makeStationActions(this, m_workbench);
    menu->addActions(m_stationActions);
    menu->addSeparator();
    addCommand(menu, Tr::tr("Left out by the import…"), [this] { showLeftOutDialog(this, m_workbench.document); });
    m_pageActions << addCommand(
        menu, Tr::tr("Find station or tag"), [this] { m_tree->setFocus(Qt::ShortcutFocusReason); }, QKeySequence::Find);
    m_tools.icons << nullptr;
}

void MainWindow::buildViewMenu() {
    using enum Page;
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    Navigator& navigator = m_workbench.navigator;
    QAction* back = addCommand(
        menu, Tr::tr("Back"), [&navigator] { navigator.back(); }, Qt::ALT | Qt::Key_Left, u"back"_s);
    QAction* forward = addCommand(
        menu, Tr::tr("Forward"), [&navigator] { navigator.forward(); }, Qt::ALT | Qt::Key_Right, u"forward"_s);
    const auto enableSteps = [=, &navigator] {
        back->setEnabled(navigator.canGoBack());
        forward->setEnabled(navigator.canGoForward());
    };
    listen(&navigator, &Navigator::moved, this, enableSteps);
    enableSteps();
    menu->addSeparator();

    const auto addPlace = [this](QMenu* parent, const QString& title, const Handler& go,
                                 const QKeySequence& shortcut = {}) {
        m_pageActions << addCommand(
            parent, title,
            [this, go] {
                go();
                m_pages->focusCurrent();
            },
            shortcut);
    };
    int key = Qt::Key_1;
    for (const Page page : {Bus, Master, IoMap, Overview, WatchTable, LoopCheck, Trends, Gateway, SystemLog, Frames})
        addPlace(
            menu, titleOf(page), [&navigator, page] { navigator.go(page); },
            key <= Qt::Key_9 ? Qt::CTRL | Qt::Key(key++) : QKeySequence());
    QMenu* station = menu->addMenu(Tr::tr("Selected station"));
    for (int tab = 0; tab <= int(StationTab::Instrument); ++tab)
        addPlace(station, titleOf(StationTab(tab)), [&navigator, tab] { navigator.go(StationTab(tab)); });
    menu->addSeparator();
    for (int tab = 0; tab <= int(BottomTab::Registers); ++tab)
        m_pageActions << addCommand(
            menu, titleOf(BottomTab(tab)), [this, tab] { m_bottom->open(BottomTab(tab)); },
            Qt::ALT | Qt::Key(Qt::Key_1 + tab));
    const auto focusCatalog = [this, &navigator] {
        if (m_catalogs->isHidden())
            navigator.go(BusTab::Drawing);
        m_catalogs->currentWidget()->setFocus(Qt::ShortcutFocusReason);
    };
    m_pageActions << addCommand(menu, Tr::tr("Catalog"), focusCatalog, Qt::CTRL | Qt::Key_L)
                  << addCommand(menu, Tr::tr("Reset the layout"), [this] { resetLayout(); });
    menu->addSeparator();
    addSettingMenu(menu, u"Language / 语言"_s, "language", languageChoices(), m_requests.rebuild);
    addSettingMenu(menu, Tr::tr("Colours"), "theme", themeChoices(), m_requests.rebuild);
}

void MainWindow::buildOnlineMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Online"));
    Session& session = m_workbench.session;
    const auto compile = [this, &session] {
        const board::Configuration& configuration = *m_workbench.document.configuration();
        if (!configuration.problems.empty())
            m_bottom->open(BottomTab::Problems);
        session.announce(hasErrors(configuration.problems)
                             ? Tr::tr("The project has errors.")
                             : Tr::tr("Compiled: %n slaves. Input bytes: %1, output bytes: %2.", nullptr,
                                      configuration.slaves.size(), configuration.inputImageBytes,
                                      configuration.outputImageBytes));
    };
    const auto afterLeaving = [this](const Handler& then) {
        return [this, then] { disableWritingAndOfferRestore(this, m_workbench, then); };
    };
    m_tools.compile = addCommand(menu, Tr::tr("Compile"), compile, Qt::Key_F7);
    m_tools.download = addCommand(
        menu, Tr::tr("Compile and download"), [this] { compileAndDownload(this, m_workbench); }, Qt::Key_F5);
    m_tools.download->setIconText(Tr::tr("Download…"));
    m_projectActions << m_tools.compile << m_tools.download
                     << addCommand(menu, Tr::tr("Simulate this project"),
                                   afterLeaving([this] { simulateProject(this, m_workbench); }), Qt::CTRL | Qt::Key_F5);
    menu->addSeparator();
    m_tools.connect = addCommand(menu, Tr::tr("Connect…"),
                                 afterLeaving([this] { showConnectDialog(this, m_workbench); }), Qt::CTRL | Qt::Key_K);
    m_tools.disconnect = addCommand(
        menu, Tr::tr("Disconnect"), [this] { m_files->whenIdle([this] { m_workbench.session.disconnectLink(); }); },
        Qt::CTRL | Qt::SHIFT | Qt::Key_K);
    addCommand(menu, Tr::tr("Gateways…"), [this, &session] { showGatewaysDialog(this, session); });
    menu->addSeparator();
    m_tools.run = addCommand(
        menu, Tr::tr("Run"), [this, &session] { requestMode(this, session, board::Mode::Operate); }, Qt::Key_F9);
    m_tools.stop = addCommand(
        menu, Tr::tr("Stop outputs"), [this, &session] { requestStop(this, session); }, Qt::SHIFT | Qt::Key_F9);
    menu->addSeparator();
    m_onlineActions << m_tools.disconnect << addCommand(menu, Tr::tr("Compare with the board…"), [this] {
        showComparison(this, m_workbench);
    });
    m_writingActions << m_tools.run << m_tools.stop
                     << addCommand(menu, Tr::tr("The board runs this project…"),
                                   [this] { askToConfirmLayout(this, m_workbench); })
                     << addCommand(menu, Tr::tr("Set slave address…"), [this] { showAddressDialog(this, m_workbench); })
                     << addCommand(menu, Tr::tr("Inventory…"), [this, &session] { showInventory(this, session); });
    QMenu* report = menu->addMenu(Tr::tr("Bus report"));
    m_onlineActions << report->menuAction();
    for (const QString& format : {u"HTML"_s, u"PDF"_s, u"CSV"_s, u"JSON"_s})
        addCommand(report, format + u'…', [this, format] { saveBusReport(this, m_workbench, format.toLower()); });
    menu->addSeparator();
    addGatewayCommands(menu);
    m_onlineActions << m_writingActions;
    m_writingActions << m_tools.download;
}

/// These are on the Gateway page too.
void MainWindow::addGatewayCommands(QMenu* menu) {
    Session& session = m_workbench.session;
    const auto add = [&](const QString& text, const QString& purpose, Handler handler) {
        m_gatewayActions << addCommand(menu, text, std::move(handler));
        m_gatewayActions.back()->setWhatsThis(purpose);
        return m_gatewayActions.back();
    };
    m_onlineActions << add(Tr::tr("Name and network…"),
                           Tr::tr("The name, description and IP addresses that the gateway stores."),
                           [this, &session] { showGatewaySettings(this, session); })
                    << add(Tr::tr("Remembered downloads…"),
                           Tr::tr("The projects that this PC has downloaded to this board."),
                           [this] { showRememberedDownloads(this, m_workbench, *m_files); });
    m_writingActions << add(Tr::tr("Firmware upgrade…"), Tr::tr("Installs a firmware package. The plant stops for it."),
                            [this, &session] { UpgradeWizard::start(this, session); });
    add(Tr::tr("Check this gateway…"),
        Tr::tr("Finds out step by step where this gateway has its registers, and gives a verified gateway profile."),
        [this] { showGatewayCheck(this, m_workbench); });
    add(Tr::tr("Probe the gateway…"),
        Tr::tr("Compares the gateway profile with what the gateway answers. It only reads."),
        [this] { showProbe(this, m_workbench); });
}

void MainWindow::buildToolBar() {
    QWidget* icons = row({});
    icons->layout()->setSpacing(0);
    for (QAction* action : m_tools.icons) {
        if (!action) {
            static_cast<QBoxLayout*>(icons->layout())->addSpacing(spacing::normal);
            continue;
        }
        auto* tool = new QToolButton;
        tool->setDefaultAction(action);
        tool->setAutoRaise(true);
        tool->setIconSize({20, 20});
        icons->layout()->addWidget(tool);
    }
    QPushButton* download = buttonFor(m_tools.download);
    QPushButton* connecting = buttonFor(m_tools.connect);
    QWidget* online =
        row({buttonFor(m_tools.disconnect), buttonFor(m_tools.run), buttonFor(m_tools.stop, Look::Danger)});
    QWidget* writing = makeWritingButtons(m_workbench);
    QWidget* tools = row({icons, buttonFor(m_tools.compile), download, makeGatewayButton(m_workbench), connecting,
                          online, nullptr, writing});
    tools->setContentsMargins(spacing::tight, 2, spacing::tight, spacing::tight);
    tools->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto follow = [=, this] {
        const bool isConnected = m_workbench.session.isConnected();
        setLook(download, isConnected ? Look::Plain : Look::Primary);
        connecting->setHidden(isConnected);
        online->setVisible(isConnected);
        writing->setVisible(isConnected);
    };
    listen(&m_workbench.session, &Session::stateChanged, this, follow);
    follow();
    QToolBar* bar = addToolBar(Tr::tr("Toolbar"));
    bar->setMovable(false);
    bar->addWidget(tools);
}

void MainWindow::buildToolMenus() {
    QMenu* tools = menuBar()->addMenu(Tr::tr("&Tools"));
    addCommand(tools, Tr::tr("Decode a diagnosis…"), [this] { showDiagnosisDecoder(this, m_workbench.document); });
    addCommand(tools, Tr::tr("Make a firmware package…"),
               [this] { showPackDialog(this, m_workbench.document.loadProfile()); });
    addCommand(tools, Tr::tr("Upgrade several gateways…"), [this] { showSeriesDialog(this, m_workbench); });
    QMenu* profinet = tools->addMenu(u"PROFINET"_s);
    addCommand(profinet, Tr::tr("M1-PN-V20 host bench"), [] { openCardBench(); });
    addCommand(profinet, Tr::tr("GSDML generator"), [] { openGsdmlGenerator(); });
    addCommand(profinet, Tr::tr("RBCM planner"), [] { openRbcmPlanner(); });
    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    addCommand(
        help, Tr::tr("User manual"), [this] { showManual(this); }, QKeySequence::HelpContents);
    addCommand(help, Tr::tr("About"), [this] {
        showMessage(this,
                    QStringList{QApplication::applicationDisplayName() + u' ' + QApplication::applicationVersion(),
                                QString::fromUtf16(brand::vendor),
                                Tr::tr("Free software under the GNU GPL, version 3 or later, without any warranty. It "
                                       "has not been tested with a real gateway."),
                                Tr::tr("To report a problem with this program, write to %1.", supportPlace())}
                        .join(u"\n\n"));
    });
}

} // namespace pb::app
