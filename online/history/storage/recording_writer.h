// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/history/storage/recording_file.h"
#include "online/history/storage/room_watch.h"
#include "outcome/job.h"

#include <condition_variable>
#include <thread>

namespace pb::online {

/// Writes batches to a new .pbrec file on a thread of its own, so that its owner waits neither for the disk nor for a
/// program that reads the file. Batches wait in memory meanwhile. All members are for the owner's thread.
class RecordingWriter {
public:
    /// Throws Error if the file exists or cannot be created.
    RecordingWriter(const QString& path, const QString& title, RoomWatch::Room room);

    void add(RecordingBatch batch);
    qint64 waitingBytes() const;
    /// Throws the Error that has ended the writing, if there is one.
    void requireWorking() const;
    /// What RoomWatch has said since the last call.
    QString takeNotice();

    /// Waits until all is in the file. False if another program still keeps it from that after `patience`, or once
    /// `job` is cancelled. A slow disk is always waited for. Throws as requireWorking() does.
    bool waitUntilWritten(Milliseconds patience, const Job& job) const;
    /// Ends the writing. What is left goes into a copy of the file, beside it, whose path is returned. Empty if nothing
    /// was left. Throws Error.
    QString endInCopy();

private:
    void run(const std::stop_token& stop);
    bool takeOverBatches(const std::stop_token& stop);
    void writeTakenBatches();

    QString m_path;
    Database m_database;
    RoomWatch m_roomWatch;
    std::vector<RecordingBatch> m_taken; ///< The thread's own.

    mutable std::mutex m_mutex; ///< Guards all from here on, and is never held during a write.
    std::condition_variable_any m_wake;
    std::vector<RecordingBatch> m_added;
    qint64 m_waitingBytes = 0; ///< Of the added and the taken batches.
    bool m_isLockedOut = false;
    std::optional<Error> m_failure;
    QString m_notice;

    std::jthread m_thread; ///< Last, so that it is joined first.
};

} // namespace pb::online
