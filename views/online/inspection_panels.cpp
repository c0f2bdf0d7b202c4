// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/inspection_panels.h"

#include "board/operations/register_browser.h"
#include "board/reports/questions.h"
#include "board/reports/result_tables.h"
#include "board/reports/traffic.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"

namespace pb::views {

QWidget* makeTrafficPanel(Session& session) {
    auto* view =
        new TableView(Tr::tr("Traffic"), Tr::tr("Switch Capture on to see each Modbus request and pipe frame."));
    auto* capture = new QCheckBox(Tr::tr("Capture"));
    auto* polls = new QCheckBox(Tr::tr("Include polling"));
    view->setTable({{}, board::trafficColumns()});
    session.setTapping(false);
    listen(capture, &QCheckBox::toggled, &session, &Session::setTapping);
    // A full bus makes hundreds of requests a second, so rows are added in batches.
    auto pending = std::make_shared<std::vector<Row>>();
    listen(&session, &Session::traffic, view, [=](const Row& entry) {
        if (entry.tone == Tone::Muted && !polls->isChecked())
            return;
        if (pending->empty())
            QTimer::singleShot(100ms, view, [=] { view->appendRows(std::exchange(*pending, {}), 5000); });
        pending->push_back(entry);
    });
    return pageOf({row({capture, polls, nullptr, filterBox(view), exportButton(view), clearButton(view)}), view});
}

QWidget* makeRegisterPanel(Session& session) {
    auto* view =
        new TableView(Tr::tr("Registers"), Tr::tr("Connect and press Read. Type part of a name to read fewer."));
    QLineEdit* filter = lineEdit(Tr::tr("Part of the name"));
    QLineEdit* value = lineEdit(Tr::tr("Value"));
    QLabel* readAt = note();
    view->makeSortable();
    const auto readAndShow = [=, &session](board::Board& board, const QString& part) -> Handler {
        return [=, &session, table = registerTable(readRegisters(board, part), board.profile())] {
            const int current = view->currentIndex().row();
            view->setTable(table);
            view->selectRow(current);
            setNote(readAt, session.readAtText(), Tone::Muted);
        };
    };
    QPushButton* read = button(Tr::tr("Read"), [=, &session] {
        session.run(view, Tr::tr("Registers"),
                    [=, part = filter->text()](board::Board& board) { return readAndShow(board, part); });
    });
    QPushButton* write = button(Tr::tr("Write"), [=, &session] {
        if (!view->currentIndex().isValid())
            throw Error(Tr::tr("Select a row first."));
        const QString name = view->table().rows[view->currentIndex().row()].cells[0];
        const auto word = uint16_t(parseRanged(name, value->text(), 0, 0xFFFF));
        session.requireWritable();
        const auto send = [=, &session] {
            session.run(view, Tr::tr("Write"), [=, part = filter->text()](board::Board& board) {
                writeRegister(board, name, word);
                return readAndShow(board, part);
            });
        };
        confirm(view, session.gatewayLabel() + u": "_s + board::registerWarning(name, word), Tr::tr("Write"),
                session.inThisRun(send));
    });
    listen(filter, &QLineEdit::returnPressed, read, &QPushButton::click);
    return pageOf({row({filter, read, value, write}), view, readAt});
}

} // namespace pb::views
