// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/reports/configuration_report.h"
#include "gsd/pasted_telegram.h"
#include "project/edits.h"
#include "project/project_file.h"
#include "project/settings.h"
#include "take_over/capture/relay.h"
#include "take_over/learn.h"
#include "take_over/review.h"
#include "take_over/scan.h"
#include "take_over/step7.h"
#include "take_over/watched_relay.h"
#include "text/file_kind.h"

#include <QDir>

namespace pb::cli {
namespace {

/// Saves the project if the option is given, and returns the notes together with the project's own problems.
Problems saveOutcome(const Call& call, const QString& option, const take_over::Outcome& outcome,
                     const board::Profile& profile) {
    if (call.has(option)) {
        DocumentFile file(project::projectKind(), call.text(option));
        saveNewDocument(call, file, toXml(outcome.project));
    }
    return outcome.problems(profile);
}

ExitStatus importStation(const Call& call) {
    requireNewFiles(call, {{u"out"_s, u"pbproj"_s}});
    const QString path = call.text(u"file"_s);
    const auto system = call.has(u"system"_s) ? std::optional(call.number(u"system"_s, 0, 0xFFFF)) : std::nullopt;
    const take_over::Outcome outcome =
        take_over::importStep7(readFile(path, take_over::maxStep7ExportBytes), path, system, loadCatalog(call, false),
                               call.encoding(), terminalJob());
    const Problems problems = saveOutcome(call, u"out"_s, outcome, board::builtInProfile());
    printProblems(problems);
    call.done(outcome.summary(problems), {{u"problems"_s, toJson(problems)}});
    return Done;
}

take_over::Lesson lessonOf(const Call& call) {
    using take_over::WhichDownload;
    try {
        return take_over::learn(call.text(u"capture"_s), loadCatalog(call), terminalJob(),
                                call.has(u"last-complete"_s) ? WhichDownload::LastComplete : WhichDownload::Last);
    } catch (const take_over::LastDownloadIncomplete& error) {
        throw error.followedBy(
            Tr::tr("With --last-complete, the last download that the capture holds whole is taken."));
    }
}

ExitStatus learnFromCapture(const Call& call) {
    requireNewFiles(call, {{u"profile-out"_s, u"xml"_s}, {u"project-out"_s, u"pbproj"_s}});
    take_over::Lesson lesson = lessonOf(call);
    const board::Profile profile = lesson.profile.value_or(board::builtInProfile());
    if (lesson.profile && call.has(u"profile-out"_s)) {
        saveFile(call.text(u"profile-out"_s), toXml(profile));
        if (call.has(u"project-out"_s))
            lesson.project.connection.profilePath = QFileInfo(realPath(call.text(u"project-out"_s)))
                                                        .dir()
                                                        .relativeFilePath(realPath(call.text(u"profile-out"_s)));
    }
    const Problems problems = saveOutcome(call, u"project-out"_s, lesson, profile);
    printProblems(problems);
    QJsonArray observed;
    QJsonArray assumed;
    for (const auto& [element, isObserved] : profile.confirmed)
        (isObserved ? observed : assumed).append(element);
    call.print({{u"observed"_s, observed},
                {u"assumed"_s, assumed},
                {u"slaves"_s, qint64(lesson.project.slaves.size())},
                {u"problems"_s, toJson(problems)}},
               {take_over::observationTable(profile), slaveTable(*board::configure(lesson.project, profile))});
    if (!call.has(u"json"_s))
        printText(lesson.summary(problems) + u'\n');
    return lesson.profile && !hasErrors(lesson.notes) ? Done : Failed;
}

ExitStatus relayTraffic(const Call& call) {
    if (call.has(u"read-only"_s))
        throw Error(Tr::tr("A relay passes writes on, so it cannot be read-only."), Error::Kind::Usage);
    const transport::TcpSettings gateway = gatewayOf(call);
    take_over::RelaySettings settings{.gatewayHost = gateway.host,
                                      .gatewayPort = gateway.port,
                                      .listenPort = call.number(u"listen-port"_s, 0, 65535),
                                      .capturePath = call.text(u"out"_s)};
    if (call.has(u"listen"_s))
        settings.listenAddress = call.text(u"listen"_s);
    take_over::relayAndWatch(
        settings, terminalJob(),
        [&](int port) { printText(u"listening on "_s + settings.listenAddress + u":%1\n"_s.arg(port)); },
        [](int slaves) { printMessage(take_over::downloadSeenText(slaves)); });
    return Done;
}

ExitStatus scanStations(const Call& call) {
    requireNewFiles(call, {{u"project-out"_s, u"pbproj"_s}});
    const bool identifies = call.has(u"identify"_s);
    if (call.has(u"baud"_s) && !identifies)
        throw Error(Tr::tr("--baud needs --identify, since it changes the board's configuration."), Error::Kind::Usage);
    const auto rate =
        call.has(u"baud"_s) ? std::optional(gsd::Rate(call.choice(u"baud"_s, gsd::rateChoices()))) : std::nullopt;
    Target target(call);
    if (identifies)
        target.confirm(take_over::identifyWarning());
    const take_over::Scan scan = identifies ? take_over::identifyBus(target.board(), loadCatalog(call), rate)
                                            : take_over::scanBus(target.board(), loadCatalog(call));
    call.print(toJson(scan), {scanTable(scan)});
    if (call.has(u"project-out"_s)) {
        take_over::Outcome outcome = projectOfScan(scan);
        call.apply(fieldsOf(outcome.project.connection));
        outcome.project.connection.profilePath = target.board().profile().path;
        carryProfile(outcome.project.connection, target.board().profile());
        const Problems problems = saveOutcome(call, u"project-out"_s, outcome, target.board().profile());
        printProblems(problems);
        printMessage(outcome.summary(problems));
    } else if (!scan.boardState.isEmpty()) {
        printMessage(scan.boardState);
    }
    return Done;
}

ExitStatus reviewLeftOut(const Call& call) {
    if (!call.has(u"dismiss"_s)) {
        call.print(take_over::leftOutTable(project::loadProject(call.text(u"project"_s))));
        return Done;
    }
    return editProject(call, [&](project::Project& project) {
        if (call.text(u"dismiss"_s) == u"all")
            project.leftOut.clear();
        else
            project.leftOut.removeAt(call.number(u"dismiss"_s, 1, int(project.leftOut.size())) - 1);
    });
}

ExitStatus reviewSlave(const Call& call) {
    if (!call.has(u"apply"_s)) {
        project::Project project = project::loadProject(call.text(u"project"_s));
        call.print(proposalTable(take_over::proposalsFor(chosenSlave(call, project), project)));
        return Done;
    }
    return editProject(call, [&](project::Project& project) {
        project::Slave& slave = chosenSlave(call, project);
        const auto proposals = take_over::proposalsFor(slave, project);
        proposals[call.number(u"apply"_s, 1, int(proposals.size())) - 1].apply(slave);
    });
}

} // namespace

project::Slave slaveOfByteOptions(const Call& call, const project::Project& project) {
    const take_over::SlaveBytes bytes{nextFreeAddress(project),
                                      gsd::dataOfPasted(call.bytes(u"set-prm"_s), gsd::Service::SetPrm),
                                      gsd::dataOfPasted(call.bytes(u"chk-cfg"_s), gsd::Service::ChkCfg)};
    const auto files = call.has(u"gsd"_s) ? std::vector{loadGsdOption(call)}
                                          : take_over::filesWithIdent(loadCatalog(call), bytes.ident());
    project::Slave slave = slaveFromBytes(bytes, files);
    take_over::joinGroups(slave, project);
    project::Slave asNamed = slave;
    call.apply(fieldsOf(asNamed));
    for (const QString& note : take_over::notesOn(asNamed))
        printMessage(note);
    return slave;
}

Commands takeOverCommands() {
    const Options saving = catalogOption() + flag(u"force"_s, Tr::tr("Replace an existing file"));
    const Options projectOut = value(u"project-out"_s, Tr::tr("Save the project here"));
    return {
        {u"project import"_s, Tr::tr("Make a project from a STEP 7 station export"),
         argument(u"file"_s, Tr::tr("A station export (.cfg)")) +
             required(value(u"out"_s, Tr::tr("Save the project here"))) +
             value(u"system"_s, Tr::tr("The number of the DP master system")) + saving + encodingOption() +
             jsonOption(),
         importStation},
        {u"project review"_s, Tr::tr("Show what an imported slave keeps or could be instead"),
         projectArgument() + slaveOption() + value(u"apply"_s, Tr::tr("Follow the proposal with this number")) +
             jsonOption(),
         reviewSlave},
        {u"project left-out"_s, Tr::tr("List what the import left out, or dismiss it"),
         projectArgument() + value(u"dismiss"_s, Tr::tr("The number of an entry, or \"all\"")) + jsonOption(),
         reviewLeftOut},
        {u"learn"_s, Tr::tr("Learn project and gateway profile from a captured download"),
         argument(u"capture"_s, Tr::tr("A pcap or pcapng file")) +
             value(u"profile-out"_s, Tr::tr("Save the gateway profile here")) +
             flag(u"last-complete"_s, Tr::tr("Take an earlier download if the last one is incomplete")) + projectOut +
             saving + jsonOption(),
         learnFromCapture},
        {u"relay"_s, Tr::tr("Pass another tool's traffic to the gateway, and save it"),
         linkOptions() +
             required(value(u"listen-port"_s, Tr::tr("TCP port")) + value(u"out"_s, Tr::tr("Save the capture here"))) +
             value(u"listen"_s, Tr::tr("An address of this PC other than 127.0.0.1")),
         relayTraffic},
        {u"scan"_s, Tr::tr("List the stations on the bus, and what they are"),
         linkOptions() + yesOption() + flag(u"identify"_s, Tr::tr("Use a trial configuration, which stops the plant")) +
             value(u"baud"_s, Tr::tr("The bus's baud rate, for --identify")) + projectOut + saving,
         scanStations}};
}

} // namespace pb::cli
