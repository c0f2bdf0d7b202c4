// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/recording_closer.h"

#include "views/parts/worker.h"

namespace pb::views {

RecordingCloser::~RecordingCloser() {
    m_stop.request_stop(); // The workers are children, and are joined next.
}

void RecordingCloser::close(const std::shared_ptr<online::RecordingFeed>& recording) {
    auto* worker = new Worker(this);
    worker->onProgress = [this, worker](const Progress& progress) {
        m_waits[worker] = progress.step;
        Q_EMIT changed();
    };
    // It has a stop of its own, since a worker that is abandoned could no longer tell of the copy.
    const auto finish = [this, recording, stop = m_stop.get_token()](const Job& job, const Worker::Post& post) {
        if (const QString remark = recording->finish({stop, job.onProgress}); !remark.isEmpty())
            post([this, remark] { Q_EMIT remarked(remark); });
    };
    worker->start(finish, [this, worker](const Error* error) {
        worker->deleteLater();
        if (m_waits.erase(worker) > 0)
            Q_EMIT changed();
        if (error)
            Q_EMIT failed(error->message());
    });
}

void RecordingCloser::stopWaiting() {
    m_stop.request_stop();
    m_stop = {};
}

} // namespace pb::views
