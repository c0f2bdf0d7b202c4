// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/frame/file_commands.h"

#include "project/diff.h"
#include "project/project_file.h"
#include "simulator/demo.h"
#include "views/online/online_commands.h"
#include "views/online/writing_controls.h"
#include "views/parts/dialogs.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/parts/preferences.h"
#include "views/state/file_actions.h"

#include <QFileInfo>
#include <QMenu>
#include <QTimer>

namespace pb::views {
namespace {

QString projectFilter() {
    return fileFilter(Tr::tr("Projects"), u"*.pbproj"_s);
}

} // namespace

FileCommands::FileCommands(QWidget* window, Workbench& workbench)
    : QObject(window), m_window(window), m_workbench(workbench) {}

Handler FileCommands::reloader() {
    return [this] {
        whenIdle([this] {
            const project::Project before = m_workbench.document.project();
            readProject(m_workbench.document.path(), [this, before] { tellWhatChanged(before); });
        });
    };
}

void FileCommands::whenFree(const Handler& then) {
    whenIdle([this, then] {
        const bool isUntitled = m_workbench.document.path().isEmpty();
        whenSaved(m_window, m_workbench.document, reloader(), [this, then, isUntitled] {
            if (isUntitled && !m_workbench.document.path().isEmpty())
                remember(m_workbench.document.path());
            then();
        });
    });
}

void FileCommands::whenIdle(const Handler& then) {
    Session& session = m_workbench.session;
    const Handler offerRestore = [this, then] { disableWritingAndOfferRestore(m_window, m_workbench, then); };
    if (!session.isBusy()) {
        offerRestore();
        return;
    }
    const QString warning =
        session.abortWarning().isEmpty()
            ? Tr::tr("\"%1\" is still running. Aborting it can leave the board half way.", session.progress().step)
            : session.abortWarning();
    confirm(m_window, warning, Tr::tr("Abort"), [=, this, &session] {
        if (m_workbench.writing.isEnabled() || !m_workbench.writing.changedStations().empty() || session.isPulsing())
            session.cancelCommands(offerRestore);
        else
            then();
    });
}

void FileCommands::leaveProject() {
    // The next download must not go to the old project's gateway. Without a project, the link serves to compare.
    if (m_workbench.document.isOpen() || m_workbench.session.isBusy())
        m_workbench.session.disconnectLink();
    else
        listen(&m_workbench.document, &Document::changed, this, &FileCommands::leaveOtherGateway,
               Qt::SingleShotConnection);
}

void FileCommands::leaveOtherGateway() {
    Session& session = m_workbench.session;
    guarded(m_window, [&] {
        if (!session.isConnected() || session.isAtGatewayOf(m_workbench.document.project()))
            return;
        session.disconnectLink();
        session.remark(
            Tr::tr("This project belongs to another gateway, so the connection to %1 was closed.", session.peer()));
    });
}

void FileCommands::newProject() {
    whenFree([this] {
        leaveProject();
        m_workbench.document.open({});
    });
}

void FileCommands::chooseProject() {
    chooseFile(m_window, Tr::tr("Open project"), projectFilter(), [this](const QString& path) { openProject(path); });
}

void FileCommands::readProject(const QString& path, const Handler& then) {
    openDocument(m_window, m_workbench.document, path, [this, path, then] {
        leaveProject();
        remember(path);
        if (then)
            QTimer::singleShot(0, this, then); // Once the new content is in place.
    });
}

void FileCommands::tellWhatChanged(const project::Project& before) {
    Table table{Tr::tr("Reload"), {Tr::tr("What reloading has changed")}};
    for (const QString& line : describeDifferences(before, m_workbench.document.project()))
        table.add({line});
    if (table.rows.empty())
        m_workbench.session.announce(Tr::tr("Reloaded. The file holds the same project."));
    else
        showTable(m_window, table);
}

void FileCommands::openProject(const QString& path) {
    // Read only after the question, whose answer may save to this very file.
    whenFree([this, path = QFileInfo(path).absoluteFilePath()] { readProject(path); });
}

void FileCommands::reload() {
    if (m_workbench.document.path().isEmpty())
        throw Error(Tr::tr("The project has no file yet."));
    if (m_workbench.document.isModified())
        confirm(m_window, Tr::tr("Reloading drops the changes made here."), Tr::tr("Reload"), reloader());
    else
        reloader()();
}

void FileCommands::openDemo() {
    whenFree([this] {
        leaveProject();
        m_workbench.document.open(simulator::demoProject());
        m_workbench.session.simulate(simulator::demoPlant());
        downloadToOwnSimulator(m_window, m_workbench);
    });
}

void FileCommands::openUnsaved(const project::Project& project) {
    whenFree([this, project] {
        leaveProject();
        m_workbench.document.open(project);
        m_workbench.document.undoStack().resetClean();
    });
}

void FileCommands::closeProject() {
    whenFree([this] {
        m_workbench.session.disconnectLink();
        m_workbench.document.close();
    });
}

void FileCommands::save() {
    if (m_workbench.document.path().isEmpty())
        saveAs();
    else
        saveDocument(m_window, m_workbench.document, reloader());
}

void FileCommands::saveAs() {
    saveDocumentAs(m_window, m_workbench.document, [this] { remember(m_workbench.document.path()); });
}

void FileCommands::compareWithFile() {
    const QString title = Tr::tr("Compare with a project");
    chooseFile(m_window, title, projectFilter(), [this, title](const QString& path) {
        runWithProgress(m_window, title, [this, title, path, open = m_workbench.document.project()](const Job&) {
            Table table{title, {Tr::tr("From %1 to the open project", QFileInfo(path).fileName())}};
            for (const QString& line : describeDifferences(project::loadProject(path), open))
                table.add({line});
            return [this, table] {
                if (table.rows.empty())
                    showMessage(m_window, Tr::tr("The projects are the same."));
                else
                    showTable(m_window, table);
            };
        });
    });
}

void FileCommands::offerRecovery() {
    views::offerRecovery(m_window, m_workbench.recovery, [this](const Handler& restore) {
        whenFree([this, restore] {
            m_workbench.session.disconnectLink();
            restore();
        });
    });
}

QStringList FileCommands::recentFiles() {
    return Preferences().value("recent").toStringList();
}

void FileCommands::remember(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    Preferences().setValue("recent", files.mid(0, 8));
}

void FileCommands::fillRecentMenu(QMenu* menu) {
    menu->clear();
    for (const QString& path : recentFiles())
        menu->addAction(withoutMnemonics(path), this, [this, path] { guarded(m_window, [&] { openProject(path); }); });
    if (menu->isEmpty())
        menu->addAction(Tr::tr("None"))->setEnabled(false);
}

} // namespace pb::views
