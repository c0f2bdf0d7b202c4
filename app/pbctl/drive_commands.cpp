// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/drive.h"
#include "board/reports/questions.h"
#include "board/reports/result_tables.h"

namespace pb::cli {

namespace {

ExitStatus accessDrive(const Call& call) {
    board::DriveRequest request;
    call.apply(fieldsOf(request));
    Target target(call);
    const bool changes = call.has(u"value"_s);
    if (changes)
        target.confirm(driveWarning(request, call.text(u"value"_s), target.board().profile()));
    const board::DriveAnswer answer = changes ? changeDriveParameter(target.board(), request, call.text(u"value"_s))
                                              : readDriveParameter(target.board(), request);
    if (call.has(u"json"_s))
        printJson(toJson(answer));
    if (answer.refusal)
        throw Error(answer.text());
    if (!call.has(u"json"_s))
        printText(answer.text() + u'\n');
    return Done;
}

} // namespace

Commands driveCommands() {
    const Options parameter =
        linkOptions() + projectOption() + required(optionsFor<board::DriveRequest>(), {u"slave"_s, u"parameter"_s});
    return {{u"drive"_s, Tr::tr("Read and change PROFIdrive parameters")},
            {u"drive read"_s, Tr::tr("Read a parameter"), parameter, accessDrive},
            {u"drive write"_s, Tr::tr("Change a parameter, and read it back"),
             parameter + yesOption() + required(value(u"value"_s, Tr::tr("Value"))), accessDrive}};
}

} // namespace pb::cli
