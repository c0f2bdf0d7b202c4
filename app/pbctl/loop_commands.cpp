// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/layout_check.h"
#include "board/reports/questions.h"
#include "online/loop_check/loop_check_run.h"
#include "online/loop_check/loop_report.h"
#include "project/project_file.h"
#include "text/csv.h"

namespace pb::cli {

namespace {

QString checkFileOf(const Call& call) {
    return project::loopCheckPath(call.text(u"project"_s));
}

bool answersAsSimulator(board::Board& board) {
    const std::optional<board::GatewaySettings> gateway = readGatewaySettings(board);
    return gateway && gateway->simulated;
}

ExitStatus showLoopCheck(const Call& call) {
    const project::Project project = project::loadProject(call.text(u"project"_s));
    const project::LoopCheck check = project::loadLoopCheck(checkFileOf(call), project);
    const std::vector<Table> record = online::loopCheckRecord(project, check);
    if (!call.has(u"out"_s))
        call.print(online::loopCheckJson(project, check), record);
    else if (call.text(u"out"_s).endsWith(u".html", Qt::CaseInsensitive))
        saveOutput(call, toHtmlPage(record).toUtf8());
    else if (call.text(u"out"_s).endsWith(u".csv", Qt::CaseInsensitive))
        saveOutput(call, toCsv(record));
    else
        throw Error(Tr::tr("%1: the name must end in .csv or .html.", call.text(u"out"_s)), Error::Kind::Usage);
    return Done;
}

void printMovement(const Call& call, const online::LoopCheckRun& run, const online::Movement& movement) {
    const project::Channel& channel = movement.channel;
    if (call.has(u"json"_s)) {
        printJson({{u"key"_s, channel.key()},
                   {u"name"_s, channel.signal.name},
                   {u"value"_s, movement.value},
                   {u"alone"_s, movement.companions.isEmpty()}});
        return;
    }
    const Row row = online::loopCheckRow(run.project(), channel, run.results().check().entryOf(run.project(), channel));
    printText(oneLine(row.cells.join(u"  ") + u"  "_s + movement.value) + u'\n');
}

ExitStatus walkInputs(const Call& call) {
    Target target(call);
    online::LoopCheckRun run(target.configuration());
    run.setStation(call.number(u"slave"_s, 0, project::deliveryAddress, online::LoopCheckRun::allStations));
    run.results().open(checkFileOf(call), target.configuration());
    run.setWatching(true);
    if (!requireLayout(target.board(), readStatus(target.board()), *target.configuration()).verified)
        printMessage(board::unverifiedLayoutNotice());
    const bool isSimulated = answersAsSimulator(target.board());
    board::Monitor monitor;
    Clock::duration pause{};
    bool isFirstPoll = true;
    repeatCycles(call, target.board().job(), 0, [&] {
        target.board().job().sleep(pause);
        const board::SnapshotPtr snapshot = monitor.poll(
            target.board(), {.configuration = target.configuration(), .needs = run.needs(), .acknowledge = false});
        pause = snapshot->pause;
        const std::vector<online::Movement> movements = run.takePoll(*snapshot, isSimulated).movements;
        if (std::exchange(isFirstPoll, false))
            printMessage(Tr::tr("Move one input at a time."));
        for (const online::Movement& movement : movements)
            printMovement(call, run, movement);
        return true;
    });
    run.results().save(target.board().job());
    return Done;
}

ExitStatus markChannel(const Call& call) {
    const bool isSimulated = call.has(u"simulated"_s);
    const auto mark = [&](const project::Project& project, project::LoopCheck& check) {
        const project::Channel channel = requireChannel(project, call.text(u"channel"_s));
        project::CheckEntry entry = check.entryOf(project, channel);
        project::CheckEntry wanted = entry;
        call.apply(fieldsOf(wanted));
        entry.requireOpenTo(isSimulated);
        entry.note = wanted.note;
        if (call.has(u"result"_s))
            entry.decide(wanted.result, isSimulated, QDateTime::currentDateTime());
        check.set(project, channel, entry);
    };
    project::updateLoopCheck(call.text(u"project"_s), mark, terminalJob());
    return Done;
}

ExitStatus resetLoopCheck(const Call& call) {
    project::loadProject(call.text(u"project"_s));
    call.confirm(board::loopCheckResetQuestion());
    const auto deleteAll = [](const project::Project&, project::LoopCheck& check) { check = {}; };
    project::updateLoopCheck(call.text(u"project"_s), deleteAll, terminalJob());
    return Done;
}

} // namespace

Commands loopCommands() {
    const Options channel =
        projectArgument() + argument(u"channel"_s, Tr::tr("A channel, such as 3/2/out/0.1 or 3/out/Horn"));
    return {{u"loop-check"_s, Tr::tr("Check the wiring, channel by channel")},
            {u"loop-check inputs"_s, Tr::tr("Name each input that moves, and pass it"),
             projectArgument() + linkOptions() + cycleOptions() + value(u"slave"_s, Tr::tr("The slave's address")),
             walkInputs},
            {u"loop-check mark"_s, Tr::tr("Set a channel's result or note"),
             channel + optionsFor<project::CheckEntry>() +
                 flag(u"simulated"_s, Tr::tr("The result is from a rehearsal with the simulator")),
             markChannel},
            {u"loop-check show"_s, Tr::tr("Show or save the record"),
             projectArgument() + jsonOption() + value(u"out"_s, u".csv, .html"_s), showLoopCheck},
            {u"loop-check reset"_s, Tr::tr("Start over"), projectArgument() + yesOption(), resetLoopCheck}};
}

} // namespace pb::cli
