// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/main_window.h"
#include "outcome/brand.h"
#include "translations/language.h"
#include "views/engineering/catalog_commands.h"
#include "views/engineering/diagnosis_decoder.h"
#include "views/engineering/slave_commands.h"
#include "views/firmware/pack_dialog.h"
#include "views/firmware/series_dialog.h"
#include "views/firmware/upgrade_wizard.h"
#include "views/online/address_dialogs.h"
#include "views/online/connect_dialog.h"
#include "views/online/gateway_check_dialog.h"
#include "views/online/online_commands.h"
#include "views/online/remembered_downloads.h"
#include "views/online/report_commands.h"
#include "views/online/writing_bar.h"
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
#include <QDockWidget>
#include <QMenuBar>
#include <QToolBar>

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
                                const QString& toolIcon) {
    QAction* action = makeAction(this, text, std::move(handler), shortcut, toolIcon);
    menu->addAction(action);
    if (!toolIcon.isEmpty())
        m_toolBar->addAction(action);
    return action;
}

void MainWindow::buildFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    addCommand(
        menu, Tr::tr("New"), [this] { m_files->newProject(); }, QKeySequence::New, u"new"_s);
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
    m_toolBar->addSeparator();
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
        m_toolBar->addAction(action);
    };
    addStep(stack.createUndoAction(this, Tr::tr("Undo")), Tr::tr("Undo"), u"undo"_s, QKeySequence::Undo);
    addStep(stack.createRedoAction(this, Tr::tr("Redo")), Tr::tr("Redo"), u"redo"_s, QKeySequence::Redo);
    menu->addSeparator();
    menu->addActions(makeSlaveActions(m_bus, m_workbench));
    addCommand(menu, Tr::tr("Left out by the import…"), [this] { showLeftOutDialog(this, m_workbench.document); });
    menu->addActions(makeStationActions(m_bus, m_workbench));
    m_toolBar->addSeparator();
}

void MainWindow::buildViewMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    auto* workspaces = new QActionGroup(this);
    for (const auto& [workspace, title] :
         {std::pair{Workspace::Engineer, Tr::tr("Engineer")}, {Workspace::Commission, Tr::tr("Commission")}}) {
        QAction* action = workspaces->addAction(addCommand(
            menu, title, [this, wanted = workspace] { m_workspaces->switchTo(wanted); },
            Qt::CTRL | Qt::Key(Qt::Key_1 + int(workspace))));
        action->setCheckable(true);
        action->setChecked(workspace == m_workspaces->current());
        m_toolBar->addAction(action);
    }
    listen(m_workspaces, &Workspaces::switched, this,
           [=, this] { workspaces->actions()[int(m_workspaces->current())]->setChecked(true); });
    m_toolBar->addSeparator();
    menu->addSeparator();
    int number = 2;
    for (const Workspaces::Page& page : m_workspaces->pages()) {
        const QKeySequence shortcut = page.workspace == Workspace::Commission && number < 9
                                          ? Qt::CTRL | Qt::Key(Qt::Key_1 + number++)
                                          : QKeySequence();
        addCommand(
            menu, page.title,
            [this, widget = page.widget] {
                m_workspaces->showPage(widget);
                widget->setFocus();
            },
            shortcut);
    }
    menu->addSeparator();
    number = 0;
    for (const Workspaces::Dock& dock : m_workspaces->panels())
        addCommand(
            menu, dock.title,
            [this, dock] {
                m_workspaces->showPanel(dock.id);
                dock.widget->setFocus();
            },
            Qt::ALT | Qt::Key(Qt::Key_1 + number++));
    addCommand(menu, Tr::tr("Reset the layout"), [this] { m_workspaces->resetLayout(); });
    menu->addSeparator();
    addSettingMenu(menu, u"Language / 语言"_s, "language", languageChoices(), m_rebuild);
    addSettingMenu(menu, Tr::tr("Colours"), "theme", themeChoices(), m_rebuild);
}

void MainWindow::buildOnlineMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Online"));
    Session& session = m_workbench.session;
    m_projectActions << addCommand(
        menu, Tr::tr("Compile"),
        [this] {
            const board::Configuration& configuration = *m_workbench.document.configuration();
            if (!configuration.problems.empty())
                m_workspaces->showPanel("problems");
            m_workbench.session.announce(hasErrors(configuration.problems)
                                             ? Tr::tr("The project has errors.")
                                             : Tr::tr("Compiled: %1 slaves, %2 input and %3 output bytes.",
                                                      configuration.slaves.size(), configuration.inputImageBytes,
                                                      configuration.outputImageBytes));
        },
        Qt::Key_F7, u"compile"_s);
    m_writingActions << addCommand(
        menu, Tr::tr("Compile and download"), [this] { compileAndDownload(this, m_workbench); }, Qt::Key_F5,
        u"download"_s);
    m_projectActions << m_writingActions.back();
    const auto afterLeaving = [this](const Handler& then) {
        return [this, then] { disableWritingAndOfferRestore(this, m_workbench, then); };
    };
    m_projectActions << addCommand(menu, Tr::tr("Simulate this project"),
                                   afterLeaving([this] { simulateProject(this, m_workbench); }), Qt::CTRL | Qt::Key_F5);
    menu->addSeparator();
    m_toolBar->addSeparator();
    addCommand(menu, Tr::tr("Connect…"), afterLeaving([this] { showConnectDialog(this, m_workbench); }),
               Qt::CTRL | Qt::Key_K, u"connect"_s);
    const auto online = [&](const QString& text, Handler handler, const QKeySequence& shortcut = {},
                            const QString& toolIcon = {}) {
        m_onlineActions << addCommand(menu, text, std::move(handler), shortcut, toolIcon);
    };
    const auto writing = [&](const QString& text, Handler handler, const QKeySequence& shortcut = {},
                             const QString& toolIcon = {}) {
        online(text, std::move(handler), shortcut, toolIcon);
        m_writingActions << m_onlineActions.back();
    };
    online(
        Tr::tr("Disconnect"), [this] { m_files->whenIdle([this] { m_workbench.session.disconnectLink(); }); },
        Qt::CTRL | Qt::SHIFT | Qt::Key_K);
    menu->addSeparator();
    writing(
        Tr::tr("Run"), [this, &session] { requestMode(this, session, board::Mode::Operate); }, Qt::Key_F9, u"run"_s);
    writing(
        Tr::tr("Stop outputs"), [this, &session] { requestStop(this, session); }, Qt::SHIFT | Qt::Key_F9, u"stop"_s);
    menu->addSeparator();
    writing(Tr::tr("Set slave address…"), [this] { showAddressDialog(this, m_workbench); });
    online(Tr::tr("Name and network…"), [this, &session] { showGatewaySettings(this, session); });
    writing(Tr::tr("Inventory…"), [this, &session] { showInventory(this, session); });
    online(Tr::tr("Remembered downloads…"), [this] { showRememberedDownloads(this, m_workbench, *m_files); });
    QMenu* report = menu->addMenu(Tr::tr("Bus report"));
    m_onlineActions << report->menuAction();
    for (const QString& format : {u"HTML"_s, u"PDF"_s, u"CSV"_s, u"JSON"_s})
        addCommand(report, format + u'…', [this, format] { saveBusReport(this, m_workbench, format.toLower()); });
    writing(Tr::tr("Firmware upgrade…"), [this, &session] { UpgradeWizard::start(this, session); });
    addCommand(menu, Tr::tr("Check this gateway…"), [this] { showGatewayCheck(this, m_workbench); });
    addCommand(menu, Tr::tr("Probe the gateway…"), [this] { showProbe(this, m_workbench); });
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
