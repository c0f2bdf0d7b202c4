// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/log_panels.h"

#include "board/inspection.h"
#include "board/system_log.h"
#include "text/csv.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"

#include <QSpinBox>

namespace pb::views {
namespace {

QPushButton* exportButton(TableView* view) {
    return button(Tr::tr("Export CSV…"), [view] {
        chooseSavePath(view, view->accessibleName(), view->accessibleName() + u".csv"_s,
                       [table = view->table()](const QString& path) { saveFile(path, toCsv({table})); });
    });
}

QPushButton* clearButton(TableView* view) {
    return button(Tr::tr("Empty the list"), [view] { view->setTable({{}, view->table().columns}); });
}

QWidget* pageOf(Widgets widgets) {
    auto* page = new QWidget;
    fill(page, widgets);
    return page;
}

QString readAtText(const Session& session) {
    return Tr::tr("Read from %1 at %2.", session.peer(), QTime::currentTime().toString());
}

class SystemLogPanel : public Panel {
public:
    explicit SystemLogPanel(Session& session) : m_session(session) {
        const Fields fields = fieldsOf(m_filter);
        auto* form = new FieldForm([fields] { return Fields(fields); },
                                   [this, fields](const QString& key, const QString& value) {
                                       setField(fields, key, value);
                                       showEntries();
                                   });
        for (QLineEdit* edit : form->findChildren<QLineEdit*>(Qt::FindDirectChildrenOnly))
            edit->setPlaceholderText(Tr::tr("YYYY-MM-DD hh:mm"));
        form->findChild<QSpinBox*>()->setSpecialValueText(Tr::tr("any"));
        fill(this, {split({{scrolled(column(
                                {form, row({button(Tr::tr("Read"), [this] { read(); }), exportButton(m_view), nullptr}),
                                 m_readAt})),
                            1},
                           {m_view, 2}})});
    }

protected:
    void refresh() override {
        if (m_session.isLive() && !m_session.isBusy())
            read();
    }

private:
    void read() {
        m_session.run(this, Tr::tr("System log"), [this](board::Board& board) {
            return [this, entries = readLog(board)] {
                m_entries = entries;
                setNote(m_readAt, readAtText(m_session), Tone::Muted);
                showEntries();
                m_view->scrollToBottom();
            };
        });
    }

    void showEntries() { m_view->setTable(logTable(filterLog(m_entries, m_filter), m_session.profile())); }

    Session& m_session;
    board::LogFilter m_filter;
    std::vector<board::LogEntry> m_entries;
    TableView* m_view =
        new TableView(Tr::tr("System log"), Tr::tr("No entries. Connect and press Read, or widen the filter."));
    QLabel* m_readAt = note();
};

} // namespace

QWidget* makeEventPanel(Session& session) {
    auto* view = new TableView(Tr::tr("Events"), Tr::tr("Faults and state changes appear here as they come and go."));
    view->setTable({{}, board::eventColumns()});
    const auto add = [view](const auto& events) {
        std::vector<Row> rows;
        rows.reserve(events.size());
        for (const board::Event& event : events)
            rows.push_back(eventRow(event));
        view->appendRows(rows, maxEventRows);
    };
    add(session.events());
    QObject::connect(&session, &Session::eventsAdded, view,
                     [add](const std::vector<board::Event>& events) { add(events); });
    return pageOf({view, row({exportButton(view), clearButton(view), nullptr})});
}

QWidget* makeTrafficPanel(Session& session) {
    auto* view =
        new TableView(Tr::tr("Traffic"), Tr::tr("Switch Capture on to see each Modbus request and pipe frame."));
    auto* capture = new QCheckBox(Tr::tr("Capture"));
    auto* polls = new QCheckBox(Tr::tr("Include polling"));
    view->setTable({{}, board::trafficColumns()});
    session.setTapping(false);
    QObject::connect(capture, &QCheckBox::toggled, &session, &Session::setTapping);
    // A full bus makes hundreds of requests a second, so rows are added in batches.
    auto pending = std::make_shared<std::vector<Row>>();
    QObject::connect(&session, &Session::traffic, view, [=](const Row& entry) {
        if (entry.tone == Tone::Muted && !polls->isChecked())
            return;
        if (pending->empty())
            QTimer::singleShot(100ms, view, [=] { view->appendRows(std::exchange(*pending, {}), 5000); });
        pending->push_back(entry);
    });
    return pageOf({row({capture, polls, nullptr, exportButton(view), clearButton(view)}), view});
}

QWidget* makeSystemLogPanel(Session& session) {
    return new SystemLogPanel(session);
}

QWidget* makeRegisterPanel(Session& session) {
    auto* view =
        new TableView(Tr::tr("Registers"), Tr::tr("Connect and press Read. Type part of a name to read fewer."));
    QLineEdit* filter = lineEdit(Tr::tr("Part of the name"));
    QLineEdit* value = lineEdit(Tr::tr("Value"));
    QLabel* readAt = note();
    QPushButton* read = button(Tr::tr("Read"), [=, &session] {
        session.run(view, Tr::tr("Registers"), [=, &session, text = filter->text()](board::Board& board) {
            return [=, &session, table = readRegisters(board, text)] {
                view->setTable(table);
                setNote(readAt, readAtText(session), Tone::Muted);
            };
        });
    });
    QPushButton* write = button(Tr::tr("Write"), [=, &session] {
        if (!view->currentIndex().isValid())
            throw Error(Tr::tr("Select a row first."));
        const QString name = view->table().rows[view->currentIndex().row()].cells[0];
        const auto word = uint16_t(parseRanged(name, value->text(), 0, 0xFFFF));
        changeBoard(view, session, Tr::tr("Write"), board::registerWarning(name, word),
                    [=](board::Board& board) { writeRegister(board, name, word); });
    });
    QObject::connect(filter, &QLineEdit::returnPressed, read, &QPushButton::click);
    return pageOf({row({filter, read, value, write}), view, readAt});
}

} // namespace pb::views
