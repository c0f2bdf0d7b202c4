// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbctl/commands.h"
#include "board/operations/download.h"
#include "board/operations/layout_check.h"
#include "board/reports/change_report.h"
#include "board/reports/download_report.h"
#include "board/reports/questions.h"
#include "project/project_file.h"

namespace pb::cli {
namespace {

ExitStatus downloadProject(const Call& call) {
    const board::ConfigurationPtr configuration = loadConfiguration(call);
    printProblems(configuration->problems);
    if (hasErrors(configuration->problems))
        throw Error(Tr::tr("The project has errors, so nothing was downloaded."));
    Target target(call);
    const auto run = target.confirm(downloadWarning(*configuration), [&](const board::Status& status) {
        const QStringList changes =
            describeChanges(previewDownload(target.board(), status, *configuration), *configuration);
        return changes.isEmpty() ? QString() : u'\n' + changes.join(u'\n') + u'\n';
    });
    QStringList changes;
    const auto noteChanges = [&](const board::DownloadPreview& preview) {
        changes = describeChanges(preview, *configuration);
        if (call.has(u"yes"_s) && !changes.isEmpty())
            printMessage(changes.join(u'\n'));
    };
    try {
        QString remark;
        const auto send = [&](board::Board& board) {
            remark = download(board, *configuration, {call.has(u"with-controller"_s), noteChanges});
        };
        target.connection().execute({.work = send, .confirmedRun = run});
        call.done((Tr::tr("Done.") + u' ' + remark).trimmed(), {{u"changes"_s, QJsonArray::fromStringList(changes)}});
    } catch (const board::ControllerAtWork& refusal) {
        throw refusal.followedBy(Tr::tr("If its program fits this project, add --with-controller."));
    }
    return Done;
}

ExitStatus compareWithBoard(const Call& call) {
    Target target(call);
    const board::SnapshotPtr snapshot = target.connection().look({});
    const bool isSame = snapshot->mismatch.isEmpty();
    QJsonObject json = snapshot->comparison ? toJson(*snapshot->comparison) : QJsonObject();
    json[u"same"] = isSame;
    json[u"mismatch"] = QJsonArray::fromStringList(snapshot->mismatch);
    json[u"layout_verified"] = snapshot->layoutVerified;
    json[u"layout_confirmed"] = snapshot->layoutConfirmed;
    if (snapshot->comparison && !snapshot->comparison->changes.empty()) {
        std::vector<Table> tables{changeTable(*snapshot->comparison), movedRegisterTable(*snapshot->comparison),
                                  movedTagTable(*snapshot->comparison)};
        std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
        call.print(json, tables);
        if (const QString consequence = consequenceText(*snapshot->comparison); !consequence.isEmpty())
            printMessage(consequence);
    } else {
        call.done(comparisonSummary(*snapshot), json);
    }
    return isSame ? Done : Failed;
}

ExitStatus confirmProject(const Call& call) {
    Target target(call);
    const board::Configuration& configuration = *target.configuration();
    const auto run = target.confirm(layoutConfirmationQuestion(configuration), [&](const board::Status& status) {
        requireLayout(target.board(), status, configuration);
        return QString();
    });
    target.connection().execute(
        {.work = [&](board::Board& board) { confirmLayout(board, configuration); }, .confirmedRun = run});
    call.done(Tr::tr("Done."));
    return Done;
}

QString deviceIdOf(Target& target) {
    return readStatus(target.board()).device.idText();
}

ExitStatus listDownloads(const Call& call) {
    Target target(call);
    const auto copies = board::DownloadStore(target.board()).copies(deviceIdOf(target));
    call.print({{u"downloads"_s, toJson(copies)}}, {downloadTable(copies)});
    return Done;
}

ExitStatus restoreDownload(const Call& call) {
    const int number = call.number(u"number"_s, 1, board::rememberedDownloadsPerBoard, 1);
    Target target(call);
    const auto copies = board::DownloadStore(target.board()).copies(deviceIdOf(target));
    if (number > std::ssize(copies))
        throw Error(Tr::tr("This PC remembers %n downloads to this board.", nullptr, copies.size()));
    saveOutput(call, toXml(project::loadProject(copies[number - 1].path)));
    call.done(Tr::tr("Saved %1.", call.text(u"out"_s)));
    return Done;
}

ExitStatus forgetAllDownloads(const Call& call) {
    Target target(call);
    call.confirm(board::forgetWarning());
    board::DownloadStore(target.board()).forget(deviceIdOf(target));
    call.done(Tr::tr("Done."));
    return Done;
}

} // namespace

Commands downloadCommands() {
    const Options board = linkOptions() + projectOption();
    return {{u"download"_s, Tr::tr("Compile, download and verify"),
             projectArgument() + linkOptions() + yesOption() +
                 flag(u"with-controller"_s, Tr::tr("Start the master although another client writes the outputs")),
             downloadProject},
            {u"compare"_s, Tr::tr("Show by station how a project differs from what the board runs"),
             projectArgument() + linkOptions(), compareWithBoard},
            {u"confirm"_s, Tr::tr("Confirm after a restart that the board runs this project"),
             projectArgument() + linkOptions() + yesOption(), confirmProject},
            {u"downloads"_s, Tr::tr("The projects that this PC has downloaded to a board")},
            {u"downloads list"_s, Tr::tr("List them, newest first"), board, listDownloads},
            {u"downloads restore"_s, Tr::tr("Save one as a project"),
             board + required(value(u"out"_s, Tr::tr("Project file"))) +
                 value(u"number"_s, Tr::tr("Its number in the list; 1 is the newest")),
             restoreDownload},
            {u"downloads forget"_s, Tr::tr("Delete them"), board + yesOption(), forgetAllDownloads}};
}

} // namespace pb::cli
