// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"

#include "board/fitting/gateway_check.h"
#include "board/fitting/image_check.h"
#include "board/operations/probe.h"
#include "project/channels.h"

#include <csignal>
#include <iostream>

namespace pb::cli {
namespace {

/// Also reads from a pipe, so that a script can pace the steps.
void awaitEnter(const QString& instruction) {
    printMessage(instruction + u' ' + Tr::tr("Then press Enter."));
    const auto handler = std::signal(SIGINT, SIG_DFL); // Ctrl-C must end the wait.
    std::string line;
    const bool hasLine = bool(std::getline(std::cin, line));
    std::signal(SIGINT, handler);
    if (!hasLine)
        throw Error(Tr::tr("Cancelled."), Error::Kind::Cancelled);
}

/// A pair for each round of the guided step.
std::vector<std::array<project::Channel, 2>> chosenInputs(const Call& call, const Target& target) {
    const QStringList keys = call.list(u"input"_s);
    if (!keys.isEmpty() && (keys.size() % 2 != 0 || !target.configuration()))
        throw Error(Tr::tr("Give --input in pairs, and name the project that the board runs."), Error::Kind::Usage);
    std::vector<std::array<project::Channel, 2>> pairs;
    for (qsizetype i = 0; i < keys.size(); i += 2) {
        const project::Project& project = target.configuration()->project;
        pairs.push_back({requireChannel(project, keys[i]), requireChannel(project, keys[i + 1])});
    }
    return pairs;
}

ExitStatus fitGateway(const Call& call) {
    requireNewFiles(call, {{u"profile-out"_s, u"xml"_s}});
    Target target(call);
    const auto inputs = chosenInputs(call, target);
    if (!call.has(u"read-only"_s))
        target.confirm(board::gatewayCheckNotice());
    board::GatewayFit fit = checkGateway(target.board(), target.connection().settings().link);
    call.apply(fit.undecidedFields());
    for (size_t round = 0; round < inputs.size() && fit.fits(); ++round) {
        board::ImageCheck check(fit, target.configuration()->project, inputs[round]);
        while (!check.isDone()) {
            awaitEnter(check.instruction());
            check.advance(target.board());
        }
        fit = check.fit();
    }
    const bool saves = fit.fits() && call.has(u"profile-out"_s);
    if (saves)
        saveFile(call.text(u"profile-out"_s), toXml(fit.profile));

    const Table report = reportOf(fit);
    QJsonArray rows;
    for (const Row& row : report.rows)
        rows.append(QJsonArray::fromStringList(row.cells));
    call.print({{u"fits"_s, fit.fits()},
                {u"confirmed"_s, QJsonArray::fromStringList(fit.fits() ? fit.confirmedElements() : QStringList())},
                {u"columns"_s, QJsonArray::fromStringList(report.columns)},
                {u"rows"_s, rows}},
               {report});
    if (saves)
        printMessage(Tr::tr("The profile is saved. Use it with: --profile \"%1\"", call.text(u"profile-out"_s)));
    else if (!fit.fits())
        printMessage(Tr::tr("No profile fits this gateway. The manual says where to send the report."));
    return fit.fits() ? Done : Failed;
}

ExitStatus probeGateway(const Call& call) {
    if (call.has(u"fit"_s))
        return fitGateway(call);
    if (call.has(u"profile-out"_s) || call.has(u"input"_s))
        throw Error(Tr::tr("--profile-out and --input need --fit."), Error::Kind::Usage);
    Target target(call);
    target.board().link().setReadOnly(true);
    const Table table = probe(target.board());
    call.print(table);
    return std::ranges::count(table.rows, Tone::Bad, &Row::tone) > 0 ? Failed : Done;
}

} // namespace

Commands probeCommands() {
    board::GatewayFit undecided{board::builtInProfile()};
    return {{u"probe"_s, Tr::tr("Check the profile's assumptions, or find a profile that fits"),
             linkOptions() + projectOption() + yesOption() +
                 flag(u"fit"_s, Tr::tr("Find mapping, request sizes and checksum; without this, only read")) +
                 value(u"profile-out"_s, Tr::tr("Save the gateway profile here")) +
                 flag(u"force"_s, Tr::tr("Replace an existing file")) +
                 repeated(u"input"_s, Tr::tr("A digital input that you will operate; give one on each of two slaves")) +
                 optionsOf(undecided.undecidedFields()),
             probeGateway}};
}

} // namespace pb::cli
