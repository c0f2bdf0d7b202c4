// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/connection.h"
#include "online/history/event_log.h"
#include "online/known_gateways.h"
#include "simulator/simulator.h"
#include "views/state/document.h"
#include "views/state/recording_closer.h"
#include "views/state/session_feed.h"

#include <QPointer>

namespace pb::views {

/// Work on the board, on the connection's thread. It returns what to do next on the GUI thread, or nothing.
using BoardWork = std::function<Worker::Handler(board::Board&)>;
using ErrorHandler = std::function<void(const Error&)>;

/// The window's face of an online::Connection: it holds what the connection's thread has sent, and turns it into
/// signals.
class Session : public QObject {
    Q_OBJECT

public:
    enum class State { Disconnected, Connecting, Online, Lost };

    explicit Session(Document& document);

    void connectTo(online::ConnectionSettings settings);
    /// Starts a simulator of its own with this plant, and connects to it like to any gateway.
    void simulate(simulator::Plant plant);
    void disconnectLink();
    /// Runs `then` once this connection has its first snapshot, and never if it fails before.
    void whenOnline(QObject* context, const Worker::Handler& then);

    State state() const { return m_state; }

    bool isConnected() const { return m_state != State::Disconnected; }

    QString peer() const { return m_peer; }

    /// As last read from the list that our programs share.
    const online::KnownGateways& gateways() const { return m_gateways; }

    void reloadGateways();
    /// The one whose board is connected; before that, the one that the settings or the project name. Its host is empty
    /// if there is none.
    online::KnownGateway gateway() const;
    /// "Line 2 gateway (192.0.2.10:502)", for every question about it.
    QString gatewayLabel() const;

    /// Whether the project names no gateway, or this one.
    bool isAtGatewayOf(const project::Project& project) const;

    /// While the state is Lost: the address answers, but not with the board that the user connected to.
    bool meetsAnotherBoard() const { return m_outage && m_outage->isAnotherBoard; }

    bool isSimulated() const { return m_simulated; }

    bool isReadOnly() const { return m_settings.readOnly; }

    const online::ConnectionSettings& settings() const { return m_settings; }

    const board::Profile& profile() const { return m_settings.profile; }

    /// The last poll, however old; null before the first.
    const board::SnapshotPtr& snapshot() const { return m_snapshot; }

    /// False while the link is down, the board hangs, or polls are held up by a long command or a slow gateway.
    bool isLive() const { return m_live; }

    /// How old the values are and why; empty while they are live.
    QString staleText() const;
    /// The caption for something that was read just now, and is not polled.
    QString readAtText() const;
    /// Throws Error unless it is live.
    const board::Snapshot& requireLive() const;
    /// Throws Error unless isIdle().
    void requireIdle() const;
    /// Spares the user a question whose answer the link would refuse.
    void requireWritable() const;

    const std::deque<board::Event>& events() const { return m_events.events(); }

    void clearEvents();

    /// Runs one command at a time; throws Error if that is not possible now. Handlers run only while `context` lives.
    /// Without `onError`, a failure is announced by failed().
    void run(QObject* context, const QString& title, BoardWork work, ErrorHandler onError = {});
    /// Like run(), but also while the link is reported down: for finding out why.
    void runAnyway(QObject* context, const QString& title, BoardWork work);
    /// For what makes the plant safe. It overtakes other commands, and waits only for urgent ones.
    void runUrgently(QObject* context, const QString& title, BoardWork work);
    /// Like run(), but it waits for the writes before it.
    void runWrite(QObject* context, BoardWork work, ErrorHandler onError);
    /// Like run(), for work that the user must be warned before aborting.
    void runProtected(QObject* context, const QString& title, const QString& abortWarning, BoardWork work,
                      ErrorHandler onError);
    /// For the answer to a question that is asked now. The commands that it gives are refused if the board has
    /// restarted or has had a download since.
    Worker::Handler inThisRun(Worker::Handler answer);

    bool isBusy() const { return !m_tasks.empty(); }

    bool isIdle() const { return !isBusy() && !isPulsing(); }

    /// While an output is pulsed only urgent commands run, since the pulse's end would have to wait for others.
    bool isPulsing() const { return m_connection && m_connection->outputs().pulseDueAt(); }

    const Progress& progress() const { return m_progress; }

    /// Of the running command. Usually empty.
    QString abortWarning() const { return isBusy() ? m_tasks.front().abortWarning : QString(); }

    /// Cancels all but the urgent ones. `then` runs once none is left.
    void cancelCommands(const Worker::Handler& then = {});

    /// Null while it is disconnected.
    std::shared_ptr<online::OutputWriter> outputs() const;

    /// Has this polled, in place of what `who` asked for before, for as long as `who` lives.
    void need(QObject* who, const board::PollNeeds& needs);
    /// The channels that a recording holds beside the tags and the watch table.
    void setRecordedChannels(const std::set<QString>& keys);
    void setTapping(bool on);
    /// An empty path ends the recording. Throws Error.
    void recordTo(const QString& path);

    bool isRecording() const { return m_recording != nullptr; }

    RecordingCloser& recordingCloser() { return m_recordingCloser; }

    // Words for the user, which the window shows. See the signals.
    void announce(const QString& message) { Q_EMIT announced(message); }

    /// Says nothing for an empty message.
    void remark(const QString& message);

    void fail(const QString& message) { Q_EMIT failed(message); }

    bool ownsSimulator() const { return m_simulator != nullptr; }

    /// Null unless simulate() started it.
    simulator::Simulator* simulator() { return m_simulator.get(); }

    /// Gives the own simulator's plant the hardware changes made in the project, if plantFollowsProject.
    void syncPlant();
    bool plantFollowsProject = true;

Q_SIGNALS:
    /// Anything that the getters return.
    void changed();
    void stateChanged();
    /// The first snapshot of a connection is there.
    void wentOnline();
    /// Comes before the first poll of another board than the last. What was armed for that one must end.
    void boardChanged();
    void polled();
    void eventsChanged();
    /// The end of a pulse has been tried. `end` is empty while the pulse goes on.
    void pulseTended(const std::optional<pb::online::PulseEnd>& end);
    void traffic(const pb::Row& row);
    void failed(const QString& message);
    /// A short word on a success, for the status bar.
    void announced(const QString& message);
    /// Something about a success that must not be overlooked.
    void remarked(const QString& message);

private:
    friend class SessionFeed;

    struct Task {
        QPointer<QObject> context;
        QString title;
        ErrorHandler onError;
        online::Command::Kind kind = online::Command::Kind::Ordinary;
        QString abortWarning;
    };

    void start(online::ConnectionSettings settings);
    void requireReadyForCommand() const;
    void submit(Task task, BoardWork work);
    void setState(State state);
    void takeSnapshot(const board::SnapshotPtr& snapshot);
    void noteBoard();
    void takeOutage(const online::Outage& outage);

    void takePulseNews(const std::optional<online::PulseEnd>& end) { Q_EMIT pulseTended(end); }

    void addEvents(const std::vector<board::Event>& events);
    void endTask(const Worker::Handler& next, const std::optional<Error>& error);
    void updateNeeds();
    void checkAge();
    void endRecording();

    Document& m_document;
    std::shared_ptr<simulator::Simulator> m_simulator;
    project::Project m_plantProject;
    online::ConnectionSettings m_settings;
    std::shared_ptr<online::Connection> m_connection;
    std::shared_ptr<SessionFeed> m_feed;
    std::shared_ptr<online::RecordingFeed> m_recording;
    RecordingCloser m_recordingCloser;
    State m_state = State::Disconnected;
    QString m_peer;
    online::KnownGateways m_gateways;
    bool m_hadProject = false;
    std::optional<online::Outage> m_outage;
    bool m_simulated = false, m_live = false, m_tapping = false;
    board::SnapshotPtr m_snapshot;
    std::map<QString, board::SnapshotPtr> m_earlier; ///< The last one from each peer, which outlasts the connection.
    QString m_lastBoard;                             ///< The peer and board of the last snapshot.
    Clock::time_point m_polledAt;
    online::EventLog m_events;
    std::map<QObject*, board::PollNeeds> m_needs;
    std::set<QString> m_recordedChannels;
    std::deque<Task> m_tasks;                      ///< As in the connection's queue.
    std::optional<board::BoardRun> m_confirmedRun; ///< While an answer from inThisRun() is carried out.
    Worker::Handler m_whenOnline, m_whenNotBusy;
    Progress m_progress;
    QTimer m_ageTimer;
    Worker m_worker; ///< Last, so that its thread ends first.
};

/// The time between polls, a setting that lasts.
Milliseconds pollInterval();
void setPollInterval(Milliseconds interval);

} // namespace pb::views
