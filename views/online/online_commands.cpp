// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/online_commands.h"

#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/names.h"
#include "board/reports/questions.h"
#include "online/outputs/left_outputs.h"
#include "views/online/connect_dialog.h"
#include "views/online/download_dialog.h"
#include "views/online/online_panel.h"
#include "views/parts/dialogs.h"

namespace pb::views {

namespace {

/// Sends exactly this configuration, whatever has been edited since the user saw it.
void sendDownload(QWidget* parent, Session& session, const board::ConfigurationPtr& configuration, bool withController);

void offerStartWithController(QWidget* parent, Session& session, const board::ConfigurationPtr& configuration,
                              const QString& refusal) {
    confirm(parent, refusal + u' ' + Tr::tr("If its program fits this project, you can start anyway."),
            Tr::tr("Download and start anyway"),
            session.inThisRun([=, &session] { sendDownload(parent, session, configuration, true); }));
}

void sendDownload(QWidget* parent, Session& session, const board::ConfigurationPtr& configuration,
                  bool withController) {
    // The window is built anew when language or colours change, and a download outlasts that.
    const QPointer<QWidget> window(parent);
    session.run(&session, Tr::tr("Compile and download"), [=, &session](board::Board& board) -> Handler {
        try {
            return [&session, remark = download(board, *configuration, {withController})] {
                session.announce(Tr::tr("The configuration is downloaded and verified."));
                session.remark(remark);
            };
        } catch (const board::ControllerAtWork& refusal) {
            return [=, &session, message = refusal.message()] {
                if (window)
                    offerStartWithController(window, session, configuration, message);
                else
                    session.fail(message);
            };
        }
    });
}

/// Reads the board, so that the question can say what changes on it.
void askToDownload(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    const board::ConfigurationPtr configuration = board::configure(workbench.document.project(), session.profile());
    throwFirstError(configuration->problems);
    const auto send = [=, &session] {
        session.syncPlant();
        sendDownload(parent, session, configuration, false);
    };
    session.run(parent, Tr::tr("Identifying the board"), [=, &workbench](board::Board& board) {
        const board::Status status = readStatus(board);
        return [=, &workbench, preview = previewDownload(board, status, *configuration)] {
            showDownloadDialog(parent, workbench, configuration, status, preview, workbench.session.inThisRun(send));
        };
    });
}

void startMaster(Session& session, bool restoresFirst) {
    const QString title = modeName(board::Mode::Operate);
    const auto start = [restoresFirst, outputs = session.outputs()](board::Board& board) {
        if (restoresFirst)
            outputs->restoreLeftOutputs(board);
        return setMode(board, board::Mode::Operate);
    };
    session.run(&session, title, announcing(session, title, start));
}

void sendStop(Session& session, board::Mode mode) {
    const auto stop = [mode](board::Board& board) { return setMode(board, mode); };
    session.runUrgently(&session, modeName(mode), announcing(session, modeName(mode), stop));
}

/// Reads the outputs, so that the question can list those that were written from this PC.
void askToRun(QWidget* parent, Session& session) {
    const QString warning =
        session.gatewayLabel() + u": "_s + modeWarning(board::Mode::Operate, session.requireLive().configuration.get());
    session.requireWritable();
    const QString title = modeName(board::Mode::Operate);
    session.run(parent, title, [=, &session, outputs = session.outputs()](board::Board& board) {
        return [=, &session, left = outputs->leftInOutputs(board)] {
            std::vector<Answer> answers{{title, session.inThisRun([&session] { startMaster(session, false); })}};
            if (!left.empty() && session.profile().outputsReadable)
                answers.insert(answers.begin(), {Tr::tr("Restore outputs, then run"),
                                                 session.inThisRun([&session] { startMaster(session, true); })});
            ask(parent, (warning + u"\n\n"_s + leftOutputsWarning(left)).trimmed(), answers);
        };
    });
}

} // namespace

void simulateProject(QWidget* parent, Workbench& workbench) {
    throwFirstError(workbench.document.configuration()->problems);
    workbench.session.requireIdle();
    workbench.session.simulate(simulator::plantOf(workbench.document.project()));
    downloadToOwnSimulator(parent, workbench);
}

void downloadToOwnSimulator(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    session.syncPlant();
    sendDownload(parent, session, board::configure(workbench.document.project(), session.profile()), false);
}

void compileAndDownload(QWidget* parent, Workbench& workbench) {
    Session& session = workbench.session;
    if (const Problems& problems = workbench.document.configuration()->problems; hasErrors(problems))
        throw Error(Tr::tr("The project has errors, so nothing was downloaded."))
            .followedBy(placedMessage(errorsFirst(problems).front()));
    session.requireWritable();
    const auto again = [parent, &workbench] { compileAndDownload(parent, workbench); };
    if (!session.isConnected())
        showConnectDialog(parent, workbench, [=, &session] { session.whenOnline(parent, again); });
    else
        askToDownload(parent, workbench);
}

void abortCommand(QWidget* parent, Session& session, const QString& preface, const Handler& then) {
    if (session.abortWarning().isEmpty()) {
        session.cancelCommands(then);
        return;
    }
    const auto abort = [=, &session] {
        if (!session.abortWarning().isEmpty())
            session.cancelCommands(then);
        else if (then)
            then();
    };
    ask(parent, (preface + u' ' + session.abortWarning()).trimmed(), {{Tr::tr("Abort"), abort}},
        Tr::tr("Continue the upgrade"));
}

void requestMode(QWidget* parent, Session& session, board::Mode mode) {
    const board::SnapshotPtr& snapshot = session.snapshot();
    const bool isUpgrading = !session.abortWarning().isEmpty();
    const bool sendsFirmware = isUpgrading && session.progress().total > 0;
    if (mode == board::Mode::Operate) {
        askToRun(parent, session);
    } else if (sendsFirmware) {
        abortCommand(parent, session, Tr::tr("The board runs its boot firmware, so there are no outputs to stop."));
    } else if (isUpgrading) {
        // While the upgrade waits for the board, a power cycle can have started the plant again.
        abortCommand(parent, session, Tr::tr("A firmware upgrade is waiting for the board. Abort it to send the stop."),
                     [&session, mode] { sendStop(session, mode); });
    } else if (session.isLive() && snapshot->device.firmware == board::Firmware::Boot) {
        throw Error(Tr::tr("The board runs its boot firmware, so there are no outputs to stop."));
    } else {
        commandMaster(
            parent, session, modeName(mode), modeWarning(mode, snapshot ? snapshot->configuration.get() : nullptr),
            [mode](board::Board& board) { return setMode(board, mode); }, Urgency::Stop);
    }
}

void requestStop(QWidget* parent, Session& session) {
    requestMode(parent, session, session.isLive() ? safestStop(session.snapshot()->master) : board::Mode::Stop);
}

} // namespace pb::views
