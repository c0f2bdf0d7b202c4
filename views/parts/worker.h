// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"

#include <QTimer>

#include <memory>

class QWidget;

namespace pb::views {

/// Runs blocking work on a thread and brings its results to the GUI thread. All members are for the GUI thread.
class Worker : public QObject {
public:
    using Handler = std::function<void()>;
    /// For the work: has the handler run on the GUI thread. It waits while that thread is far behind.
    using Post = std::function<void(Handler)>;
    using Work = std::function<void(const Job& job, const Post& post)>;

    explicit Worker(QObject* parent = nullptr);
    ~Worker() override;

    /// Abandons any earlier work. `onEnd` gets the Error that ended the work, or null.
    void start(Work work, std::function<void(const Error*)> onEnd = {});
    /// Stops the work without waiting for it. Nothing more of it is delivered.
    void abandon();

    bool isRunning() const { return m_run != nullptr; }

    std::function<void(const Progress&)> onProgress;

private:
    struct Run;

    void deliver();

    std::shared_ptr<Run> m_run;
    std::vector<std::shared_ptr<Run>> m_abandoned;
    QTimer m_timer;
};

/// Runs `work` behind a progress dialog that can cancel it, then on the GUI thread the handler that it returns.
void runWithProgress(QWidget* parent, const QString& title, std::function<Worker::Handler(const Job&)> work);

} // namespace pb::views
