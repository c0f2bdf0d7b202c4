// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/bus/slave_commands.h"

#include "project/edits.h"
#include "project/project_file.h"
#include "take_over/slave_bytes.h"
#include "views/bus/station_table.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/station/replace_dialog.h"
#include "views/take_over/slave_dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace pb::views {
namespace {

QString slaveMimeType() {
    return u"application/x-pbstudio-slave"_s;
}

std::vector<project::Slave> requireSlaves(const Document& document) {
    document.requireSlave();
    std::vector<project::Slave> slaves;
    for (const int index : document.selectedSlaves())
        slaves.push_back(document.project().slaves[index]);
    return slaves;
}

/// As a project, which carries the GSDs to any other window.
void copySlaves(const Document& document) {
    const QByteArray xml = toXml(project::Project{.slaves = requireSlaves(document)});
    auto* data = new QMimeData;
    data->setData(slaveMimeType(), xml);
    QApplication::clipboard()->setMimeData(data);
}

void insertCopies(Document& document, const std::vector<project::Slave>& slaves) {
    std::vector<int> added;
    document.edit(Tr::tr("Paste slave"), [&](project::Project& project) {
        for (const project::Slave& slave : slaves)
            added.push_back(pasteSlave(project, slave));
    });
    if (!added.empty())
        selectSlaves(document, added.back(), added);
}

void pasteFromClipboard(Document& document) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(slaveMimeType()))
        throw Error(Tr::tr("Copy a slave first."));
    insertCopies(document, project::parseProject(data->data(slaveMimeType()), {}).slaves);
}

void removeSelected(Document& document) {
    document.requireSlave();
    const std::vector<int> indexes = document.selectedSlaves();
    document.select({Selection::Kind::Slave, indexes.front()});
    document.edit(Tr::tr("Remove slave"), [&](project::Project& project) {
        for (auto index = indexes.rbegin(); index != indexes.rend(); ++index)
            project.slaves.erase(project.slaves.begin() + *index);
    });
}

void swapGsd(QWidget* parent, Document& document) {
    document.requireSlave();
    chooseFile(parent, Tr::tr("Replace GSD"), fileFilter(u"GSD"_s, gsdPatterns()),
               [parent, &document](const QString& path) {
                   QStringList losses;
                   document.requireSlave();
                   document.edit(Tr::tr("Replace GSD"), [&](project::Project& project) {
                       losses = take_over::giveGsd(project, document.selection().index,
                                                   gsd::loadDeviceFile(path, CatalogStore::encodingOf(path)));
                   });
                   for (const Problem& problem : document.configuration()->problems)
                       if (problem.severity == Severity::Error && problem.place.item == document.selection().index)
                           losses << problem.message;
                   Table table{Tr::tr("Replace GSD"), {Tr::tr("What did not carry over (Undo brings it back)")}};
                   for (const QString& loss : losses)
                       table.add({loss}, Tone::Warning);
                   if (losses.isEmpty())
                       showMessage(parent, Tr::tr("All modules, parameters and tags carried over."));
                   else
                       showTable(parent, table);
               });
}

} // namespace

void selectSlaves(Document& document, int current, std::vector<int> indexes) {
    std::ranges::sort(indexes);
    document.select({Selection::Kind::Slave, current, -1, indexes.size() > 1 ? indexes : std::vector<int>()});
}

QList<QAction*> makeSlaveActions(QWidget* window, Workbench& workbench) {
    Document& document = workbench.document;
    const auto cut = [&document] {
        copySlaves(document);
        removeSelected(document);
    };
    const auto remove = [&workbench] {
        const size_t count = workbench.document.selectedSlaves().size();
        removeSelected(workbench.document);
        workbench.session.announce(Tr::tr("%n stations are removed. Undo brings them back.", nullptr, count));
    };
    QAction* paste = makeAction(
        window, Tr::tr("Paste slave"), [&document] { pasteFromClipboard(document); }, QKeySequence::Paste);
    QList<QAction*> actions{
        makeAction(window, Tr::tr("Cut slave"), cut, QKeySequence::Cut),
        makeAction(
            window, Tr::tr("Copy slave"), [&document] { copySlaves(document); }, QKeySequence::Copy),
        paste,
        makeAction(
            window, Tr::tr("Duplicate slave"), [&document] { insertCopies(document, requireSlaves(document)); },
            Qt::CTRL | Qt::Key_D),
        makeAction(window, Tr::tr("Remove slave"), remove, QKeySequence::Delete),
        makeAction(window, Tr::tr("Set together…"), [window, &document] { showSetTogetherDialog(window, document); }),
        makeAction(window, Tr::tr("Replace device…"), [window, &workbench] { showReplaceDialog(window, workbench); }),
        makeAction(window, Tr::tr("Replace GSD…"), [window, &document] { swapGsd(window, document); }),
        makeAction(window, Tr::tr("Review imported bytes…"),
                   [window, &document] { showReviewDialog(window, document); })};
    for (QAction* action : actions)
        action->setShortcutContext(Qt::WidgetShortcut);

    const auto enable = [actions, paste, &document] {
        for (QAction* action : actions)
            action->setEnabled(action == paste || document.slave());
    };
    listen(&document, &Document::selectionChanged, window, enable);
    enable();
    return actions;
}

} // namespace pb::views
