// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/worker.h"

#include "views/parts/dialogs.h"
#include "views/parts/listen.h"

#include <QPointer>
#include <QProgressBar>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <thread>

namespace pb::views {

struct Worker::Run {
    std::mutex mutex;
    std::condition_variable_any drained;
    std::deque<Handler> mailbox;
    std::atomic<bool> ended = false;
    std::jthread thread; ///< Last, so that it is joined first.
};

Worker::Worker(QObject* parent) : QObject(parent) {
    listen(&m_timer, &QTimer::timeout, this, &Worker::deliver);
}

Worker::~Worker() {
    abandon();
}

void Worker::start(Work work, std::function<void(const Error*)> onEnd) {
    abandon();
    m_run = std::make_shared<Run>();
    m_run->thread = std::jthread(
        [this, run = m_run.get(), work = std::move(work), onEnd = std::move(onEnd)](const std::stop_token& stop) {
            const Post post = [&](Handler handler) {
                std::unique_lock lock(run->mutex);
                run->drained.wait(lock, stop, [&] { return run->mailbox.size() < 1000; });
                run->mailbox.push_back(std::move(handler));
            };
            std::optional<Error> failure;
            try {
                work({stop,
                      [&](const Progress& progress) {
                          post([this, progress] {
                              if (onProgress)
                                  onProgress(progress);
                          });
                      }},
                     post);
            } catch (const std::exception&) {
                failure = currentError();
            }
            post([this, failure, onEnd] {
                abandon();
                if (onEnd)
                    onEnd(failure ? &*failure : nullptr);
            });
            run->ended = true;
        });
    m_timer.start(10ms);
}

void Worker::abandon() {
    if (!m_run)
        return;
    m_run->thread.request_stop();
    m_abandoned.push_back(std::move(m_run));
}

void Worker::deliver() {
    std::erase_if(m_abandoned, [](const auto& run) { return run->ended.load(); });
    if (!m_run) {
        if (m_abandoned.empty())
            m_timer.stop();
        return;
    }
    const std::shared_ptr<Run> run = m_run;
    std::unique_lock lock(run->mutex);
    const std::deque<Handler> handlers = std::exchange(run->mailbox, {});
    lock.unlock();
    run->drained.notify_one();
    const QPointer<Worker> alive(this);
    for (const Handler& handler : handlers)
        if (alive && m_run == run)
            guarded(nullptr, handler); // No exception may cross the event loop.
}

void runWithProgress(QWidget* parent, const QString& title, std::function<Worker::Handler(const Job&)> work) {
    auto* dialog = new QDialog(parent->window());
    auto* worker = new Worker(dialog);
    auto* bar = new QProgressBar;
    QLabel* step = note(title);
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(380);
    bar->setRange(0, 0);
    fill(dialog, {step, bar, row({nullptr, button(Tr::tr("Cancel"), [dialog] { dialog->reject(); })})});
    listen(dialog, &QDialog::finished, dialog, [=] {
        worker->abandon();
        dialog->deleteLater();
    });
    worker->onProgress = [=](const Progress& progress) {
        step->setText(progress.step);
        bar->setRange(0, progress.total > 0 ? 100 : 0);
        bar->setValue(int(100 * progress.done / std::max<qint64>(progress.total, 1)));
    };
    auto result = std::make_shared<Worker::Handler>();
    worker->start([result, work = std::move(work)](const Job& job, const Worker::Post&) { *result = work(job); },
                  [=](const Error* error) {
                      dialog->accept();
                      if (error)
                          showError(parent, error->message());
                      else if (*result)
                          guarded(parent, *result);
                  });
    QTimer::singleShot(300ms, dialog, [=] {
        if (worker->isRunning())
            dialog->open();
    });
}

} // namespace pb::views
