// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/loop_check/loop_check_run.h"
#include "views/state/session.h"

namespace pb::views {

/// The open project's loop check, which goes on whether or not a panel shows it. Its results lie beside the project,
/// or among the user's data while the project has no file, and move along when it is saved under another name.
class LoopProgress : public QObject {
    Q_OBJECT

public:
    LoopProgress(Document& document, Session& session);

    const online::LoopCheckRun& run() const { return m_run; }

    const project::LoopCheck& check() const { return m_run.results().check(); }

    /// Why its file could not be read or written. Usually empty.
    const QString& failure() const { return m_failure; }

    /// The input that has moved last in this project.
    const std::optional<online::Movement>& lastMovement() const { return m_lastMovement; }

    /// Takes in what another program has added.
    void reload();
    /// Throws Error, as all of these do.
    void setStation(int address);
    void setWatching(bool isWatching);
    void judge(const project::Channel& channel, project::CheckResult result);
    void setNote(const project::Channel& channel, const QString& note);
    void deleteResults();
    /// Gives up the changes that wait for another program's lock.
    void stopWaiting();

Q_SIGNALS:
    /// The project, the station or the watching, and so perhaps the channels.
    void runChanged();
    /// The results, failure(), or whether they wait for their file.
    void resultsChanged();
    /// lastMovement() is new.
    void moved(bool changedResults);
    /// Results were lost, and watching has ended.
    void failed(const QString& message);

private:
    QString pathOfResults() const;
    void followProject();
    void followFile();
    void takePoll();
    void saveWaitingResults();
    void changeResults(const Handler& change);
    void announceRun();
    void announceResults();
    void fail(const Error& error);

    Document& m_document;
    Session& m_session;
    online::LoopCheckRun m_run;
    std::optional<online::Movement> m_lastMovement;
    QString m_failure;
    bool m_isOtherProject = true;
    QTimer m_retryTimer;
};

} // namespace pb::views
