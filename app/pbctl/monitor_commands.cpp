// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/monitoring/verdict.h"
#include "board/operations/names.h"
#include "board/operations/system_log.h"
#include "board/reports/bus_report.h"
#include "board/reports/history_report.h"
#include "board/reports/result_tables.h"
#include "board/reports/station_findings.h"
#include "board/reports/status_report.h"
#include "online/history/recording.h"
#include "online/history/series_export.h"
#include "project/channels.h"
#include "text/csv.h"

namespace pb::cli {
namespace {

/// The catalog only serves to name a device that is not running, so it is not read otherwise.
gsd::Catalog catalogFor(const Call& call, const board::Snapshot& snapshot) {
    const bool needed = std::ranges::any_of(
        snapshot.diagnoses, [&](const auto& entry) { return !snapshot.stations[entry.first].isRunning(); });
    return needed ? loadCatalog(call) : gsd::Catalog();
}

ExitStatus showStatus(const Call& call) {
    Target target(call);
    const board::SnapshotPtr snapshot = target.look();
    const gsd::Catalog catalog = catalogFor(call, *snapshot);
    call.print(statusJson(*snapshot, catalog), {deviceTable(snapshot->device), masterTable(snapshot->master),
                                                busParameterTable(*snapshot), stationTable(*snapshot, catalog)});
    return Done;
}

ExitStatus explainStations(const Call& call) {
    const int only = call.number(u"slave"_s, 0, project::deliveryAddress, -1);
    Target target(call);
    const board::SnapshotPtr snapshot = target.look();
    const gsd::Catalog catalog = catalogFor(call, *snapshot);
    QJsonArray stations;
    QString text;
    for (int address = 0; address < board::stationCount; ++address) {
        if (only < 0 ? !snapshot->isListed(address) : address != only)
            continue;
        const board::Explanation verdict = explainStation(*snapshot, address, catalog);
        stations.append(stationJson(*snapshot, address, catalog));
        text += QString::number(address).rightJustified(3) + u"  "_s + oneLine(verdict.finding) + u'\n' +
                (verdict.nextStep.isEmpty() ? QString() : u"     "_s + verdict.nextStep + u'\n');
        for (const gsd::Finding& finding : snapshot->findings(address))
            if (finding.isFault)
                text += u"     - "_s + finding.sentence() + u" ["_s + spacedHex(finding.raw) + u"]\n"_s;
        if (judgeStation(*snapshot, address) == board::Verdict::ConfigurationFault)
            text += toPlainText(slotTable(*snapshot, address));
    }
    if (call.has(u"json"_s))
        printJson({{u"slaves"_s, stations}});
    else
        printText(text);
    printMessage(board::diagnosisCaveat());
    return Done;
}

/// Those of --channel, or else all, in the order of the recording.
std::vector<int> chosenTracks(const Call& call, const online::Recording& recording) {
    const QStringList keys = call.list(u"channel"_s);
    std::set<int> chosen;
    for (const QString& key : keys) {
        const std::optional<int> track = recording.findTrack(key);
        if (!track)
            throw Error(Tr::tr("The recording lacks one of the channels %1.", keys.join(u", ")));
        chosen.insert(*track);
    }
    for (int track = 0; keys.isEmpty() && track < std::ssize(recording.tracks); ++track)
        chosen.insert(track);
    return {chosen.begin(), chosen.end()};
}

ExitStatus showRecording(const Call& call) {
    const Job job = terminalJob();
    const online::Recording recording(call.text(u"file"_s), job);
    printProblems(recording.problems);
    const std::vector<int> chosen = chosenTracks(call, recording);
    Table channels{recording.title, {Tr::tr("Channel"), Tr::tr("Name"), Tr::tr("Samples")}};
    QJsonArray list;
    for (const online::Recording::Track& track : recording.tracks) {
        channels.add({track.key, track.label, QString::number(track.samples)});
        list.append(QJsonObject{{u"key"_s, track.key}, {u"label"_s, track.label}, {u"samples"_s, track.samples}});
    }
    if (call.has(u"out"_s)) {
        exportRecording(outputPath(call), recording, chosen, job);
        return Done;
    }
    const std::vector<board::Event> events = recording.events(job);
    call.print({{u"title"_s, recording.title},
                {u"channels"_s, list},
                {u"events"_s, toJson(events)},
                {u"problems"_s, toJson(recording.problems)}},
               {channels, eventTable(events)});
    return Done;
}

ExitStatus showLog(const Call& call) {
    board::LogFilter filter;
    call.apply(fieldsOf(filter));
    Target target(call);
    const auto entries = filterLog(readLog(target.board()), filter);
    const Table table = logTable(entries, target.board().profile());
    if (call.has(u"out"_s))
        saveOutput(call, toCsv({table}));
    else
        call.print(logJson(entries, target.board().profile()), {table});
    return Done;
}

ExitStatus writeReport(const Call& call) {
    board::requireReportFormat(call.text(u"out"_s));
    Target target(call);
    const board::SnapshotPtr snapshot = target.look();
    gatherReport(target.board(), snapshot, std::make_shared<gsd::Catalog>(catalogFor(call, *snapshot)),
                 !call.has(u"no-inventory"_s))
        .save(call.text(u"out"_s));
    return Done;
}

} // namespace

Commands monitorCommands() {
    const Options looking = linkOptions() + projectOption() + catalogOption();
    const Options csv = value(u"out"_s, Tr::tr("Save as CSV"));
    return {{u"status"_s, Tr::tr("Show device, master and live list"), looking, showStatus},
            {u"why"_s, Tr::tr("Say for each station why it is not running, and what to do"),
             looking + value(u"slave"_s, Tr::tr("The slave's address")), explainStations},
            {u"recording"_s, Tr::tr("Show or export a recording"),
             argument(u"file"_s, Tr::tr("Recording")) + csv +
                 repeated(u"channel"_s, Tr::tr("Export only this channel")) + jsonOption(),
             showRecording},
            {u"syslog"_s, Tr::tr("Read the system log"),
             linkOptions() + projectOption() + optionsFor<board::LogFilter>({}, true) + csv, showLog},
            {u"report"_s, Tr::tr("Write a bus report"),
             argument(u"project"_s, Tr::tr("Project file"), false) + linkOptions() + catalogOption() +
                 required(value(u"out"_s, u".html, .csv, .json"_s)) +
                 flag(u"no-inventory"_s, Tr::tr("Do not read I&M0")),
             writeReport}};
}

} // namespace pb::cli
