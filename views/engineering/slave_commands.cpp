// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/engineering/slave_commands.h"

#include "project/edits.h"
#include "project/project_file.h"
#include "views/engineering/catalog_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QListWidget>
#include <QMimeData>

namespace pb::views {
namespace {

QString slaveMimeType() {
    return u"application/x-pbstudio-slave"_s;
}

QString gsdPatterns() {
    return u"*.gs? *.GS?"_s;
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
                   document.editSlave(Tr::tr("Replace GSD"), [&](project::Slave& slave) {
                       losses = replaceGsd(slave, gsd::loadDeviceFile(path, CatalogStore::encoding()));
                   });
                   for (const Problem& problem : document.configuration()->problems)
                       if (problem.severity == Severity::Error && problem.place.item == document.selection().index)
                           losses << problem.message;
                   Table table{Tr::tr("Replace GSD"), {Tr::tr("What did not carry over (Undo brings it back)")}};
                   for (const QString& loss : losses)
                       table.add({loss}, Tone::Warning);
                   if (losses.isEmpty())
                       showMessage(parent, Tr::tr("All modules, parameters and signals carried over."));
                   else
                       showTable(parent, table);
               });
}

void showCatalogSettings(QWidget* window, CatalogStore& catalog) {
    auto encoding = std::make_shared<Encoding>(CatalogStore::encoding());
    auto* folders = new QListWidget;
    folders->setAccessibleName(Tr::tr("Further folders"));
    folders->addItems(CatalogStore::extraFolders());
    QWidget* buttons = row({button(Tr::tr("Add…"),
                                   [folders] {
                                       chooseFolder(folders, Tr::tr("Further folders"),
                                                    [folders](const QString& path) { folders->addItem(path); });
                                   }),
                            button(Tr::tr("Remove"), [folders] { delete folders->currentItem(); }), nullptr});
    showDialog(window, Tr::tr("Catalog settings"),
               column({new FieldForm({encodingField(*encoding)}),
                       titled(Tr::tr("Further folders"), column({folders, buttons}))}),
               Tr::tr("Apply"), [=, &catalog] {
                   QStringList paths;
                   for (int i = 0; i < folders->count(); ++i)
                       paths << folders->item(i)->text();
                   catalog.setEncoding(*encoding);
                   catalog.setExtraFolders(paths);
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
        makeAction(busView, Tr::tr("Replace GSD…"), [busView, &document] { swapGsd(busView, document); })};
    for (QAction* action : actions)
        action->setShortcutContext(Qt::WidgetShortcut);
    busView->addActions(actions);
    const auto enable = [actions, paste, &document] {
        for (QAction* action : actions)
            action->setEnabled(action == paste || document.slave());
    };
    QObject::connect(&document, &Document::selectionChanged, busView, enable);
    enable();
    return actions;
}

QList<QAction*> makeCatalogActions(QWidget* window, Workbench& workbench) {
    const auto import = [window, &workbench](const QStringList& paths) { importIntoCatalog(window, workbench, paths); };
    return {makeAction(
                window, Tr::tr("Import device files…"),
                [=] {
                    chooseFiles(window, Tr::tr("Import device files"),
                                fileFilter(u"GSD, GSDML, zip"_s, gsdPatterns() + u" *.xml *.zip"_s), import);
                },
                Qt::CTRL | Qt::Key_I),
            makeAction(window, Tr::tr("Import a folder…"),
                       [=] {
                           chooseFolder(window, Tr::tr("Import device files"),
                                        [=](const QString& path) { import({path}); });
                       }),
            makeAction(window, Tr::tr("Open the GSD folder"),
                       [window] {
                           if (!QDesktopServices::openUrl(QUrl::fromLocalFile(gsd::userGsdFolder())))
                               showMessage(window, gsd::userGsdFolder());
                       }),
            makeAction(window, Tr::tr("Reread GSD files"), [&workbench] { workbench.catalog.reload(); }),
            makeAction(window, Tr::tr("Catalog settings…"),
                       [window, &workbench] { showCatalogSettings(window, workbench.catalog); })};
}

} // namespace pb::views
