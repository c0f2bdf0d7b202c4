// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/online_panel.h"

#include "views/parts/dialogs.h"

namespace pb::views {

BoardWork announcing(Session& session, const QString& title, RemarkingWork work) {
    return [&session, title, work = std::move(work)](board::Board& board) {
        return [&session, title, remark = work(board)] {
            session.announce(Tr::tr("%1: done.", title));
            session.remark(remark);
        };
    };
}

void changeBoard(QWidget* parent, Session& session, const QString& title, const QString& warning,
                 std::function<void(board::Board&)> work) {
    commandMaster(parent, session, title, warning, [work = std::move(work)](board::Board& board) {
        work(board);
        return QString();
    });
}

void commandMaster(QWidget* parent, Session& session, const QString& title, const QString& warning, RemarkingWork work,
                   Urgency urgency) {
    if (urgency == Urgency::Normal || !session.isConnected())
        session.requireLive();
    session.requireWritable();
    const BoardWork announced = announcing(session, title, std::move(work));
    confirm(parent, session.gatewayLabel() + u": "_s + warning, title, session.inThisRun([=, &session] {
        if (urgency == Urgency::Normal)
            session.run(&session, title, announced);
        else
            session.runUrgently(&session, title, announced);
    }));
}

OnlinePanel::OnlinePanel(Workbench& workbench) : m_workbench(workbench), m_session(workbench.session) {
    refreshOn(m_session, &Session::changed);
    refreshOn(workbench.document, &Document::selectionChanged, &Document::changed);
}

void OnlinePanel::refresh() {
    showSnapshot(m_session.snapshot().get());
    m_session.need(this, needs());
    for (TableView* table : m_liveTables)
        table->setStale(!m_session.isLive());
    for (QPushButton* widget : m_writeButtons)
        widget->setEnabled(m_session.isLive() && !m_session.isReadOnly());
}

void OnlinePanel::hideEvent(QHideEvent*) {
    m_session.need(this, {});
}

TableView* OnlinePanel::liveTable(const QString& name, const QString& emptyText) {
    return m_liveTables.emplace_back(
        new TableView(name, emptyText.isEmpty() ? Tr::tr("Connect to a gateway to see this.") : emptyText));
}

QPushButton* OnlinePanel::writeButton(const QString& text, Handler onClick) {
    return m_writeButtons.emplace_back(button(text, std::move(onClick)));
}

QPushButton* OnlinePanel::commandButton(const QString& text, const QString& warning,
                                        const std::function<void(board::Board&)>& work) {
    return writeButton(text, [=, this] { changeBoard(this, m_session, text, warning, work); });
}

} // namespace pb::views
