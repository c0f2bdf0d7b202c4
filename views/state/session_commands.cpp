// SPDX-License-Identifier: GPL-3.0-or-later
// The part of Session that gives commands to the connection.
#include "views/state/session.h"

namespace pb::views {

void Session::requireReadyForCommand() const {
    requireIdle();
    if (m_state != State::Online && m_state != State::Connecting)
        requireLive();
}

void Session::run(QObject* context, const QString& title, BoardWork work, ErrorHandler onError) {
    requireReadyForCommand();
    submit({context, title, std::move(onError)}, std::move(work));
}

void Session::runAnyway(QObject* context, const QString& title, BoardWork work) {
    requireIdle();
    submit({context, title, {}, online::Command::Kind::Inquiry}, std::move(work));
}

void Session::runUrgently(QObject* context, const QString& title, BoardWork work) {
    submit({context, title, {}, online::Command::Kind::Stop}, std::move(work));
}

void Session::runWrite(QObject* context, BoardWork work, ErrorHandler onError) {
    const auto isWrite = [](const Task& task) { return task.kind == online::Command::Kind::Write; };
    if (!isBusy() || !std::ranges::all_of(m_tasks, isWrite))
        requireReadyForCommand();
    submit({context, Tr::tr("Writing outputs"), std::move(onError), online::Command::Kind::Write}, std::move(work));
}

void Session::runProtected(QObject* context, const QString& title, const QString& abortWarning, BoardWork work,
                           ErrorHandler onError) {
    requireReadyForCommand();
    submit({context, title, std::move(onError), online::Command::Kind::Ordinary, abortWarning}, std::move(work));
}

Worker::Handler Session::inThisRun(Worker::Handler answer) {
    const std::optional<board::BoardRun> run = m_snapshot ? std::optional(m_snapshot->run) : std::nullopt;
    return [this, run, answer = std::move(answer)] {
        m_confirmedRun = run;
        const auto unbind = qScopeGuard([this] { m_confirmedRun.reset(); });
        answer();
    };
}

void Session::submit(Task task, BoardWork work) {
    if (!m_connection)
        throw Error(Tr::tr("Connect to a gateway first."));
    const auto next = std::make_shared<Worker::Handler>();
    m_connection->submit({.work = [next, work = std::move(work)](board::Board& board) { *next = work(board); },
                          .kind = task.kind,
                          .confirmedRun = m_confirmedRun,
                          .abortWarning = task.abortWarning,
                          .onEnd =
                              [this, next, feed = m_feed](const std::optional<Error>& error) {
                                  feed->post([this, next, error] { endTask(*next, error); });
                              }});
    if (!isBusy())
        m_progress = {task.title};
    m_tasks.push_back(std::move(task));
    Q_EMIT stateChanged();
}

void Session::cancelCommands(const Worker::Handler& then) {
    if (isBusy()) {
        m_whenNotBusy = then;
        m_connection->cancelCommands();
    } else if (then) {
        then();
    }
}

void Session::endTask(const Worker::Handler& next, const std::optional<Error>& error) {
    const Task task = m_tasks.front();
    m_tasks.pop_front();
    if (isBusy())
        m_progress = {m_tasks.front().title};
    Q_EMIT stateChanged();
    try {
        if (error && task.onError && task.context)
            task.onError(*error);
        else if (error)
            fail(error->message());
        else if (next && task.context)
            next();
        if (!isBusy() && m_whenNotBusy)
            std::exchange(m_whenNotBusy, {})();
    } catch (const std::exception&) {
        fail(currentError().message());
    }
}

} // namespace pb::views
