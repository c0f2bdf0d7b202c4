// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/scan.h"

#include "board/monitoring/monitor.h"
#include "board/operations/download.h"
#include "board/operations/inventory.h"
#include "board/operations/master_state.h"
#include "board/protocol/async_pipes.h"
#include "project/edits.h"

namespace pb::take_over {
namespace {

void findCandidates(FoundStation& station, const gsd::Catalog& catalog) {
    station.candidates.clear();
    for (const gsd::CatalogEntry& entry : catalog) {
        const bool fits = station.ident ? entry.ident == station.ident
                                        : !station.orderNumber.isEmpty() && plainOrderNumber(entry.orderNumber) ==
                                                                                plainOrderNumber(station.orderNumber);
        if (entry.kind == gsd::CatalogEntry::Kind::Slave && fits)
            station.candidates.push_back(entry);
    }
    const auto& found = station.candidates;
    if (!found.empty() &&
        std::ranges::count(found, found.front().ident, &gsd::CatalogEntry::ident) == std::ssize(found))
        station.ident = found.front().ident;
}

project::Project busOf(const board::MasterRegisters& registers) {
    project::Project project;
    if (const auto rate = registers.rate()) {
        project.master.rate = *rate;
        project.master.address = std::min(registers.tsa, project::highestSlaveAddress);
    }
    return project;
}

/// With an ident number that no device has, no station gets as far as outputs.
void tryStations(board::Board& board, const board::MasterRegisters& registers, std::span<FoundStation*> stations) {
    const Bytes refusedPrm{0x80, 1, 1, 11, 0xFF, 0xFF, 0};
    project::Project trial = busOf(registers);
    trial.name = u"Trial configuration"_s;
    trial.master.autoRun = trial.master.startFromLocal = false;
    trial.bus.tslot = registers.tslBits > 0
                          ? std::optional(std::max(registers.tslBits, board::configure(trial)->bus.tslot))
                          : std::nullopt;
    for (const FoundStation* station : stations)
        addSlave(trial, slaveFromBytes({station->address, refusedPrm, {0x00}}, {}));
    download(board, *board::configure(trial, board.profile()));
    setMode(board, board::Mode::Clear);
    std::set<int> heard;
    board.job().report(Tr::tr("Waiting for the stations' ident numbers"));
    board.job().waitUntil(5s, [&] {
        acknowledgeDiagnoses(board, readAsyncPipes(board));
        for (const board::DiagnosisFrame& frame : std::exchange(board.pipeMemory().diagnosisInbox, {}))
            for (FoundStation* station : stations)
                if (const auto standard = gsd::standardDiagnosis(frame.data);
                    standard && !standard->nonExistent && station->address == frame.address) {
                    station->ident = standard->ident;
                    heard.insert(frame.address);
                }
        return heard.size() == stations.size();
    });
    setMode(board, board::Mode::Stop);
}

/// With a configuration that has no slaves. The live list is complete once the master has asked every address.
void joinBus(board::Board& board, project::Project empty) {
    empty.name = u"Trial configuration"_s;
    empty.master.autoRun = empty.master.startFromLocal = false;
    empty.bus.gap = 1;
    const board::ConfigurationPtr configuration = board::configure(empty, board.profile());
    download(board, *configuration);
    setMode(board, board::Mode::Stop);
    constexpr int requestAndTokenBits = 200;
    const qint64 roundBits = qint64(board::stationCount) * (configuration->bus.tslot + requestAndTokenBits);
    board.job().report(Tr::tr("Waiting for the live list"));
    board.job().sleep(500ms + Milliseconds(2 * 1000 * roundBits / qint64(gsd::bitsPerSecond(empty.master.rate))));
}

} // namespace

FoundStation askStation(board::Board& board, int address, const gsd::Catalog& catalog) {
    FoundStation station{address};
    if (!board.link().isReadOnly())
        station.orderNumber = readIdentification(board, address).orderId;
    findCandidates(station, catalog);
    return station;
}

Scan scanBus(board::Board& board, const gsd::Catalog& catalog) {
    board.requireWorking();
    const board::SnapshotPtr snapshot =
        board::Monitor().poll(board, {.needs = {.allStatus = true}, .acknowledge = false});
    if (snapshot->master.mode <= board::Mode::Offline)
        throw Error(Tr::tr("The master is offline and cannot reach any slave. Download a project, or choose Stop, "
                           "Clear or Operate.") +
                    u' ' + Tr::tr("A trial configuration puts it on the bus by itself."));
    Scan scan{snapshot->master.registers};
    for (int address = 0; address < board::stationCount; ++address) {
        if (!snapshot->stations[address].online || (scan.registers.areKnown() && address == scan.registers.tsa))
            continue;
        board.job().report(Tr::tr("Reading I&M0 of station %1", address), address, board::stationCount);
        FoundStation& station = scan.stations.emplace_back(askStation(board, address, catalog));
        const auto held = snapshot->diagnoses.find(address);
        if (held == snapshot->diagnoses.end() || held->second.isOld)
            continue;
        if (const auto standard = gsd::standardDiagnosis(held->second.data); standard && !standard->nonExistent)
            station.ident = standard->ident;
        findCandidates(station, catalog);
    }
    return scan;
}

Scan identifyBus(board::Board& board, const gsd::Catalog& catalog, std::optional<gsd::Rate> rate) {
    board.link().requireWritable();
    board.requireWorking();
    const board::MasterStatus master = readStatus(board).master;
    project::Project bus = busOf(master.registers);
    bus.master.rate = rate.value_or(bus.master.rate);
    const bool mustJoin = master.mode <= board::Mode::Offline || master.registers.rate() != bus.master.rate;
    Scan scan = mustJoin ? Scan() : scanBus(board, catalog);
    std::vector<FoundStation*> stations;
    try {
        if (mustJoin) {
            joinBus(board, bus);
            scan = scanBus(board, catalog);
        }
        for (FoundStation& station : scan.stations)
            if (station.address <= project::highestSlaveAddress)
                stations.push_back(&station);
        for (std::span rest(stations); !rest.empty();) {
            const size_t count = std::min<size_t>(rest.size(), board.profile().limits.slaves);
            tryStations(board, scan.registers, rest.first(count));
            rest = rest.subspan(count);
        }
    } catch (const Error& error) {
        throw error.followedBy(Tr::tr("The board may hold the trial configuration. Download a project."));
    }
    if (mustJoin || !stations.empty())
        scan.boardState = Tr::tr("The board now holds a trial configuration, also for its next start, and its master "
                                 "is in Stop. Download a project.");
    if (mustJoin && scan.stations.empty())
        scan.boardState += u' ' + Tr::tr("No station has answered. Check the cable, or try another baud rate.");
    for (FoundStation& station : scan.stations)
        findCandidates(station, catalog);
    return scan;
}

QString identifyWarning() {
    return Tr::tr("A trial configuration replaces the board's own, which cannot be read back. The plant stops, and "
                  "stays stopped until you download a project.");
}

Outcome projectOfScan(const Scan& scan) {
    Outcome outcome{busOf(scan.registers)};
    if (!scan.boardState.isEmpty())
        outcome.note(scan.boardState);
    for (const FoundStation& station : scan.stations) {
        const auto leaveOut = [&](const QString& reason) {
            outcome.leaveOut(Tr::tr("Station %1 is left out. %2", station.address, reason));
        };
        if (station.address > project::highestSlaveAddress) {
            leaveOut(Tr::tr("Give it an address first."));
        } else if (station.candidates.empty()) {
            leaveOut(station.ident ? Tr::tr("Import a GSD with the ident number %1.", hexNumber(*station.ident))
                                   : Tr::tr("It tells nothing of itself without a trial configuration."));
        } else {
            const project::Slave slave =
                project::makeSlave(gsd::loadDeviceFile(station.candidates.front().path), station.address);
            if (slave.device().modular)
                outcome.leaveOut(slave.label() + u": "_s +
                                     Tr::tr("The board cannot read which modules it has. Add them."),
                                 Severity::Warning);
            if (station.candidates.size() > 1)
                outcome.note(
                    slave.label() + u": "_s +
                    Tr::tr("%1 is one of %2 GSD files that fit.", slave.gsd.file->fileName, station.candidates.size()));
            addSlave(outcome.project, slave);
        }
    }
    return outcome;
}

Table scanTable(const Scan& scan) {
    Table table{Tr::tr("Live list"),
                {Tr::tr("Address"), Tr::tr("Ident number"), Tr::tr("Order number"), Tr::tr("Device")}};
    for (const FoundStation& station : scan.stations) {
        QStringList models;
        for (const gsd::CatalogEntry& entry : station.candidates)
            models << entry.model;
        models.removeDuplicates();
        table.add({QString::number(station.address), station.ident ? hexNumber(*station.ident) : QString(),
                   station.orderNumber, models.join(u", ")});
    }
    return table;
}

QJsonObject toJson(const Scan& scan) {
    QJsonArray stations;
    for (const FoundStation& station : scan.stations) {
        QJsonArray candidates;
        for (const gsd::CatalogEntry& entry : station.candidates)
            candidates.append(
                QJsonObject{{u"vendor"_s, entry.vendor}, {u"model"_s, entry.model}, {u"file"_s, entry.path}});
        stations.append(QJsonObject{{u"address"_s, station.address},
                                    {u"ident"_s, station.ident ? QJsonValue(*station.ident) : QJsonValue()},
                                    {u"order_number"_s, station.orderNumber},
                                    {u"candidates"_s, candidates}});
    }
    return {{u"stations"_s, stations}, {u"message"_s, scan.boardState}};
}

} // namespace pb::take_over
