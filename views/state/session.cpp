// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/session.h"

#include "simulator/control.h"

#include "board/operations/names.h"
#include "views/parts/preferences.h"

namespace pb::views {

Milliseconds pollInterval() {
    return Milliseconds(std::clamp(Preferences().value("poll-interval-ms", 100).toInt(), 20, 2000));
}

void setPollInterval(Milliseconds interval) {
    Preferences().setValue("poll-interval-ms", int(interval.count()));
}

Session::Session(Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, &Session::updateOptions);
    connect(&m_ageTimer, &QTimer::timeout, this, &Session::checkAge);
    m_worker.onProgress = [this](const Progress& progress) {
        m_progress = progress;
        Q_EMIT stateChanged();
    };
}

void Session::connectTo(Poller::Settings settings) {
    disconnectLink();
    start(std::move(settings));
}

void Session::simulate(simulator::Plant plant) {
    const board::Profile profile = m_document.loadProfile();
    disconnectLink();
    m_simulator = std::make_unique<simulator::Simulator>(simulator::SimulatorOptions{std::move(plant), profile});
    m_plantProject = m_document.project();
    start({{u"127.0.0.1"_s, m_simulator->port(), profile.unit, 3s}, profile, false, pollInterval()});
}

void Session::start(Poller::Settings settings) {
    m_settings = std::move(settings);
    const QString peer = m_settings.link.host + u':' + QString::number(m_settings.link.port);
    if (peer != std::exchange(m_peer, peer))
        m_earlier.reset();
    m_poller = std::make_shared<Poller>(m_settings, m_earlier);
    m_poller->setTapping(m_tapping);
    updateOptions();
    m_worker.start(
        [this, poller = m_poller](const Job& job, const Worker::Post& post) { poller->run(job, listener(post)); },
        [this](const Error* error) {
            m_task.reset();
            disconnectLink();
            if (error)
                Q_EMIT failed(error->message());
        });
    m_ageTimer.start(250ms);
    setState(State::Connecting);
}

void Session::disconnectLink() {
    m_worker.abandon();
    m_ageTimer.stop();
    m_whenOnline = {};
    m_poller.reset();
    m_simulator.reset();
    m_snapshot.reset();
    m_successors.clear();
    m_simulated = m_live = m_recording = false;
    m_state = State::Disconnected; // Before the task's handler can try another command.
    if (m_task)
        endTask({}, Error(Tr::tr("The connection was closed during \"%1\", so the board may be left half way. Connect "
                                 "and repeat it.",
                                 m_progress.step),
                          Error::Kind::Cancelled));
    setState(State::Disconnected);
}

void Session::whenOnline(QObject* context, const Worker::Handler& then) {
    m_whenOnline = [this, alive = QPointer(context), then] {
        try {
            if (alive)
                then();
        } catch (const Error& error) {
            Q_EMIT failed(error.message());
        }
    };
}

Poller::Listener Session::listener(const Worker::Post& post) {
    return {[=, this](bool simulated) { post([=, this] { m_simulated = simulated; }); },
            [=, this](const board::SnapshotPtr& snapshot) { post([=, this] { takeSnapshot(snapshot); }); },
            [=, this](const QString& cause, const std::vector<board::Event>& events) {
                post([=, this] {
                    m_lossCause = cause;
                    m_live = false;
                    addEvents(events);
                    setState(State::Lost);
                });
            },
            [=, this](const Worker::Handler& next, const std::optional<Error>& error) {
                post([=, this] { endTask(next, error); });
            },
            [=, this](const Row& row) { post([=, this] { Q_EMIT traffic(row); }); },
            [=, this](const QString& cause) {
                post([=, this] {
                    recordTo({});
                    Q_EMIT failed(cause);
                });
            },
            [=, this](const QString& notice) { post([=, this] { Q_EMIT remarked(notice); }); }};
}

void Session::setState(State state) {
    m_state = state;
    Q_EMIT stateChanged();
    Q_EMIT changed();
}

void Session::takeSnapshot(const board::SnapshotPtr& snapshot) {
    const board::SnapshotPtr before = std::exchange(m_snapshot, snapshot);
    m_earlier = snapshot;
    m_live = !snapshot->stalled;
    if (m_live || !before)
        m_polledAt = Clock::now();
    addEvents(snapshot->events);
    Q_EMIT polled();
    if (m_state == State::Online)
        Q_EMIT changed();
    else
        setState(State::Online);
    if (!before)
        Q_EMIT wentOnline();
    if (snapshot->device.firmware == board::Firmware::Boot &&
        (!before || before->device.firmware != board::Firmware::Boot))
        Q_EMIT foundBootFirmware();
    if (m_whenOnline)
        std::exchange(m_whenOnline, {})();
}

void Session::addEvents(const std::vector<board::Event>& events) {
    if (events.empty())
        return;
    m_events.insert(m_events.end(), events.begin(), events.end());
    while (m_events.size() > maxEventRows)
        m_events.pop_front();
    Q_EMIT eventsChanged();
}

void Session::clearEvents() {
    m_events.clear();
    Q_EMIT eventsChanged();
}

void Session::checkAge() {
    m_live = m_live &&
             Clock::now() - m_polledAt < std::max<Clock::duration>(m_settings.interval, m_snapshot->period) + 900ms;
    if (!m_live)
        Q_EMIT changed();
}

QString Session::staleText() const {
    if (m_live || !m_snapshot)
        return {};
    const QString age = Tr::tr("Not live: these values are %1 s old.",
                               std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - m_polledAt).count());
    if (m_state == State::Lost)
        return age + u' ' + m_lossCause + u' ' + Tr::tr("Reconnecting.");
    return m_snapshot->stalled ? age + u' ' + board::stallNotice() : age;
}

QString Session::readAtText() const {
    return Tr::tr("Read from %1 at %2.", m_peer, QTime::currentTime().toString());
}

void Session::requireIdle() const {
    if (m_isPulsing)
        throw Error(Tr::tr("Wait until the pulse has ended."));
    if (m_task)
        throw Error(Tr::tr("Another command is still running. Wait for it, or cancel it in the status bar."));
}

void Session::requireWritable() const {
    if (isConnected() && isReadOnly())
        throw transport::readOnlyRefusal();
}

const board::Snapshot& Session::requireLive() const {
    if (m_live)
        return *m_snapshot;
    requireIdle();
    if (m_state == State::Online && m_snapshot->stalled)
        throw Error(board::stallNotice());
    throw Error(isConnected() ? Tr::tr("The link is down, so the command was not sent.")
                              : Tr::tr("Connect to a gateway first."));
}

void Session::run(QObject* context, const QString& title, BoardWork work, std::function<void(const Error&)> onError) {
    requireIdle();
    if (m_state != State::Online && m_state != State::Connecting)
        requireLive();
    submit({context, {}, std::move(onError)}, title, std::move(work), false);
}

void Session::runAnyway(QObject* context, const QString& title, BoardWork work) {
    requireIdle();
    if (!isConnected())
        requireLive();
    submit({context}, title, std::move(work), true);
}

void Session::runUrgently(QObject* context, const QString& title, const BoardWork& work) {
    if (!isConnected())
        throw Error(Tr::tr("Connect to a gateway first."));
    overtake([=, this, alive = QPointer(context)] { submit({.context = alive, .isUrgent = true}, title, work, true); });
}

void Session::submit(RunningTask task, const QString& title, BoardWork work, bool evenIfLinkIsDown) {
    m_task = std::move(task);
    m_progress = {title};
    m_poller->submit({std::move(work), m_task->stop, evenIfLinkIsDown});
    Q_EMIT stateChanged();
}

void Session::cancelCommand() {
    if (m_task)
        m_task->stop.request_stop();
}

void Session::overtake(const Worker::Handler& then) {
    if (!m_task) {
        then();
        return;
    }
    m_successors.push_back(then);
    if (!m_task->isUrgent)
        cancelCommand();
}

void Session::endTask(const Worker::Handler& next, const std::optional<Error>& error) {
    const RunningTask task = std::exchange(m_task, std::nullopt).value_or(RunningTask());
    Q_EMIT stateChanged();
    try {
        while (!m_task && !m_successors.empty()) {
            const Worker::Handler successor = std::move(m_successors.front());
            m_successors.pop_front();
            successor();
        }
        if (error && task.onError && task.context)
            task.onError(*error);
        else if (error)
            Q_EMIT failed(error->message());
        else if (next && task.context)
            next();
    } catch (const Error& later) {
        Q_EMIT failed(later.message());
    }
}

void Session::updateOptions() {
    if (!m_poller)
        return;
    board::PollOptions options{
        m_document.isOpen() ? m_document.configuration() : nullptr, {}, m_settings.gatewaySharePercent};
    for (const auto& entry : m_needs)
        options.needs.add(entry.second);
    if (m_recording)
        options.needs.add(online::Recorder::needs(options.configuration.get(), m_recordedChannels));
    m_poller->setOptions(options, m_recordedChannels);
}

void Session::need(QObject* who, const board::PollNeeds& needs) {
    const auto [entry, isNew] = m_needs.try_emplace(who);
    if (isNew)
        connect(who, &QObject::destroyed, this, [this, who] {
            m_needs.erase(who);
            updateOptions();
        });
    if (needs != std::exchange(entry->second, needs))
        updateOptions();
}

void Session::setRecordedChannels(const std::set<QString>& keys) {
    if (keys != std::exchange(m_recordedChannels, keys))
        updateOptions();
}

void Session::setTapping(bool on) {
    m_tapping = on;
    if (m_poller)
        m_poller->setTapping(on);
}

void Session::recordTo(const QString& path) {
    if (!m_poller)
        throw Error(Tr::tr("Connect to a gateway first."));
    m_poller->setRecorder(
        path.isEmpty() ? nullptr : std::make_shared<online::Recorder>(path, m_document.title(), m_settings.interval));
    m_recording = !path.isEmpty();
    updateOptions();
    Q_EMIT stateChanged();
}

void Session::syncPlant() {
    if (!m_simulator || !plantFollowsProject)
        return;
    m_simulator->with(
        [&](simulator::BoardModel& board) { followProject(board.plant(), m_plantProject, m_document.project()); });
    m_plantProject = m_document.project();
}

} // namespace pb::views
