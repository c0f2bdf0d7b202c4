// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/outputs/output_store.h"

#include "text/files.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>

namespace pb::online {
namespace {

constexpr int outputFileVersion = 1;

QJsonObject changeJson(const OutputChange& change) {
    QJsonArray bytes;
    for (const OutputChange::Byte& byte : change.bytes)
        bytes.append(QJsonObject{{u"offset"_s, byte.offset},
                                 {u"mask"_s, byte.mask},
                                 {u"before"_s, byte.before},
                                 {u"written"_s, byte.written}});
    return {{u"station"_s, int(change.station)},
            {u"what"_s, change.what},
            {u"bytes"_s, bytes},
            {u"read_back"_s, change.wasReadBack}};
}

/// Empty unless its bytes ascend within the output area.
std::optional<OutputChange> changeFromJson(const QJsonObject& json, int outputBytes) {
    OutputChange change{StationAddress(json[u"station"].toInt()), json[u"what"].toString()};
    change.wasReadBack = json[u"read_back"].toBool(true);
    int lowestOffset = 0;
    for (const QJsonValue byte : json[u"bytes"].toArray()) {
        const int offset = byte[u"offset"].toInt(-1);
        if (offset < lowestOffset || offset >= outputBytes)
            return std::nullopt;
        lowestOffset = offset;
        change.bytes.push_back({offset, uint8_t(byte[u"mask"].toInt()), uint8_t(byte[u"before"].toInt()),
                                uint8_t(byte[u"written"].toInt())});
    }
    return change.bytes.empty() ? std::nullopt : std::optional(change);
}

QJsonObject readOutputFile(const QString& path) {
    try {
        return QJsonDocument::fromJson(readFile(path, 64 * mebibyte)).object();
    } catch (const Error&) {
        return {}; // Nothing was written from here yet.
    }
}

} // namespace

QString OutputStore::pathOf(const board::DeviceId& board) const {
    return m_folder + u'/' + board::idText(board) + u".json"_s;
}

OutputChanges OutputStore::load(const board::BoardRun& run, int outputBytes) const {
    const QJsonObject file = m_folder.isEmpty() ? QJsonObject() : readOutputFile(pathOf(run.board));
    const bool mayBeOfThisRun = file[u"restarts"].toInt(-1) == run.restarts && file[u"mark"].toInt(-1) == run.mark;
    if (file[u"version"].toInt() != outputFileVersion || !mayBeOfThisRun)
        return {};

    OutputChanges changes;
    for (const QJsonValue entry : file[u"changes"].toArray())
        if (std::optional<OutputChange> change = changeFromJson(entry.toObject(), outputBytes)) {
            change->run = run;
            change->run.witness = 0;
            changes.push_back(std::move(*change));
        }
    return changes;
}

void OutputStore::add(const OutputChanges& changes, int outputBytes) const {
    constexpr int lockWaitMs = 200;
    if (m_folder.isEmpty() || changes.empty())
        return;
    const board::BoardRun& run = changes.front().run;
    QDir().mkpath(m_folder);
    QLockFile lock(pathOf(run.board) + u".lock"_s);
    lock.tryLock(lockWaitMs);

    OutputJournal journal;
    for (const OutputChanges& list : {load(run, outputBytes), changes})
        for (const OutputChange& change : list)
            journal.add(change);
    QJsonArray entries;
    for (const OutputChange& change : journal.changes())
        entries.append(changeJson(change));
    const QJsonObject file{{u"version"_s, outputFileVersion},
                           {u"restarts"_s, run.restarts},
                           {u"mark"_s, run.mark},
                           {u"changes"_s, entries}};
    try {
        saveFile(pathOf(run.board), QJsonDocument(file).toJson(QJsonDocument::Compact));
    } catch (const Error&) {
        // See the declaration.
    }
}

void OutputStore::forget(const board::DeviceId& board) const {
    if (!m_folder.isEmpty())
        QFile::remove(pathOf(board));
}

OutputStore::PulseLock OutputStore::lockForPulse(const board::DeviceId& board, int port) const {
    if (m_folder.isEmpty())
        return nullptr;
    QDir().mkpath(m_folder);
    auto lock =
        std::make_shared<QLockFile>(u"%1/%2-%3.pulse"_s.arg(m_folder, board::idText(board), QString::number(port)));
    lock->setStaleLockTime(0); // It is stale only once its program has ended.
    if (!lock->tryLock(0) && lock->error() == QLockFile::LockFailedError)
        throw Error(
            Tr::tr("Another program on this PC is pulsing an output of this board. Wait until that pulse has ended."));
    return lock;
}

} // namespace pb::online
