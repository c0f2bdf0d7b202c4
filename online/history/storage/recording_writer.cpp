// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/recording_writer.h"

#include <QDir>
#include <QFileInfo>

namespace pb::online {
namespace {

const QString& createdFile(const QString& path) {
    if (QFile::exists(path))
        throw Error(Tr::tr("%1 exists already. A recording never overwrites a file; choose another name.", path));
    if (QFile file(path); !file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        throw Error(Tr::tr("Cannot write %1: %2.", path, file.errorString()));
    return path;
}

/// "night-complete.pbrec" for "night.pbrec".
QString freePathForCopy(const QString& path) {
    const QFileInfo file(path);
    const QString stem = file.absoluteDir().filePath(file.completeBaseName() + u"-complete"_s);
    QString copy = stem + u".pbrec"_s;
    for (int number = 2; QFile::exists(copy); ++number)
        copy = stem + u"-%1.pbrec"_s.arg(number);
    return copy;
}

} // namespace

RecordingWriter::RecordingWriter(const QString& path, const QString& title, RoomWatch::Room room)
    : m_path(path), m_database(createdFile(path), path), m_roomWatch(path, std::move(room)) {
    // New readers are shut out while a writer waits, so it waits briefly and tries again later.
    m_database.setLockWait(20ms);
    createRecordingTables(m_database, title);
    m_thread = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void RecordingWriter::add(RecordingBatch batch) {
    const std::scoped_lock lock(m_mutex);
    m_waitingBytes += batch.bytes();
    m_added.push_back(std::move(batch));
    m_wake.notify_one();
}

qint64 RecordingWriter::waitingBytes() const {
    const std::scoped_lock lock(m_mutex);
    return m_waitingBytes;
}

void RecordingWriter::requireWorking() const {
    const std::scoped_lock lock(m_mutex);
    if (m_failure)
        throw Error(*m_failure);
}

QString RecordingWriter::takeNotice() {
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_notice, {});
}

bool RecordingWriter::waitUntilWritten(Milliseconds patience, const Job& job) const {
    const Clock::time_point deadline = job.now() + patience;
    for (;; std::this_thread::sleep_for(1ms)) {
        const std::scoped_lock lock(m_mutex);
        if (m_failure)
            throw Error(*m_failure);
        if (m_waitingBytes == 0)
            return true;
        if (m_isLockedOut && (job.stop.stop_requested() || job.now() >= deadline))
            return false;
    }
}

QString RecordingWriter::endInCopy() {
    m_thread = {};
    requireWorking();
    std::ranges::move(m_added, std::back_inserter(m_taken));
    m_added.clear();
    if (m_taken.empty())
        return {};
    try {
        m_database.setLockWait(1s); // A program that only glances at the file is no reason for a copy.
        writeTakenBatches();
        return {};
    } catch (const DatabaseBusy&) {
        // Reading is still allowed, which is all that a copy needs.
    }
    QString copyPath = freePathForCopy(m_path);
    try {
        Query(m_database, "VACUUM INTO ?").with(copyPath).next();
        writeBatches(Database(copyPath, copyPath), m_taken);
    } catch (const Error& error) {
        QFile::remove(copyPath);
        throw error.followedBy(Tr::tr("The end of the recording could not be saved, and is missing from %1.", m_path));
    }
    return copyPath;
}

void RecordingWriter::run(const std::stop_token& stop) {
    constexpr Milliseconds retryPause = 200ms;
    while (takeOverBatches(stop)) {
        try {
            writeTakenBatches();
        } catch (const DatabaseBusy&) {
            std::unique_lock lock(m_mutex);
            m_isLockedOut = true;
            m_wake.wait_for(lock, stop, retryPause, [] { return false; });
        } catch (const std::exception&) {
            const std::scoped_lock lock(m_mutex);
            m_failure = currentError();
            return;
        }
    }
}

/// Waits for work. False once the thread is to end.
bool RecordingWriter::takeOverBatches(const std::stop_token& stop) {
    std::unique_lock lock(m_mutex);
    m_wake.wait(lock, stop, [&] { return !m_added.empty() || !m_taken.empty(); });
    std::ranges::move(m_added, std::back_inserter(m_taken));
    m_added.clear();
    return !stop.stop_requested();
}

void RecordingWriter::writeTakenBatches() {
    writeBatches(m_database, m_taken);
    const QString notice = m_roomWatch.check(m_taken.back().endMs, m_taken.back().channelCount);
    qint64 writtenBytes = 0;
    for (const RecordingBatch& batch : m_taken)
        writtenBytes += batch.bytes();
    m_taken.clear();
    const std::scoped_lock lock(m_mutex);
    m_waitingBytes -= writtenBytes;
    m_isLockedOut = false;
    if (!notice.isEmpty())
        m_notice = notice;
}

} // namespace pb::online
