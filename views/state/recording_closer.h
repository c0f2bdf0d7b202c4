// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/recording_feed.h"

#include <QObject>

namespace pb::views {

/// Writes the end of recordings in the background, since another program may keep their files locked.
class RecordingCloser : public QObject {
    Q_OBJECT

public:
    /// Returns once all is saved, in a copy if need be.
    ~RecordingCloser() override;

    void close(const std::shared_ptr<online::RecordingFeed>& recording);

    /// Says which file is being waited for. Usually empty.
    QString waitingText() const { return m_waits.empty() ? QString() : m_waits.begin()->second; }

    /// What waits is saved as a copy now.
    void stopWaiting();

Q_SIGNALS:
    /// waitingText() has changed.
    void changed();
    void remarked(const QString& message);
    void failed(const QString& message);

private:
    std::stop_source m_stop;
    std::map<const QObject*, QString> m_waits; ///< By the worker that waits.
};

} // namespace pb::views
