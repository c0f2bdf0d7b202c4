// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/os_termination.h"
#include "project/device_parts.h"
#include "views/state/document.h"
#include "views/state/session.h"

namespace pb::views {

/// The window's face of the connection's online::OutputWriter, which has the rules. This adds what only a window knows:
/// that the user is idle, or has edited the layout.
class Writing : public QObject {
    Q_OBJECT

public:
    Writing(Document& document, Session& session);

    /// All at rest while there is no connection.
    online::OutputWriter::Status status() const;

    bool isEnabled() const { return m_isEnabled; }

    /// Whether the last poll holds data that is laid out as the open project says.
    bool layoutFits() const;
    bool canEnable() const;
    /// Throws Error unless canEnable().
    void enable();
    void disable(const QString& cause = {});

    std::shared_ptr<online::OutputWriter> requireEnabled() const;
    // These throw Error unless writing is enabled. A write waits for those before it, but for no other command.
    void write(int address, const board::ByteEdits& edits, const QString& what = {}, const Handler& then = {});
    void write(const project::Channel& channel, const QString& value);
    /// One of online/devices/device_commands.h. Its outcome is announced.
    void command(const std::function<QString(board::Board&, online::OutputWriter&)>& work, const Handler& then = {});
    /// Start or Reset.
    void commandDrive(const project::DriveAxis& axis, devices::DriveCommand which);
    /// `then` runs once the output has had the value for `length`, and is as before again.
    void pulse(const project::Channel& channel, const QString& value, Milliseconds length, QObject* context,
               const Handler& then);
    /// Ends a running pulse now, without its own `then`. This `then` runs once none is left.
    void cutPulseShort(const Handler& then);
    void giveUpPulse();

    /// The drives that may run on a control word from here. -1 stands for every station.
    std::vector<project::DriveAxis> startedDrives(int address = -1) const;

    bool hasStarted(int address) const { return !startedDrives(address).empty(); }

    /// Works while writing is disabled too. `then` runs once it has succeeded. Throws Error.
    void stopDrives(const std::vector<project::DriveAxis>& axes, const Handler& then);
    /// Ends the offer to stop them. restore() then leaves their control words alone.
    void leaveDrivesRunning();

    std::vector<int> changedStations() const;

    /// Whether a value that was typed or clicked here can still be restored.
    bool wasWritten(const project::Channel& channel) const { return m_written.contains(channel.id()); }

    /// Works while writing is disabled too. `then` runs once it has succeeded. Throws Error.
    void restore(const Handler& then = {});
    void keepChanges();

    void setIdleLimit(Milliseconds limit) { m_idleTimer.setInterval(limit); }

Q_SIGNALS:
    void changed();
    void endedByIdling();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void noteControlWords(int address, const board::ByteEdits& edits);
    void noteDrive(const project::DriveAxis& axis, bool isStarted);
    void follow();
    void takePulseNews(const std::optional<online::PulseEnd>& end);
    void answerTermination();

    Document& m_document;
    Session& m_session;
    bool m_isEnabled = false; ///< As follow() last found it, so that it changes only with the signal.
    QByteArray m_digest;      ///< Of the layout for which writing is enabled.
    std::set<project::ChannelId> m_written;
    std::vector<project::DriveAxis> m_started;
    online::WritePermit m_startPermit; ///< The layout and the run in which they were started.
    QTimer m_idleTimer;

    bool m_pulseIsSent = false, m_pulseMustEnd = false;
    Handler m_afterWholePulse, m_whenNoPulse;
    std::optional<online::TerminationGuard> m_guard; ///< During a pulse.
    QTimer m_guardTimer;
};

} // namespace pb::views
