// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/file_commands.h"

#include "project/diff.h"
#include "project/project_file.h"
#include "simulator/demo.h"
#include "views/online/online_commands.h"
#include "views/parts/dialogs.h"
#include "views/parts/preferences.h"

#include <QFileInfo>
#include <QMenu>

namespace pb::views {
namespace {

QString projectFilter() {
    return fileFilter(Tr::tr("Projects"), u"*.pbproj"_s);
}

} // namespace

FileCommands::FileCommands(QWidget* window, Workbench& workbench)
    : QObject(window), m_window(window), m_workbench(workbench) {}

void FileCommands::whenFree(const Handler& then) {
    whenIdle([this, then] {
        if (!m_workbench.document.isModified())
            then();
        else
            ask(m_window, Tr::tr("\"%1\" has changes that are not saved.", m_workbench.document.title()),
                {{Tr::tr("Save"), [this, then] { save(then); }}, {Tr::tr("Discard"), then}});
    });
}

void FileCommands::whenIdle(const Handler& then) {
    if (!m_workbench.session.isBusy())
        then();
    else
        confirm(m_window,
                Tr::tr("\"%1\" is still running. Breaking it off can leave the board half way.",
                       m_workbench.session.progress().step),
                Tr::tr("Break off"), then);
}

void FileCommands::replaceProject(project::Project project, const QString& path) {
    // The next download must not go to the old project's gateway. Without a project, the link serves to compare.
    if (m_workbench.document.isOpen() || m_workbench.session.isBusy())
        m_workbench.session.disconnectLink();
    m_workbench.document.open(std::move(project), path);
}

void FileCommands::newProject() {
    whenFree([this] { replaceProject({}, {}); });
}

void FileCommands::chooseProject() {
    chooseFile(m_window, Tr::tr("Open project"), projectFilter(), [this](const QString& path) { openProject(path); });
}

void FileCommands::openProject(const QString& path) {
    // Read only after the question, whose answer may save to this very file.
    whenFree([this, path = QFileInfo(path).absoluteFilePath()] {
        runWithProgress(m_window, Tr::tr("Open project"), [this, path](const Job&) {
            return [this, path, project = project::loadProject(path)] {
                replaceProject(project, path);
                remember(path);
            };
        });
    });
}

void FileCommands::openDemo() {
    whenFree([this] {
        replaceProject(simulator::demoProject(), {});
        m_workbench.session.simulate(simulator::demoPlant());
        startDownload(m_workbench);
    });
}

void FileCommands::closeProject() {
    whenFree([this] {
        m_workbench.session.disconnectLink();
        m_workbench.document.close();
    });
}

void FileCommands::save(const Handler& then) {
    if (m_workbench.document.path().isEmpty()) {
        saveAs(then);
        return;
    }
    const Handler write = [this, then] {
        m_workbench.document.save(m_workbench.document.path());
        if (then)
            then();
    };
    if (m_workbench.document.changedOnDisk())
        ask(m_window,
            Tr::tr("%1 was changed by another program since it was opened here.", m_workbench.document.path()),
            {{Tr::tr("Save as…"), [this, then] { saveAs(then); }}, {Tr::tr("Overwrite"), write}});
    else
        write();
}

void FileCommands::saveAs(const Handler& then) {
    chooseSavePath(m_window, Tr::tr("Save project"), m_workbench.document.title() + u".pbproj"_s,
                   [this, then](const QString& path) {
                       m_workbench.document.save(path);
                       remember(path);
                       if (then)
                           then();
                   });
}

void FileCommands::compareWithFile() {
    chooseFile(m_window, Tr::tr("Compare with a project"), projectFilter(), [this](const QString& path) {
        Table table{Tr::tr("Compare with a project"),
                    {Tr::tr("From %1 to the open project", QFileInfo(path).fileName())}};
        for (const QString& line : describeDifferences(project::loadProject(path), m_workbench.document.project()))
            table.add({line});
        if (table.rows.empty())
            showMessage(m_window, Tr::tr("The projects are the same."));
        else
            showTable(m_window, table);
    });
}

void FileCommands::offerRecovery() {
    const auto leftovers = Recovery::leftovers();
    if (leftovers.empty())
        return;
    const Recovery::Leftover& leftover = leftovers.front();
    const QDateTime copied = QFileInfo(leftover.copyPath).lastModified();
    QStringList question{Tr::tr("The program ended before the changes to \"%1\" were saved. A copy of them was kept.",
                                leftover.originalPath.isEmpty() ? Tr::tr("New project") : leftover.originalPath),
                         Tr::tr("It dates from %1.", copied.toString(u"yyyy-MM-dd HH:mm"))};
    if (QFileInfo(leftover.originalPath).lastModified() > copied)
        question << Tr::tr("The project file is newer than this copy.");
    ask(m_window, question.join(u' '),
        {{Tr::tr("Restore"),
          [this, leftover] {
              whenFree([this, leftover] {
                  m_workbench.session.disconnectLink();
                  m_workbench.recovery.restore(leftover);
              });
          }},
         {Tr::tr("Discard"), [this, leftover] {
              Recovery::discard(leftover);
              offerRecovery();
          }}});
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
        menu->addAction(QString(path).replace(u'&', u"&&"_s), this, [this, path] { openProject(path); });
    if (menu->isEmpty())
        menu->addAction(Tr::tr("None"))->setEnabled(false);
}

} // namespace pb::views
