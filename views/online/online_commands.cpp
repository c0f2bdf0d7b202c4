// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/online_commands.h"

#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "board/reports/download_report.h"
#include "board/reports/questions.h"
#include "views/online/connect_dialog.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"

namespace pb::views {

namespace {

/// Reads the board, so that the question can say what changes on it.
void askToDownload(QWidget* parent, Workbench& workbench) {
    constexpr int mostLines = 16;
    Session& session = workbench.session;
    const board::ConfigurationPtr configuration = board::configure(workbench.document.project(), session.profile());
    session.run(parent, Tr::tr("Identifying the board"), [=, &workbench](board::Board& board) {
        const QStringList changes =
            describeChanges(previewDownload(board, readStatus(board), *configuration), *configuration);
        QStringList lines = changes.mid(0, mostLines);
        if (changes.size() > mostLines)
            lines << Tr::tr("… and %1 more changes.", changes.size() - mostLines);
        const QString question =
            board.link().peer() + u": "_s + downloadWarning(*configuration) + u"\n\n"_s + lines.join(u'\n');
        return [=, &workbench] {
            confirm(parent, question.trimmed(), Tr::tr("Download"), [&workbench] { startDownload(workbench); });
        };
    });
}

} // namespace

void simulateProject(Workbench& workbench) {
    throwFirstError(workbench.document.configuration()->problems);
    workbench.session.requireIdle();
    workbench.session.simulate(simulator::plantOf(workbench.document.project()));
    startDownload(workbench);
}

void startDownload(Workbench& workbench, bool withController) {
    Session& session = workbench.session;
    const board::ConfigurationPtr configuration = board::configure(workbench.document.project(), session.profile());
    session.syncPlant();
    session.run(&session, Tr::tr("Compile and download"), [=, &session](board::Board& board) -> Handler {
        try {
            return [&session, remark = download(board, *configuration, {withController})] {
                Q_EMIT session.announced(Tr::tr("The configuration is downloaded and verified."));
                if (!remark.isEmpty())
                    Q_EMIT session.remarked(remark);
            };
        } catch (const board::ControllerAtWork& refusal) {
            return [&session, message = refusal.message()] { Q_EMIT session.metController(message); };
        }
    });
}

void compileAndDownload(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    if (const Problems& problems = workbench.document.configuration()->problems; hasErrors(problems))
        throw Error(Tr::tr("The project has errors, so nothing was downloaded."))
            .followedBy(placedMessage(problems.front()));
    session.requireWritable();
    const auto again = [parent, &workbench] { compileAndDownload(parent, workbench); };
    if (!session.isConnected())
        showConnectDialog(parent, workbench, [=, &session] { session.whenOnline(parent, again); });
    else if (session.simulator())
        startDownload(workbench);
    else
        askToDownload(parent, workbench);
}

void offerStartWithController(QWidget* parent, Workbench& workbench, const QString& refusal) {
    confirm(parent, refusal + u' ' + Tr::tr("If its program fits this project, you can start anyway."),
            Tr::tr("Download and start anyway"), [&workbench] { startDownload(workbench, true); });
}

void requestMode(QWidget* parent, Session& session, board::Mode mode) {
    const board::SnapshotPtr& snapshot = session.snapshot();
    commandMaster(
        parent, session, modeName(mode), modeWarning(mode, snapshot ? snapshot->configuration.get() : nullptr),
        [mode](board::Board& board) { return setMode(board, mode); },
        mode == board::Mode::Operate ? Urgency::Normal : Urgency::Stop);
}

void requestStop(QWidget* parent, Session& session) {
    requestMode(parent, session, session.isLive() ? safestStop(session.snapshot()->master) : board::Mode::Stop);
}

} // namespace pb::views
