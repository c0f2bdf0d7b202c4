// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/parts/panel.h"
#include "views/parts/table_view.h"
#include "views/state/workbench.h"

#include <QHideEvent>

namespace pb::views {

/// A stop does not wait for a running command, but cancels it, and is tried even while the link is reported down.
enum class Urgency { Normal, Stop };

/// Work on the board that returns what else the user must know, or nothing.
using RemarkingWork = std::function<QString(board::Board&)>;

/// `work`, followed by the news that it is done, and by its remark.
BoardWork announcing(Session& session, const QString& title, RemarkingWork work);

/// Asks, then runs `work` on the board and announces its success. Throws Error at once if the link is down or
/// read-only.
void changeBoard(QWidget* parent, Session& session, const QString& title, const QString& warning,
                 std::function<void(board::Board&)> work);
/// The same, and shows the remark.
void commandMaster(QWidget* parent, Session& session, const QString& title, const QString& warning, RemarkingWork work,
                   Urgency urgency = Urgency::Normal);

/// A panel of live values. Its tables grey out as soon as the session is not live.
class OnlinePanel : public Panel {
protected:
    explicit OnlinePanel(Workbench& workbench);

    /// `snapshot` is null while there is no connection.
    virtual void showSnapshot(const board::Snapshot* snapshot) = 0;

    /// What must be polled while it can be seen. Asked after showSnapshot().
    virtual board::PollNeeds needs() const { return {}; }

    void refresh() override;
    void hideEvent(QHideEvent* event) override;

    /// A table of live values.
    TableView* liveTable(const QString& name, const QString& emptyText = {});
    /// A button for changeBoard().
    QPushButton* commandButton(const QString& text, const QString& warning,
                               const std::function<void(board::Board&)>& work);
    /// Enabled only while a write is possible.
    QPushButton* writeButton(const QString& text, Handler onClick);

    Workbench& m_workbench;
    Session& m_session;

private:
    std::vector<TableView*> m_liveTables;
    std::vector<QPushButton*> m_writeButtons;
};

} // namespace pb::views
