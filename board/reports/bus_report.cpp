// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/bus_report.h"

#include "board/monitoring/verdict.h"
#include "board/operations/names.h"
#include "board/reports/configuration_report.h"
#include "board/reports/result_tables.h"
#include "board/reports/station_findings.h"
#include "board/reports/status_report.h"
#include "text/csv.h"
#include "text/file_kind.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace pb::board {
namespace {

Table reportFindings(const Snapshot& snapshot, const gsd::Catalog& catalog) {
    Table table{Tr::tr("Findings"), {Tr::tr("Address"), Tr::tr("Finding"), Tr::tr("Next step")}};
    for (const QString& fault : faultNames(snapshot.device.state))
        table.add({{}, fault, {}}, Tone::Bad);
    for (const QString& caveat : caveatsOf(snapshot))
        table.add({{}, caveat, {}}, Tone::Warning);
    for (const QString& difference : snapshot.mismatch)
        table.add({{}, difference, Tr::tr("Compile and download.")}, Tone::Warning);
    for (int address = 0; address < stationCount; ++address) {
        if (!snapshot.isListed(address))
            continue;
        if (const Explanation verdict = explainStation(snapshot, address, catalog); verdict.tone != Tone::Good)
            table.add({QString::number(address), verdict.finding, verdict.nextStep}, verdict.tone);
    }
    if (table.rows.empty())
        table.add({{}, Tr::tr("No fault was found."), {}}, Tone::Good);
    table.add({{}, diagnosisCaveat(), {}}, Tone::Muted);
    return table;
}

Table reportDiagnoses(const Snapshot& snapshot) {
    Table table{Tr::tr("Diagnosis"),
                {Tr::tr("Address"), Tr::tr("Board time"), Tr::tr("Age"), Tr::tr("Finding"), Tr::tr("Raw bytes")}};
    for (const auto& [address, frame] : snapshot.diagnoses)
        for (const gsd::Finding& finding : snapshot.findings(address))
            table.add({QString::number(address), frame.time.text(), diagnosisAge(snapshot, frame), finding.sentence(),
                       spacedHex(finding.raw)},
                      finding.isFault ? Tone::Bad : Tone::Plain);
    return table;
}

} // namespace

std::vector<Table> BusReport::tables() const {
    Table head = propertyTable(Tr::tr("Bus report"));
    if (snapshot->configuration)
        head.add({Tr::tr("Project"), snapshot->configuration->project.name});
    head.add({Tr::tr("Gateway"), gateway && gateway->simulated ? peer + u" ("_s + Tr::tr("Simulated") + u')' : peer});
    if (gateway)
        head.add({Tr::tr("Name"), gateway->name});
    head.add({Tr::tr("Time"), localTimeText(snapshot->timeMs)});
    std::vector<Table> list{head,
                            reportFindings(*snapshot, *catalog),
                            stationTable(*snapshot, *catalog),
                            reportDiagnoses(*snapshot),
                            inventoryTable(inventory),
                            deviceTable(snapshot->device),
                            masterTable(snapshot->master),
                            busParameterTable(*snapshot)};
    for (int address = 0; address < stationCount; ++address)
        if (snapshot->isListed(address) && judgeStation(*snapshot, address) == Verdict::ConfigurationFault)
            list.push_back(slotTable(*snapshot, address));
    if (snapshot->configuration)
        append(list, std::array{slaveTable(*snapshot->configuration), problemTable(snapshot->configuration->problems)});
    std::erase_if(list, [](const Table& table) { return table.rows.empty(); });
    return list;
}

QString BusReport::html() const {
    return toHtmlPage(tables());
}

void requireReportFormat(const QString& path) {
    if (!QStringList{u"html"_s, u"htm"_s, u"csv"_s, u"json"_s}.contains(QFileInfo(path).suffix().toLower()))
        throw Error(Tr::tr("%1: a report's name must end in .html, .csv or .json.", path), Error::Kind::Usage);
    refuseOtherKind(path, {});
}

void BusReport::save(const QString& path) const {
    requireReportFormat(path);
    if (!path.endsWith(u".json", Qt::CaseInsensitive)) {
        saveFile(path, path.endsWith(u".csv", Qt::CaseInsensitive) ? toCsv(tables()) : html().toUtf8());
        return;
    }
    QJsonObject object = statusJson(*snapshot, *catalog);
    object[u"gateway"] = peer;
    object[u"simulated"] = gateway && gateway->simulated;
    object[u"inventory"] = toJson(inventory);
    if (snapshot->configuration)
        object[u"configuration"] = toJson(*snapshot->configuration);
    saveFile(path, QJsonDocument(object).toJson());
}

BusReport gatherReport(Board& board, const SnapshotPtr& snapshot, std::shared_ptr<const gsd::Catalog> catalog,
                       bool withInventory) {
    BusReport report{board.link().peer(), snapshot, readGatewaySettings(board), {}, std::move(catalog)};
    if (withInventory && !board.link().isReadOnly() && snapshot->master.mode == Mode::Operate && !snapshot->stalled)
        report.inventory = readInventory(board, snapshot->configuration.get());
    return report;
}

} // namespace pb::board
