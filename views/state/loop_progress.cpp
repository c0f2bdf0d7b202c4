// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/loop_progress.h"

#include "views/parts/listen.h"

#include <QApplication>
#include <QFileInfo>
#include <QScopeGuard>

namespace pb::views {

namespace {

QString untitledChecksFolder() {
    return u"loop-checks"_s;
}

} // namespace

LoopProgress::LoopProgress(Document& document, Session& session)
    : m_document(document), m_session(session), m_run(document.configuration()) {
    m_retryTimer.setInterval(100ms);
    listen(&m_retryTimer, &QTimer::timeout, this, &LoopProgress::saveWaitingResults);
    listen(&document, &Document::replaced, this, [this] { m_isOtherProject = true; });
    listen(&document, &Document::changed, this, &LoopProgress::followProject);
    listen(&session, &Session::boardChanged, this, [this] {
        m_run.setWatching(false);
        announceRun();
    });
    listen(&session, &Session::polled, this, &LoopProgress::takePoll);
    listen(&session, &Session::stateChanged, this, [this] {
        if (m_session.state() != Session::State::Online)
            m_run.noteGap();
    });
    followProject();
}

QString LoopProgress::pathOfResults() const {
    if (!m_document.path().isEmpty())
        return project::loopCheckPath(m_document.path());
    const QString digest = QString::fromLatin1(m_document.configuration()->digest.left(8).toHex());
    return userFolderPath(untitledChecksFolder()) + u'/' + digest + u".pbloop"_s;
}

void LoopProgress::followProject() {
    if (m_isOtherProject) {
        m_run = online::LoopCheckRun(m_document.configuration());
        m_lastMovement.reset();
        m_failure.clear();
    }
    m_isOtherProject = false;
    m_run.setConfiguration(m_document.configuration());
    try {
        followFile();
    } catch (const Error& error) {
        m_failure = error.message();
    }
    announceRun();
}

void LoopProgress::followFile() {
    online::ResultFile& results = m_run.results();
    const board::ConfigurationPtr& saved = m_document.savedConfiguration();
    const QString path = pathOfResults();
    if (path == results.path()) {
        results.noteSaved(saved);
        return;
    }
    m_failure.clear();
    // A project without a file gets another name for its results with each change of its layout.
    const bool keepsResultsThere = !m_document.path().isEmpty() && QFileInfo::exists(path);
    if (check().isEmpty() || keepsResultsThere)
        results.open(path, saved);
    else
        results.moveTo(path, saved);
}

void LoopProgress::reload() {
    m_failure.clear();
    try {
        m_run.results().reload();
    } catch (const Error& error) {
        m_failure = error.message();
    }
}

void LoopProgress::setStation(int address) {
    m_run.setStation(address);
    announceRun();
}

void LoopProgress::setWatching(bool isWatching) {
    changeResults([&] { m_run.setWatching(isWatching); });
    announceRun();
}

void LoopProgress::judge(const project::Channel& channel, project::CheckResult result) {
    changeResults([&] {
        m_run.judge(channel, result, m_session.isSimulated(), QDateTime::currentDateTime(),
                    m_session.isLive() ? online::diagnosisOf(*m_session.snapshot(), channel) : QString());
    });
}

void LoopProgress::setNote(const project::Channel& channel, const QString& note) {
    changeResults([&] { m_run.setNote(channel, note); });
}

void LoopProgress::deleteResults() {
    changeResults([&] { m_run.results().change([](project::LoopCheck& results) { results = {}; }); });
}

void LoopProgress::stopWaiting() {
    m_run.results().dropChanges();
    announceResults();
}

void LoopProgress::changeResults(const Handler& change) {
    if (m_document.path().isEmpty())
        userFolder(untitledChecksFolder());
    // A change that fails may take others with it, which were waiting.
    const auto announce = qScopeGuard([this] { announceResults(); });
    change();
}

void LoopProgress::takePoll() {
    if (!m_run.isWatching())
        return;
    try {
        const online::LoopCheckRun::Outcome outcome = m_run.takePoll(*m_session.snapshot(), m_session.isSimulated());
        if (outcome.movements.empty())
            return;
        m_lastMovement = outcome.movements.front();
        if (outcome.changedResults) {
            announceResults();
            QApplication::beep();
        }
        Q_EMIT moved(outcome.changedResults);
    } catch (const Error& error) {
        fail(error);
    }
}

void LoopProgress::saveWaitingResults() {
    try {
        m_run.results().trySave();
        if (!m_run.results().isWaiting())
            announceResults();
    } catch (const Error& error) {
        fail(error);
    }
}

void LoopProgress::fail(const Error& error) {
    m_failure = error.message();
    m_run.setWatching(false);
    announceRun();
    Q_EMIT failed(error.message());
}

void LoopProgress::announceRun() {
    m_session.need(this, m_run.needs());
    Q_EMIT runChanged();
    announceResults();
}

void LoopProgress::announceResults() {
    m_document.leavingWarning.clear();
    m_retryTimer.stop();
    if (m_run.results().isWaiting()) {
        m_document.leavingWarning =
            Tr::tr("The latest results of the loop check are not saved yet, because another program keeps %1 locked.",
                   m_run.results().path());
        m_retryTimer.start();
    }
    Q_EMIT resultsChanged();
}

} // namespace pb::views
