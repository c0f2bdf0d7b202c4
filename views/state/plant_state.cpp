// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/plant_state.h"

#include "board/operations/names.h"
#include "board/reports/channel_report.h"
#include "board/reports/explanation.h"
#include "board/reports/state_words.h"
#include "board/reports/station_findings.h"
#include "outcome/tr.h"
#include "text/encoding.h"
#include "views/parts/listen.h"

namespace pb::views {

namespace {

void markAsPast(StationState& state, const Session& session) {
    // A board that hangs shows its last states for ever, and those are not even known to be the last.
    state.word = session.snapshot()->stalled ? Tr::tr("Not known") : Tr::tr("was: %1", state.word);
    state.detail = session.staleText();
    state.tone = Tone::Muted;
    state.isDown = state.hasFault = false;
}

} // namespace

QString StationState::label() const {
    return (address < 0 ? u"?"_s : QString::number(address)) + u' ' + name;
}

PlantState::PlantState(const Document& document, const Session& session, const CatalogStore& catalog)
    : m_document(document), m_session(session), m_catalog(catalog) {
    listen(&document, &Document::changed, this, &PlantState::update);
    listen(&session, &Session::changed, this, &PlantState::update);
    update();
}

const StationState* PlantState::selected() const {
    const Selection& selection = m_document.selection();
    const auto found =
        std::ranges::find(m_stations, Selection{selection.kind, selection.index}, &StationState::selection);
    return found == m_stations.end() ? nullptr : &*found;
}

StationState PlantState::masterState() const {
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    StationState state{.address = m_document.project().master.address, .name = Tr::tr("Master")};
    if (!snapshot)
        return state;
    const board::MasterStatus& master = snapshot->master;
    if (!m_document.isOpen())
        state.address = master.registers.areKnown() ? master.registers.tsa : -1;
    state.word = modeName(master.mode);
    state.detail = modeEffect(master.mode);
    state.tone = master.mode == board::Mode::Operate ? Tone::Good : Tone::Warning;
    state.differs = snapshot->comparison ? snapshot->comparison->differsAt(-1) : !snapshot->mismatch.isEmpty();
    if (!m_session.isLive())
        markAsPast(state, m_session);
    return state;
}

void PlantState::addProblem(StationState& state) const {
    for (const Problem& problem : m_document.configuration()->problems) {
        const bool isError = problem.severity == Severity::Error;
        if (problem.place.item != state.selection.index || state.tone == Tone::Bad ||
            (state.tone == Tone::Warning && !isError))
            continue;
        state.tone = isError ? Tone::Bad : Tone::Warning;
        state.word = severityText(problem.severity);
        state.detail = problem.message;
    }
}

void PlantState::addLiveState(StationState& state) const {
    const board::Snapshot& snapshot = *m_session.snapshot();
    const board::StationStatus& station = snapshot.stations[state.address];
    const board::Explanation status = explainStation(snapshot, state.address, *m_catalog.catalog());
    const bool isInProject = state.selection.kind == Selection::Kind::Slave;
    const bool runs = snapshot.master.exchangesData() && station.isRunning();
    state.word = status.word;
    state.detail = (status.finding + u'\n' + status.nextStep).trimmed();
    state.tone = status.tone;
    state.isDown = (isInProject || station.configured) && !runs;
    state.hasFault = runs && !snapshot.faultsOf(state.address).empty();
    state.differs = snapshot.comparison
                        ? snapshot.comparison->differsAt(state.address)
                        : m_document.isOpen() && snapshot.master.isConfigured() && station.configured != isInProject;
    if (!m_session.isLive())
        markAsPast(state, m_session);
}

bool PlantState::wasPolledAsItIs(const project::Slave& slave) const {
    const project::Slave* polled = m_session.snapshot()->slaveAt(slave.address);
    const auto isSameModule = [](const project::Slot& a, const project::Slot& b) {
        return a.id() == b.id() && a.module == b.module;
    };
    return polled && polled->gsd == slave.gsd && std::ranges::equal(polled->slots, slave.slots, isSameModule);
}

void PlantState::update() {
    const project::Project& project = m_document.project();
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    std::vector<StationState> states;
    m_outdated.clear();
    for (int index = 0; index < std::ssize(project.slaves); ++index) {
        const project::Slave& slave = project.slaves[index];
        states.push_back({{Selection::Kind::Slave, index}, slave.address, oneLine(slave.name).simplified()});
        if (snapshot && !wasPolledAsItIs(slave))
            m_outdated.insert(slave.address);
    }
    for (int address = 0; snapshot && address < board::stationCount; ++address)
        if (const board::StationStatus& station = snapshot->stations[address];
            (station.online || station.configured) && !project.slaveAt(address))
            states.push_back({{Selection::Kind::Station, address},
                              address,
                              m_document.isOpen() ? Tr::tr("Not in the project") : Tr::tr("Station")});
    std::ranges::stable_sort(states, {}, &StationState::address);
    for (StationState& state : states) {
        if (snapshot)
            addLiveState(state);
        else
            addProblem(state);
    }
    states.insert(states.begin(), masterState());
    if (states == m_stations)
        return;
    m_stations = std::move(states);
    Q_EMIT changed();
}

const board::StationFaults& PlantState::faultsOf(int address) const {
    static const board::StationFaults none;
    return m_session.isLive() && !m_outdated.contains(address) ? m_session.snapshot()->faultsOf(address) : none;
}

const board::StationFault* PlantState::faultOf(const project::Channel& channel) const {
    return faultsOf(channel.address).empty() ? nullptr : m_session.snapshot()->faultOf(channel);
}

project::Reading PlantState::readingOf(const project::Channel& channel) const {
    const board::SnapshotPtr& snapshot = m_session.snapshot();
    if (!snapshot || !snapshot->layout() || m_outdated.contains(channel.address))
        return {u"—"_s, {}, Tone::Muted};
    const project::Reading reading = liveReading(*snapshot, channel);
    return m_session.isLive() ? reading : project::Reading{reading.text, Tr::tr("not live"), Tone::Muted};
}

std::optional<double> PlantState::liveNumber(const project::Channel& channel) const {
    if (!m_session.isLive() || m_outdated.contains(channel.address))
        return std::nullopt;
    const std::optional<ByteView> data = m_session.snapshot()->dataOf(channel);
    return data ? std::optional(channelNumber(channel, *data)) : std::nullopt;
}

} // namespace pb::views
