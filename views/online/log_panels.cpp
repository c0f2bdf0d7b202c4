// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/log_panels.h"

#include "board/operations/system_log.h"
#include "board/reports/history_report.h"
#include "board/reports/result_tables.h"
#include "views/online/online_panel.h"
#include "views/parts/field_form.h"
#include "views/parts/listen.h"
#include "views/parts/table_buttons.h"

#include <QBoxLayout>
#include <QSpinBox>

namespace pb::views {
namespace {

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
        m_view->makeSortable();
        form->findChild<QSpinBox*>()->setSpecialValueText(Tr::tr("any"));
        fill(this, {split({{scrolled(column(
                                {form, row({button(Tr::tr("Read"), [this] { read(); }), exportButton(m_view), nullptr}),
                                 m_readAt})),
                            1},
                           {m_view, 2}})});
    }

protected:
    void refresh() override {
        if (m_session.isLive() && m_session.isIdle())
            read();
    }

private:
    void read() {
        m_session.run(this, Tr::tr("System log"), [this](board::Board& board) {
            return [this, entries = readLog(board)] {
                m_entries = entries;
                setNote(m_readAt, m_session.readAtText(), Tone::Muted);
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

QWidget* makeEventPanel(Session& session, const std::function<void(int)>& onStationActivated) {
    auto* view = new TableView(Tr::tr("Events"), Tr::tr("Faults and state changes appear here as they come and go."));
    view->wrapText();
    view->tintOnly(int(board::eventColumns().indexOf(Tr::tr("Change"))));
    view->onActivated(onStationActivated);
    auto* folds = new QCheckBox(Tr::tr("Count repeats"));
    folds->setChecked(true);
    const auto show = whileShown(view, [=, &session] {
        const auto& events = session.events();
        view->setTable(folds->isChecked() ? board::foldedEventTable({events.begin(), events.end()})
                                          : board::eventTable({events.rbegin(), events.rend()}));
    });
    listen(&session, &Session::eventsChanged, view, show);
    listen(folds, &QCheckBox::toggled, view, show);
    show();
    QWidget* controls = column(
        {filterBox(view), folds, linkButton(Tr::tr("Empty the list"), [&session] { session.clearEvents(); }), nullptr});
    QPushButton* exporting = exportButton(view);
    setLook(exporting, Look::Link);
    static_cast<QBoxLayout*>(controls->layout())->insertWidget(2, exporting, 0, Qt::AlignLeft);
    controls->layout()->setSpacing(2);
    controls->setFixedWidth(22 * view->fontMetrics().averageCharWidth());
    return pageOf({row({view, controls})});
}

QWidget* makeSystemLogPanel(Session& session) {
    return new SystemLogPanel(session);
}

} // namespace pb::views
