// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/catalog/catalog_commands.h"

#include "gsd/archive.h"
#include "views/catalog/catalog_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QDesktopServices>
#include <QListWidget>

namespace pb::views {
namespace {

void showCatalogSettings(QWidget* window, CatalogStore& catalog) {
    auto encoding = std::make_shared<Encoding>(CatalogStore::encoding());
    auto keywords = std::make_shared<bool>(CatalogStore::showsVendorKeywords());
    auto* folders = new QListWidget;
    folders->setAccessibleName(Tr::tr("Further folders"));
    folders->addItems(CatalogStore::extraFolders());
    QWidget* buttons = row({button(Tr::tr("Add…"),
                                   [folders] {
                                       chooseFolder(folders, Tr::tr("Further folders"),
                                                    [folders](const QString& path) { folders->addItem(path); });
                                   }),
                            button(Tr::tr("Remove"), [folders] { delete folders->currentItem(); }), nullptr});
    showDialog(
        window, Tr::tr("Catalog settings"),
        column({new FieldForm({encodingField(*encoding),
                               flagField(u"vendor-keywords"_s, Tr::tr("Show vendors' own keywords"), *keywords)}),
                titled(Tr::tr("Further folders"), column({folders, buttons}))}),
        Tr::tr("Apply"), [=, &catalog] {
            QStringList paths;
            for (int i = 0; i < folders->count(); ++i)
                paths << folders->item(i)->text();
            CatalogStore::setShowsVendorKeywords(*keywords);
            catalog.setEncoding(*encoding);
            catalog.setExtraFolders(paths);
        });
}

} // namespace

QList<QAction*> makeCatalogActions(QWidget* window, Workbench& workbench) {
    const auto import = [window, &workbench](const QStringList& paths) { importIntoCatalog(window, workbench, paths); };
    return {makeAction(
                window, Tr::tr("Import device files…"),
                [=] {
                    chooseFiles(window, Tr::tr("Import device files"),
                                fileFilter(Tr::tr("Device files and archives"),
                                           gsdPatterns() + u" *.xml *."_s + gsd::archiveSuffixes().join(u" *.")),
                                import);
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
