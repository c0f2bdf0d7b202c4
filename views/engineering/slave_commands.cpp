// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/slave_commands.h"

#include "project/edits.h"
#include "project/project_file.h"
#include "take_over/slave_bytes.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/take_over/slave_dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace pb::views {
namespace {

QString slaveMimeType() {
    return u"application/x-pbstudio-slave"_s;
}

/// As a project of one slave, which carries the GSD to any other window.
void copySlave(const Document& document) {
    const QByteArray xml = toXml(project::Project{.slaves = {document.requireSlave()}});
    auto* data = new QMimeData;
    data->setData(slaveMimeType(), xml);
    QApplication::clipboard()->setMimeData(data);
}

void insertCopy(Document& document, const project::Slave& slave) {
    document.edit(Tr::tr("Paste slave"), [&](project::Project& project) { pasteSlave(project, slave); });
    document.select({Selection::Kind::Slave, int(document.project().slaves.size()) - 1});
}

void pasteFromClipboard(Document& document) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(slaveMimeType()))
        throw Error(Tr::tr("Copy a slave first."));
    for (const project::Slave& slave : project::parseProject(data->data(slaveMimeType()), {}).slaves)
        insertCopy(document, slave);
}

void removeSelected(Document& document) {
    document.requireSlave();
    document.edit(Tr::tr("Remove slave"), [&](project::Project& project) {
        project.slaves.erase(project.slaves.begin() + document.selection().index);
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

QList<QAction*> makeSlaveActions(QWidget* busView, Workbench& workbench) {
    Document& document = workbench.document;
    const auto cut = [&document] {
        copySlave(document);
        removeSelected(document);
    };
    QAction* paste = makeAction(
        busView, Tr::tr("Paste slave"), [&document] { pasteFromClipboard(document); }, QKeySequence::Paste);
    QList<QAction*> actions{
        makeAction(busView, Tr::tr("Cut slave"), cut, QKeySequence::Cut),
        makeAction(
            busView, Tr::tr("Copy slave"), [&document] { copySlave(document); }, QKeySequence::Copy),
        paste,
        makeAction(
            busView, Tr::tr("Duplicate slave"),
            [&document] { insertCopy(document, project::Slave(document.requireSlave())); }, Qt::CTRL | Qt::Key_D),
        makeAction(
            busView, Tr::tr("Remove slave"), [&document] { removeSelected(document); }, QKeySequence::Delete),
        makeAction(busView, Tr::tr("Replace GSD…"), [busView, &document] { swapGsd(busView, document); }),
        makeAction(busView, Tr::tr("Review imported bytes…"),
                   [busView, &document] { showReviewDialog(busView, document); })};
    for (QAction* action : actions)
        action->setShortcutContext(Qt::WidgetShortcut);
    busView->addActions(actions);
    const auto enable = [actions, paste, &document] {
        for (QAction* action : actions)
            action->setEnabled(action == paste || document.slave());
    };
    listen(&document, &Document::selectionChanged, busView, enable);
    enable();
    return actions;
}

} // namespace pb::views
