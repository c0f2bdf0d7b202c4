// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "simulator/simulator.h"
#include "views/state/document.h"
#include "views/state/poller.h"

#include <QPointer>

namespace pb::views {

/// The window's connection to one gateway. It only holds what the poller's thread has sent.
class Session : public QObject {
    Q_OBJECT

public:
    enum class State { Disconnected, Connecting, Online, Lost };

    explicit Session(Document& document);

    void connectTo(Poller::Settings settings);
    /// Starts a simulator of its own with this plant, and connects to it like to any gateway.
    void simulate(simulator::Plant plant);
    void disconnectLink();
    /// Runs `then` once this connection has its first snapshot, and never if it fails before.
    void whenOnline(QObject* context, const Worker::Handler& then);

    State state() const { return m_state; }

    bool isConnected() const { return m_state != State::Disconnected; }

    QString peer() const { return m_peer; }

    bool isSimulated() const { return m_simulated; }

    bool isReadOnly() const { return m_settings.readOnly; }

    const Poller::Settings& settings() const { return m_settings; }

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

    const std::deque<board::Event>& events() const { return m_events; }

    void clearEvents();

    /// Runs one command at a time; throws Error if that is not possible now. Handlers run only while `context` lives.
    /// Without `onError`, a failure is announced by failed().
    void run(QObject* context, const QString& title, BoardWork work, std::function<void(const Error&)> onError = {});

    /// Like run(), but also while the link is reported down: for finding out why.
    void runAnyway(QObject* context, const QString& title, BoardWork work);
    /// For what makes the plant safe. It overtakes other commands, and waits only for urgent ones.
    void runUrgently(QObject* context, const QString& title, const BoardWork& work);

    bool isBusy() const { return m_task.has_value(); }

    bool isIdle() const { return !m_task && !m_isPulsing; }

    bool isPulsing() const { return m_isPulsing; }

    /// While an output is pulsed only urgent commands run, since the pulse's end would have to break others off.
    void setPulsing(bool isPulsing) { m_isPulsing = isPulsing; }

    const Progress& progress() const { return m_progress; }

    void cancelCommand();
    /// Cancels a running command unless it is urgent, and calls `then` as soon as another can run.
    void overtake(const Worker::Handler& then);

    /// Has this polled, in place of what `who` asked for before, for as long as `who` lives.
    void need(QObject* who, const board::PollNeeds& needs);
    /// The channels that a recording holds beside the signals and the watch table.
    void setRecordedChannels(const std::set<QString>& keys);
    void setTapping(bool on);
    /// An empty path ends the recording. Throws Error.
    void recordTo(const QString& path);

    bool isRecording() const { return m_recording; }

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
    /// The board turns out to run its boot firmware.
    void foundBootFirmware();
    void polled();
    void eventsChanged();
    void traffic(const pb::Row& row);
    void failed(const QString& message);
    /// A short word on a success, for the status bar.
    void announced(const QString& message);
    /// Something about a success that must not be overlooked.
    void remarked(const QString& message);
    /// A download did not start the master, because another client writes the outputs.
    void metController(const QString& message);

private:
    struct RunningTask {
        QPointer<QObject> context;
        std::stop_source stop;
        std::function<void(const Error&)> onError;
        bool isUrgent = false;
    };

    void start(Poller::Settings settings);
    void submit(RunningTask task, const QString& title, BoardWork work, bool evenIfLinkIsDown);
    Poller::Listener listener(const Worker::Post& post);
    void setState(State state);
    void takeSnapshot(const board::SnapshotPtr& snapshot);
    void addEvents(const std::vector<board::Event>& events);
    void endTask(const Worker::Handler& next, const std::optional<Error>& error);
    void updateOptions();
    void checkAge();

    Document& m_document;
    std::unique_ptr<simulator::Simulator> m_simulator;
    project::Project m_plantProject;
    Poller::Settings m_settings;
    std::shared_ptr<Poller> m_poller;
    State m_state = State::Disconnected;
    QString m_peer, m_lossCause;
    bool m_simulated = false, m_live = false, m_tapping = false, m_recording = false, m_isPulsing = false;
    board::SnapshotPtr m_snapshot;
    board::SnapshotPtr m_earlier; ///< The last one from m_peer, which outlasts the connection.
    Clock::time_point m_polledAt;
    std::deque<board::Event> m_events;
    std::map<QObject*, board::PollNeeds> m_needs;
    std::set<QString> m_recordedChannels;
    std::optional<RunningTask> m_task;
    std::deque<Worker::Handler> m_successors;
    Worker::Handler m_whenOnline;
    Progress m_progress;
    QTimer m_ageTimer;
    Worker m_worker; ///< Last, so that its thread ends first.
};

constexpr size_t maxEventRows = 5000;
/// The time between polls, a setting that lasts.
Milliseconds pollInterval();
void setPollInterval(Milliseconds interval);

} // namespace pb::views
