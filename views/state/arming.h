// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/output_journal.h"
#include "views/state/document.h"
#include "views/state/session.h"

namespace pb::views {

/// The user's leave to write outputs, and what was written with it. It ends by itself when the link is lost, the layout
/// changes or the user is idle.
class Arming : public QObject {
    Q_OBJECT

public:
    Arming(Document& document, Session& session);

    bool isArmed() const { return m_isArmed; }

    /// Whether the last poll holds data that is laid out as the open project says.
    bool layoutFits() const;
    bool canArm() const;
    /// Throws Error unless canArm().
    void arm();
    void disarm(const QString& cause = {});

    /// Why it ended by itself. Otherwise empty.
    const QString& endCause() const { return m_endCause; }

    // These throw Error unless it is armed. A write waits for those before it, but for no other command.
    void write(int address, const board::ByteEdits& edits, const QString& what = {});
    void write(const project::Channel& channel, const QString& value);
    /// `then` runs once the output has had the value for `length`, and is as before again.
    void pulse(const project::Channel& channel, const QString& value, Milliseconds length, QObject* context,
               const Handler& then);

    /// Ends a running pulse now, without its own `then`. This `then` runs once none is left.
    void cutPulseShort(const Handler& then);

    std::vector<int> changedStations() const;
    /// Works without arming. `then` runs once it has succeeded. Throws Error.
    void putBack(const Handler& then = {});
    void keepChanges();

    void setIdleLimit(Milliseconds limit) { m_idleTimer.setInterval(limit); }

Q_SIGNALS:
    void changed();
    void endedByIdling();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Journal = std::shared_ptr<board::OutputJournal>;

    void requireReady() const;
    void check();
    void noteBoard(const board::Snapshot& snapshot);
    void sendNext();
    void endPulse();

    Document& m_document;
    Session& m_session;
    Journal m_changes = std::make_shared<board::OutputJournal>(), m_pulse = std::make_shared<board::OutputJournal>();
    std::deque<BoardWork> m_waiting;
    bool m_isArmed = false, m_wasVerified = false, m_isWriting = false;
    QByteArray m_digest;
    QString m_endCause;
    std::pair<QString, board::LayoutMark> m_board; ///< Whose outputs the journals are about.
    QTimer m_idleTimer, m_pulseTimer;
    Handler m_afterPulse;
};

} // namespace pb::views
