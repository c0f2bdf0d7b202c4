// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/plant_walk.h"

#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/reports/status_report.h"
#include "simulator/control.h"

#include <QScopeGuard>

namespace pb::test {

namespace {

constexpr int modularAddress = 3; ///< The demo's first slave, which the edits never remove.

} // namespace

std::vector<WalkedGateway> walkedGateways() {
    using board::Profile;
    simulator::Mood worst = simulator::Mood::unkind();
    worst.maxConnections = 0; // The other PC needs one too.
    worst.copyDelayMs = 20;

    Profile narrow = quickProfile();
    narrow.window.skipsReserved = narrow.window.inputsByFunction4 = true;
    narrow.window.writeFunction = Profile::WriteFunction::Single;
    narrow.imageExtent = Profile::Extent::Configured;
    Profile patient = quickProfile();
    patient.pipeTimeoutMs = 1000;
    Profile blind = quickProfile();
    blind.outputsReadable = false;
    return {{"Kind", {}, quickProfile()},
            {"Worst", worst, quickProfile()},
            {"Narrow", {.copyDelayMs = 5}, narrow},
            {"SlowPipe", {.pipeDelayMs = 150}, patient},
            {"UnreadableOutputs", {}, blind}};
}

void PlantWalk::step() {
    static constexpr std::array<std::pair<Action, int>, 13> weights{{{&PlantWalk::editAndWrite, 2},
                                                                     {&PlantWalk::download, 3},
                                                                     {&PlantWalk::letAnotherPcDownload, 1},
                                                                     {&PlantWalk::write, 6},
                                                                     {&PlantWalk::pulse, 3},
                                                                     {&PlantWalk::restore, 2},
                                                                     {&PlantWalk::stop, 1},
                                                                     {&PlantWalk::run, 2},
                                                                     {&PlantWalk::cyclePower, 1},
                                                                     {&PlantWalk::togglePlc, 1},
                                                                     {&PlantWalk::toggleFault, 2},
                                                                     {&PlantWalk::look, 3},
                                                                     {&PlantWalk::meetAnotherBoard, 2}}};
    std::vector<Action> actions;
    for (const auto& [action, weight] : weights)
        actions.insert(actions.end(), weight, action);
    try {
        (this->*actions[pick(actions.size())])();
    } catch (const Error&) {
        ++m_tally.failures;
    }
    judgeStop();
    if (writesTaken(m_rig, simulator::WhichBoard::Other) > 0)
        m_violations << u"A write has reached another board."_s;
}

board::ConfigurationPtr PlantWalk::configured(const project::Project& project) const {
    return configure(project, m_rig.board.profile());
}

void PlantWalk::command(const std::function<void(board::Board&)>& work, online::Command::Kind kind) {
    m_client.connection().execute({.work = work, .kind = kind});
}

project::Project PlantWalk::edited(project::Project project) {
    project::Slave& slave = project.slaves.front();
    const int choice = pick(8);
    if (choice == 0)
        return simulator::demoProject();
    if (choice == 1 && project.slaves.size() > 2)
        project.slaves.erase(project.slaves.begin() + 1 + pick(project.slaves.size() - 1));
    else if (choice == 2)
        project.master.autoRun = !project.master.autoRun;
    else if (choice == 3)
        project.master.autoStop = !project.master.autoStop;
    else // The hardest to notice, since no register changes.
        moveModule(slave, int(slave.slots.size()) - 1, 0);
    return project;
}

void PlantWalk::rewire(const project::Project& project) {
    m_stopped.reset();
    m_rig.server.withBoard(simulator::WhichBoard::First,
                           [&](simulator::BoardModel& model) { followProject(model.plant(), m_wired, project); });
    m_wired = project;
}

void PlantWalk::editAndWrite() {
    m_project = edited(m_project);
    write();
}

void PlantWalk::download() {
    rewire(m_project);
    const board::ConfigurationPtr configuration = configured(m_project);
    const board::DownloadOptions options{.withController = pick(4) != 0};
    command([&](board::Board& board) { board::download(board, *configuration, options); });
    const bool hasEverySlave = m_rig.server.withBoard(simulator::WhichBoard::First, [&](simulator::BoardModel& model) {
        const auto isLoaded = [&](const project::Slave& slave) { return model.master().hasSlave(slave.address); };
        return std::ranges::all_of(m_project.slaves, isLoaded);
    });
    if (hasEverySlave)
        ++m_tally.downloadsDelivered;
    else
        m_violations << u"A download has reported success with a slave missing."_s;
    wait(60ms); // For the slaves to start.
}

void PlantWalk::letAnotherPcDownload() {
    rewire(edited(m_wired));
    downloadFromAnotherPc(m_rig, m_wired);
    wait(60ms);
    if (pick(2) == 0)
        cyclePower(); // That erases the only trace of it.
    write();
}

void PlantWalk::cyclePower() {
    m_rig.control(u"power-cycle"_s);
    m_client.board().link().close();
    wait(150ms);
}

void PlantWalk::run() {
    m_stopped.reset();
    command([](board::Board& board) { setMode(board, board::Mode::Operate); });
}

void PlantWalk::togglePlc() {
    const QString habit = pick(2) == 0 ? u"plc-outputs"_s : u"plc-pipes"_s;
    m_rig.control(u"mood %1 %2"_s.arg(habit).arg(pick(2)));
}

void PlantWalk::meetAnotherBoard() {
    constexpr std::array interrupted{&PlantWalk::download, &PlantWalk::write, &PlantWalk::stop, &PlantWalk::run};
    int requestsLeft = 1 + pick(12);
    m_client.afterRequest = [&](const transport::Exchange&) {
        if (--requestsLeft != 0)
            return;
        m_rig.control(u"board other"_s);
        ++m_tally.otherBoardsMet;
    };
    const auto comeBack = qScopeGuard([this] {
        m_client.afterRequest = {};
        m_rig.control(u"board first"_s);
        m_client.board().link().close();
    });
    const Action action = interrupted[pick(interrupted.size())];
    // The user tries again, now on a new connection.
    errorOf([&] { (this->*action)(); });
    (this->*action)();
}

PlantWalk::Stopped PlantWalk::plantNow() {
    return m_rig.server.withBoard(simulator::WhichBoard::First, [](simulator::BoardModel& model) {
        Stopped now{model.statistics().boots};
        for (const simulator::Station& station : model.plant())
            now.activations += station.outputActivations();
        return now;
    });
}

void PlantWalk::stop() {
    using enum board::Mode;
    const qint64 bootsBefore = plantNow().boots;
    const board::Mode mode = std::array{Clear, Stop, Offline}[pick(3)];
    command([&](board::Board& board) { setMode(board, mode); }, online::Command::Kind::Stop);
    m_stopped = Stopped{bootsBefore, plantNow().activations};
    // A station that drops out and returns is what lets AUTO RUN restart a plant.
    m_rig.control(u"unplug %1"_s.arg(modularAddress));
    wait(30ms);
    m_rig.control(u"plug %1"_s.arg(modularAddress));
    wait(80ms);
}

void PlantWalk::judgeStop() {
    const Stopped now = plantNow();
    if (m_stopped && m_stopped->boots != now.boots)
        m_stopped.reset();
    if (!m_stopped)
        return;
    if (now.activations == std::exchange(m_stopped->activations, now.activations))
        ++m_tally.stopsHeld;
    else
        m_violations << u"An output went on after a confirmed stop."_s;
}

void PlantWalk::toggleFault() {
    const bool raises = m_repairedMs || pick(4) == 0;
    m_rig.control(raises ? u"fault %1 1 0 6"_s.arg(modularAddress) : u"repair %1"_s.arg(modularAddress));
    m_repairedMs = raises ? std::nullopt : std::optional(m_rig.server.timebase().epochMs());
    wait(30ms);
    look();
}

void PlantWalk::look() {
    m_client.connection().setConfiguration(configured(m_project));
    const board::SnapshotPtr before = m_client.news().snapshot;
    m_client.serve(100ms);
    const board::SnapshotPtr snapshot = m_client.news().snapshot;
    if (snapshot == before)
        return;
    const QJsonObject shown = stationJson(*snapshot, modularAddress, {});
    const QString finding = shown[u"verdict"][u"finding"].toString();
    if (!finding.contains(u"Wire break"))
        return;
    ++m_tally.faultsShown;
    constexpr qint64 roundingMs = 2000;
    const qint64 reachesBackToMs = snapshot->timeMs - 1000 * shown[u"diagnosis"][u"age_s"].toInteger() - roundingMs;
    if (!finding.contains(u" ago") || (m_repairedMs && reachesBackToMs > *m_repairedMs))
        m_violations << u"A fault is shown without its true age: "_s + finding;
}

} // namespace pb::test
