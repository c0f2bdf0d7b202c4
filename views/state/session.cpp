// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/session.h"

#include "simulator/control.h"

#include "board/monitoring/station_events.h"
#include "board/operations/names.h"
#include "board/reports/history_report.h"
#include "board/reports/traffic.h"
#include "online/user_folders.h"
#include "views/parts/listen.h"
#include "views/parts/preferences.h"

namespace pb::views {

Milliseconds pollInterval() {
    return Milliseconds(std::clamp(Preferences().value("poll-interval-ms", 100).toInt(), 20, 2000));
}

void setPollInterval(Milliseconds interval) {
    Preferences().setValue("poll-interval-ms", int(interval.count()));
}

Session::Session(Document& document) : m_document(document) {
    listen(&document, &Document::changed, this, &Session::updateNeeds);
    // A project that is opened for a bus which was only looked at takes that bus's events along.
    listen(&document, &Document::replaced, this, [this] {
        if (m_hadProject || !isConnected())
            clearEvents();
    });
    listen(&document, &Document::changed, this, [this] { m_hadProject = m_document.isOpen(); });
    listen(&m_ageTimer, &QTimer::timeout, this, &Session::checkAge);
    listen(&m_recordingCloser, &RecordingCloser::remarked, this, &Session::remarked);
    listen(&m_recordingCloser, &RecordingCloser::failed, this, &Session::failed);
    reloadGateways();
    m_worker.onProgress = [this](const Progress& progress) {
        m_progress = progress;
        Q_EMIT stateChanged();
    };
}

void Session::connectTo(online::ConnectionSettings settings) {
    disconnectLink();
    start(std::move(settings));
}

void Session::simulate(simulator::Plant plant) {
    const board::Profile profile = m_document.loadProfile();
    disconnectLink();
    m_simulator = std::make_shared<simulator::Simulator>(simulator::SimulatorOptions{std::move(plant), profile});
    m_plantProject = m_document.project();
    start({{u"127.0.0.1"_s, m_simulator->port(), profile.unit, 3s}, profile, false, pollInterval()});
}

void Session::start(online::ConnectionSettings settings) {
    m_settings = std::move(settings);
    m_settings.downloadFolder = online::downloadFolder();
    m_settings.writtenOutputFolder = online::writtenOutputFolder();
    m_settings.gatewayFile = m_simulator ? QString() : online::gatewayFile();
    m_peer = m_settings.link.host + u':' + QString::number(m_settings.link.port);
    m_connection = std::make_shared<online::Connection>(m_settings, m_simulator ? nullptr : m_earlier[m_peer]);
    m_feed = std::make_shared<SessionFeed>(*this);
    m_feed->isTapping = m_tapping;
    m_connection->subscribe(m_feed);
    updateNeeds();

    // The own simulator stays until the connection has ended any pulse.
    const auto serve = [this, connection = m_connection, feed = m_feed,
                        keptAlive = m_simulator](const Job& job, const Worker::Post& post) {
        feed->post = post;
        connection->board().link().setTap([&](const transport::Exchange& exchange) {
            if (feed->isTapping)
                post(
                    [this, row = board::trafficRow(exchange, connection->settings().profile)] { Q_EMIT traffic(row); });
        });
        connection->serve(job);
    };
    m_worker.start(serve, [this](const Error* error) {
        m_tasks.clear();
        disconnectLink();
        if (error)
            fail(error->message());
    });
    m_ageTimer.start(250ms);
    setState(State::Connecting);
}

void Session::disconnectLink() {
    m_worker.abandon();
    m_ageTimer.stop();
    m_whenOnline = m_whenNotBusy = {};
    endRecording();
    m_connection.reset();
    m_feed.reset();
    m_simulator.reset();
    m_snapshot.reset();
    m_outage.reset();
    m_simulated = m_live = false;
    m_state = State::Disconnected; // Before the task's handler can try another command.
    if (isBusy()) {
        m_tasks.resize(1);
        endTask({}, Error(Tr::tr("The connection was closed during \"%1\", so the board may be left half way. Connect "
                                 "and repeat it.",
                                 m_progress.step),
                          Error::Kind::Cancelled));
    }
    setState(State::Disconnected);
}

void Session::whenOnline(QObject* context, const Worker::Handler& then) {
    m_whenOnline = [alive = QPointer(context), then] {
        if (alive)
            then();
    };
}

void Session::reloadGateways() {
    m_gateways = online::GatewayStore(online::gatewayFile()).listIfReadable();
    Q_EMIT stateChanged();
}

online::KnownGateway Session::gateway() const {
    const project::Project& project = m_document.project();
    const board::Profile& mapping = m_document.configuration()->profile;
    const transport::TcpSettings link =
        isConnected() ? m_settings.link
                      : transport::TcpSettings{project.connection.host, project.connection.port.value_or(mapping.port),
                                               project.connection.unit.value_or(mapping.unit)};
    online::KnownGateway unknown{
        .name = m_simulator ? Tr::tr("Simulator") : QString(), .host = link.host, .port = link.port, .unit = link.unit};
    if (m_simulator)
        return unknown;
    if (m_snapshot) {
        const auto met = std::ranges::find(m_gateways, m_snapshot->device.idText(), &online::KnownGateway::board);
        return met != m_gateways.end() && met->isAt(link) ? *met : unknown;
    }
    const online::KnownGateway* likely = gatewayAt(m_gateways, link, project.name);
    return likely ? *likely : unknown;
}

QString Session::gatewayLabel() const {
    return u"%1 (%2)"_s.arg(gateway().shownName(), m_peer);
}

bool Session::isAtGatewayOf(const project::Project& project) const {
    if (m_simulator || project.connection.host.isEmpty())
        return true;
    const transport::TcpSettings named = board::tcpSettings(project.connection, profile());
    const transport::TcpSettings& own = m_settings.link;
    return named.host.compare(own.host, Qt::CaseInsensitive) == 0 && named.port == own.port && named.unit == own.unit;
}

void Session::remark(const QString& message) {
    if (!message.isEmpty())
        Q_EMIT remarked(message);
}

std::shared_ptr<online::OutputWriter> Session::outputs() const {
    if (!m_connection)
        return nullptr;
    return {m_connection, &m_connection->outputs()};
}

void Session::setState(State state) {
    m_state = state;
    Q_EMIT stateChanged();
    Q_EMIT changed();
}

void Session::takeSnapshot(const board::SnapshotPtr& snapshot) {
    const board::SnapshotPtr before = std::exchange(m_snapshot, snapshot);
    if (!m_simulator)
        m_earlier[m_peer] = snapshot;
    if (!before || before->run != snapshot->run)
        m_gateways = online::GatewayStore(online::gatewayFile()).listIfReadable();
    m_outage.reset();
    m_live = !snapshot->stalled;
    if (m_live || !before)
        m_polledAt = Clock::now();
    if (!before)
        noteBoard();
    addEvents(snapshot->events);
    Q_EMIT polled();
    if (m_state == State::Online)
        Q_EMIT changed();
    else
        setState(State::Online);
    if (!before)
        Q_EMIT wentOnline();
    if (m_whenOnline)
        std::exchange(m_whenOnline, {})();
}

void Session::noteBoard() {
    const QString last = std::exchange(m_lastBoard, m_peer + u' ' + m_snapshot->device.idText());
    if (last.isEmpty() || last == m_lastBoard)
        return;
    std::vector<board::Event> news;
    for (const board::Event& fault : board::pendingFaults({events().begin(), events().end()}))
        news.push_back(noLongerKnown(fault, m_snapshot->timeMs));
    news.push_back(
        {.timeMs = m_snapshot->timeMs,
         .isFault = false,
         .text = Tr::tr("Connected to %1. Earlier events and trends are of another board.", gatewayLabel())});
    addEvents(news);
    Q_EMIT boardChanged();
}

void Session::takeOutage(const online::Outage& outage) {
    m_outage = outage;
    m_live = false;
    addEvents(outage.events);
    setState(State::Lost);
}

void Session::addEvents(const std::vector<board::Event>& events) {
    if (events.empty())
        return;
    m_events.add(events);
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
    if (m_outage) {
        const QString next =
            m_outage->isAnotherBoard ? Tr::tr("To work with the other board, connect again.") : Tr::tr("Reconnecting.");
        return age + u' ' + m_outage->cause.message() + u' ' + next;
    }
    return m_snapshot->stalled ? age + u' ' + board::stallNotice() : age;
}

QString Session::readAtText() const {
    return Tr::tr("Read from %1 at %2.", m_peer, QTime::currentTime().toString());
}

void Session::requireIdle() const {
    if (isPulsing())
        throw online::pulseIsRunning();
    if (isBusy())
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
    if (m_outage && m_outage->isAnotherBoard)
        throw Error(m_outage->cause);
    if (m_state == State::Online && m_snapshot->stalled)
        throw Error(board::stallNotice());
    throw Error(isConnected() ? Tr::tr("The link is down, so the command was not sent.")
                              : Tr::tr("Connect to a gateway first."));
}

void Session::updateNeeds() {
    if (!m_connection)
        return;
    board::PollNeeds needs;
    for (const auto& entry : m_needs)
        needs.add(entry.second);
    m_feed->setNeeds(needs);
    m_connection->setConfiguration(m_document.isOpen() ? m_document.configuration() : nullptr);
}

void Session::need(QObject* who, const board::PollNeeds& needs) {
    const auto [entry, isNew] = m_needs.try_emplace(who);
    if (isNew)
        listen(who, &QObject::destroyed, this, [this, who] {
            m_needs.erase(who);
            updateNeeds();
        });
    if (needs != std::exchange(entry->second, needs))
        updateNeeds();
}

void Session::setRecordedChannels(const std::set<QString>& keys) {
    m_recordedChannels = keys;
    if (m_recording)
        m_recording->setChannels(keys);
}

void Session::setTapping(bool on) {
    m_tapping = on;
    if (m_feed)
        m_feed->isTapping = on;
}

void Session::recordTo(const QString& path) {
    if (!m_connection)
        throw Error(Tr::tr("Connect to a gateway first."));
    endRecording();
    const auto showState = qScopeGuard([this] { Q_EMIT stateChanged(); });
    if (path.isEmpty())
        return;

    online::RecordingFeed::Handlers handlers;
    handlers.onNotice = [this, feed = m_feed](const QString& notice) {
        feed->post([this, notice] { remark(notice); });
    };
    handlers.onFailure = [this, feed = m_feed](const Error& error) {
        feed->post([this, error] {
            recordTo({});
            fail(error.message());
        });
    };
    m_recording = std::make_shared<online::RecordingFeed>(path, m_document.title(), m_settings.interval, handlers);
    m_recording->setChannels(m_recordedChannels);
    m_connection->subscribe(m_recording);
}

void Session::endRecording() {
    if (!m_recording)
        return;
    m_connection->unsubscribe(m_recording);
    m_recordingCloser.close(std::exchange(m_recording, nullptr));
}

void Session::syncPlant() {
    if (!m_simulator || !plantFollowsProject)
        return;
    m_simulator->with(
        [&](simulator::BoardModel& board) { followProject(board.plant(), m_plantProject, m_document.project()); });
    m_plantProject = m_document.project();
}

} // namespace pb::views
