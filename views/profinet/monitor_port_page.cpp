// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/profinet/monitor_port_page.h"

#include "profinet/trial.h"
#include "text/files.h"
#include "text/time_text.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"
#include "views/parts/worker.h"
#include "views/profinet/port_chooser.h"

namespace pb::views {

QWidget* makeMonitorPortPage() {
    auto* page = new QWidget;
    auto* worker = new Worker(page);
    auto* port = new PortChooser(false);
    auto* view = new TableView(Tr::tr("USB monitor"),
                               Tr::tr("Connect the gateway's USB port, set control bit 2 in the PLC, and listen."));
    auto* listening = new QCheckBox(Tr::tr("Listen"));
    view->setTable({{}, {Tr::tr("Time"), Tr::tr("Message")}});
    listen(listening, &QCheckBox::clicked, page, [=](bool on) {
        worker->abandon();
        listening->setChecked(false);
        if (on)
            guarded(page, [=] {
                worker->start(
                    [view, path = port->acquire()](const Job& job, const Worker::Post& post) {
                        transport::readTextLines(path, profinet::monitorPortBaud, job, [&](const QString& line) {
                            post([view, entry = Row{{localTimeText(), line}}] { view->appendRows({entry}, 20000); });
                            return true;
                        });
                    },
                    [=](const Error* error) {
                        listening->setChecked(false);
                        if (error)
                            showError(page, error->message());
                    });
                listening->setChecked(true);
            });
    });
    QPushButton* save = button(Tr::tr("Save as…"), [=] {
        chooseSavePath(page, Tr::tr("USB monitor"), u"monitor.txt"_s,
                       [=](const QString& path) { saveFile(path, toPlainText(view->table()).toUtf8()); });
    });
    fill(page, {row({captioned(Tr::tr("Serial port"), port), listening, nullptr, save, clearButton(view)}), view});
    return page;
}

} // namespace pb::views
