// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/report_commands.h"

#include "board/operations/inventory.h"
#include "board/reports/bus_report.h"
#include "board/reports/result_tables.h"
#include "views/parts/dialogs.h"
#include "views/parts/pdf_tables.h"

namespace pb::views {

void showInventory(QWidget* parent, Session& session) {
    session.run(parent, Tr::tr("Inventory (I&M0)"),
                [parent, configuration = session.requireLive().configuration](board::Board& board) {
                    return [parent, table = inventoryTable(readInventory(board, configuration.get()))] {
                        showTable(parent, table);
                    };
                });
}

void saveBusReport(QWidget* parent, Workbench& workbench, const QString& suffix) {
    Session& session = workbench.session;
    session.requireLive();
    chooseSavePath(parent, Tr::tr("Bus report"), Tr::tr("Bus report") + u'.' + suffix,
                   [&workbench, &session](const QString& path) {
                       session.requireLive();
                       session.run(&session, Tr::tr("Bus report"),
                                   [&session, path, snapshot = session.snapshot(),
                                    catalog = workbench.catalog.catalog()](board::Board& board) {
                                       const board::BusReport report = gatherReport(board, snapshot, catalog);
                                       if (path.endsWith(u".pdf", Qt::CaseInsensitive))
                                           saveFile(path, pdfOf(report.tables(), board.job()));
                                       else
                                           report.save(path);
                                       return [&session, path] { session.announce(Tr::tr("Saved %1.", path)); };
                                   });
                   });
}

} // namespace pb::views
