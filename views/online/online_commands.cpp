// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/online_commands.h"

#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "board/reports/questions.h"
#include "views/online/connect_dialog.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"

namespace pb::views {

void simulateProject(Workbench& workbench) {
    throwFirstError(workbench.document.configuration()->problems);
    workbench.session.requireIdle();
    workbench.session.simulate(simulator::plantOf(workbench.document.project()));
    startDownload(workbench);
}

void startDownload(Workbench& workbench) {
    Session& session = workbench.session;
    const board::ConfigurationPtr configuration = board::configure(workbench.document.project(), session.profile());
    session.syncPlant();
    session.run(&session, Tr::tr("Compile and download"), [&session, configuration](board::Board& board) {
        download(board, *configuration);
        return [&session] { Q_EMIT session.announced(Tr::tr("The configuration is downloaded and verified.")); };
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
        confirm(parent, session.peer() + u": "_s + downloadWarning(*workbench.document.configuration()),
                Tr::tr("Download"), [&workbench] { startDownload(workbench); });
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
