// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/layout_check.h"
#include "board/operations/names.h"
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

/// Hands polls to a loop check. Movements go to standard output, and all else to the messages.
class InputWalk : public online::Subscriber {
public:
    InputWalk(online::LoopCheckRun run, const Call& call) : m_run(std::move(run)), m_printsJson(call.has(u"json"_s)) {}

    online::ResultFile& results() { return m_run.results(); }

    board::PollNeeds needs(const board::ConfigurationPtr&) override { return m_run.needs(); }

    void identified(bool isSimulated) override { m_isSimulated = isSimulated; }

    void polled(const board::SnapshotPtr& snapshot) override {
        const online::LoopCheckRun::Outcome outcome = m_run.takePoll(*snapshot, m_isSimulated);
        if (snapshot->stalled)
            announce(board::stallNotice());
        else if (!snapshot->mismatch.isEmpty())
            announce(snapshot->mismatch.join(u' '));
        else
            announce(Tr::tr("Move one input at a time."));
        for (const online::Movement& movement : outcome.movements)
            printMovement(movement);
    }

    void lost(const online::Outage& outage) override {
        m_run.noteGap();
        if (!outage.events.empty())
            announce(outage.cause.message() + u' ' + Tr::tr("The check goes on when the board answers again."));
        results().trySave();
    }

private:
    void announce(const QString& state) {
        if (state != m_state)
            printMessage(state);
        m_state = state;
    }

    void printMovement(const online::Movement& movement) {
        const project::Channel& channel = movement.channel;
        if (m_printsJson) {
            printJson({{u"key"_s, channel.key()},
                       {u"name"_s, channel.signal.name},
                       {u"value"_s, movement.value},
                       {u"alone"_s, movement.companions.isEmpty()}});
            return;
        }
        const project::CheckEntry entry = results().check().entryOf(m_run.project(), channel);
        const Row row = online::loopCheckRow(m_run.project(), channel, entry);
        printText(oneLine(row.cells.join(u"  ") + u"  "_s + movement.value) + u'\n');
    }

    online::LoopCheckRun m_run;
    const bool m_printsJson;
    bool m_isSimulated = false;
    QString m_state; ///< What was announced last.
};

ExitStatus walkInputs(const Call& call) {
    Target target(call);
    online::LoopCheckRun run(target.configuration());
    run.setStation(call.number(u"slave"_s, 0, project::deliveryAddress, online::LoopCheckRun::allStations));
    run.results().open(checkFileOf(call), target.configuration());
    run.setWatching(true);
    const board::LayoutCheck layout =
        requireLayout(target.board(), readStatus(target.board()), *target.configuration());
    if (!layout.verified && !layout.confirmed)
        printMessage(board::unverifiedLayoutNotice());
    const auto walk = std::make_shared<InputWalk>(std::move(run), call);
    const bool isLinkUp = target.follow({walk});
    walk->results().save(terminalJob());
    return isLinkUp ? Done : Unreachable;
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
