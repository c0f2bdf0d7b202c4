// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/remembered_downloads.h"

#include "board/reports/download_report.h"
#include "online/user_folders.h"
#include "project/project_file.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_view.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>

namespace pb::views {
namespace {

/// As a project without a file, so that saving it cannot change the copy. The connection stays.
void openCopy(Document& document, project::Project project) {
    document.open(std::move(project));
}

} // namespace

QWidget* makeRememberedOffer(Workbench& workbench) {
    Session& session = workbench.session;
    const auto offered = [&workbench]() -> const board::RememberedDownload* {
        const board::SnapshotPtr& snapshot = workbench.session.snapshot();
        return snapshot && snapshot->remembered && !workbench.document.isOpen() ? &*snapshot->remembered : nullptr;
    };
    QLabel* text = note();
    QWidget* strip = row({text, button(Tr::tr("Open that project"), [=, &workbench] {
                              if (offered())
                                  openCopy(workbench.document, offered()->configuration->project);
                          })});
    text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    strip->setContentsMargins(8, 4, 8, 4);
    strip->hide();
    const auto show = [=] {
        if (offered())
            text->setText(rememberedNotice(*offered()));
        strip->setVisible(offered() != nullptr);
    };
    listen(&session, &Session::changed, strip, show);
    listen(&workbench.document, &Document::changed, strip, show);
    return strip;
}

void showRememberedDownloads(QWidget* parent, Workbench& workbench, FileCommands& files) {
    const QString deviceId = workbench.session.requireLive().device.idText();
    const std::vector<board::DownloadCopy> copies = board::DownloadStore(online::downloadFolder()).copies(deviceId);
    auto* view = new TableView(Tr::tr("Remembered downloads"), Tr::tr("This PC has downloaded nothing to this board."));
    view->setTable(downloadTable(copies));
    view->selectKey(0);
    QPushButton* forget = button(Tr::tr("Forget them…"), [=] {
        confirm(view, board::forgetWarning(), Tr::tr("Forget"), [=] {
            board::DownloadStore(online::downloadFolder()).forget(deviceId);
            view->setTable(board::downloadTable({}));
        });
    });
    showDialog(parent, Tr::tr("Remembered downloads"), column({view, row({forget, nullptr})}), Tr::tr("Open"),
               [=, &workbench, &files] {
                   if (view->currentKey() < 0)
                       throw Error(Tr::tr("Select a row first."));
                   files.whenFree([&workbench, project = project::loadProject(copies[view->currentKey()].path)] {
                       openCopy(workbench.document, project);
                   });
               })
        ->resize(760, 360);
}

} // namespace pb::views
