// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/plant_walk.h"

#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/reports/status_report.h"
#include "simulator/control.h"

#include <QDir>
#include <QScopeGuard>

namespace pb::test {
namespace {

constexpr int modularAddress = 3; ///< The demo's first slave, which the edits never remove.

/// Where a byte came out, by the hardware's own account.
struct Terminal {
    int address = 0;
    int position = 0;
    QString module;
    bool operator==(const Terminal&) const = default;
};

std::vector<Terminal> terminalsShowing(const simulator::Plant& plant, uint8_t value) {
    std::vector<Terminal> found;
    for (const simulator::Station& station : plant) {
        auto byte = station.outputs().begin();
        for (int position = 0; position < std::ssize(station.hardware().slots); ++position) {
            const gsd::Module& module = station.hardware().moduleAt(position);
            if (std::count(byte, byte + module.outputBytes, value) > 0)
                found.push_back({station.address(), position, module.name});
            byte += module.outputBytes;
        }
    }
    return found;
}

} // namespace

void PlantWalk::step(board::Board& client) {
    try {
        act(client);
    } catch (const Error& error) {
        ++m_tally.failures;
        if (error.kind() == Error::Kind::Link)
            m_monitor.noteLinkLoss(error.message(), Job().epochMs());
    }
    judgeStop();
}

void PlantWalk::act(board::Board& client) {
    enum Action { Edit, Download, OtherPc, Write, Stop, Run, PowerCycle, Plc, Fault, Look };

    constexpr std::array weighted{Edit, Edit, Download, Download,   OtherPc, Write, Write, Write, Write, Write, Write,
                                  Stop, Run,  Run,      PowerCycle, Plc,     Fault, Fault, Look,  Look,  Look};
    switch (weighted[pick(weighted.size())]) {
    case Edit:
        m_project = edited(m_project);
        return write(client);
    case Download:
        return rewireAndDownload(client, m_project);
    case OtherPc:
        return downloadFromAnotherPc(client);
    case Write:
        return write(client);
    case Stop:
        return stop(client);
    case Run:
        m_stopped.reset();
        setMode(client, board::Mode::Operate);
        return;
    case PowerCycle:
        return cyclePower(client);
    case Plc:
        return m_rig.control(u"mood %1 %2"_s.arg(pick(2) == 0 ? u"plc-outputs"_s : u"plc-pipes"_s).arg(pick(2)));
    case Fault:
        toggleFault();
        return look(client);
    case Look:
        return look(client);
    }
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

void PlantWalk::rewireAndDownload(board::Board& client, const project::Project& project) {
    m_stopped.reset();
    m_rig.server.with([&](simulator::BoardModel& model) { followProject(model.plant(), m_wired, project); });
    m_wired = project;
    download(client, *configure(project, client.profile()), {.withController = pick(4) != 0});
    Job().sleep(60ms); // For the slaves to start.
}

void PlantWalk::downloadFromAnotherPc(board::Board& client) {
    {
        const QString ours = userFolder(u"downloads"_s);
        const QString aside = ours + u".aside"_s;
        QDir().rename(ours, aside);
        const auto restore = qScopeGuard([&] {
            QDir(ours).removeRecursively();
            QDir().rename(aside, ours);
        });
        rewireAndDownload(client, edited(m_wired));
    }
    if (pick(2) == 0)
        cyclePower(client); // That erases the only trace of it.
    write(client);
}

void PlantWalk::cyclePower(board::Board& client) {
    m_rig.control(u"power-cycle"_s);
    client.link().close();
    Job().sleep(150ms);
}

void PlantWalk::write(board::Board& client) {
    const board::ConfigurationPtr seen = configure(m_project, client.profile());
    std::vector<std::pair<Terminal, int>> outputs;
    for (const board::PlacedSlave& slave : seen->slaves)
        for (int position = 0; position < std::ssize(slave.modules); ++position)
            if (const project::Span span = slave.modules[position].outputs; span.bytes > 0)
                outputs.push_back({{slave.address, position, seen->sourceOf(slave).moduleAt(position).name},
                                   span.offset + span.bytes - 1});
    const auto& [meant, offset] = outputs[pick(outputs.size())];

    // A value that is nowhere in the image or the plant can be followed.
    const uint8_t value = m_rig.server.with([&](simulator::BoardModel& model) {
        const Bytes image = model.memory().outputs(0, 64);
        uint8_t unused = 0x80;
        while (std::ranges::count(image, unused) > 0 || !terminalsShowing(model.plant(), unused).empty())
            ++unused;
        return unused;
    });
    ++m_tally.writesRefused;
    const board::WriteResult result = writeOutputs(client, *seen, meant.address, {{offset, value}});
    --m_tally.writesRefused;
    if (result.message.contains(u"layout unverified")) {
        ++m_tally.writesUnverified;
        return;
    }
    std::vector<Terminal> reached;
    Job().waitUntil(result.reachesSlave ? 200ms : 0ms, [&] {
        reached =
            m_rig.server.with([&](simulator::BoardModel& model) { return terminalsShowing(model.plant(), value); });
        return !reached.empty();
    });
    if (reached == std::vector{meant})
        ++m_tally.writesLanded;
    else if (!reached.empty())
        m_violations << u"A write to %1 of station %2 reached %3 of station %4."_s.arg(meant.module)
                            .arg(meant.address)
                            .arg(reached.front().module)
                            .arg(reached.front().address);
}

PlantWalk::Stopped PlantWalk::plantNow() {
    return m_rig.server.with([](simulator::BoardModel& model) {
        Stopped now{model.statistics().boots};
        for (const simulator::Station& station : model.plant())
            now.activations += station.outputActivations();
        return now;
    });
}

void PlantWalk::stop(board::Board& client) {
    using enum board::Mode;
    const qint64 bootsBefore = plantNow().boots;
    setMode(client, std::array{Clear, Stop, Offline}[pick(3)]);
    m_stopped = Stopped{bootsBefore, plantNow().activations};
    // A station that drops out and returns is what lets AUTO RUN restart a plant.
    m_rig.control(u"unplug %1"_s.arg(modularAddress));
    Job().sleep(30ms);
    m_rig.control(u"plug %1"_s.arg(modularAddress));
    Job().sleep(80ms);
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
    m_repairedMs = raises ? std::nullopt : std::optional(QDateTime::currentMSecsSinceEpoch());
    Job().sleep(30ms);
}

void PlantWalk::look(board::Board& client) {
    const board::SnapshotPtr snapshot = m_monitor.poll(client, {configure(m_project, client.profile())});
    const QJsonObject shown = stationJson(*snapshot, modularAddress, {});
    const QString finding = shown[u"verdict"][u"finding"].toString();
    if (!finding.contains(u"Line break"))
        return;
    ++m_tally.faultsShown;
    constexpr qint64 roundingMs = 2000;
    const qint64 reachesBackToMs = snapshot->timeMs - 1000 * shown[u"diagnosis"][u"age_s"].toInteger() - roundingMs;
    if (!finding.contains(u" ago") || (m_repairedMs && reachesBackToMs > *m_repairedMs))
        m_violations << u"A fault is shown without its true age: "_s + finding;
}

} // namespace pb::test
