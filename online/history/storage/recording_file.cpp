// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/recording_file.h"

namespace pb::online {
namespace {

void writeHeads(const Database& database, const std::map<int, TrackHead>& heads) {
    if (heads.empty())
        return;
    Query name(database, "INSERT INTO channels VALUES(?1, ?2, ?3, 0) ON CONFLICT(id) DO UPDATE SET label = ?3");
    Query markBit(database, "INSERT OR REPLACE INTO bits VALUES(?, ?)");
    Query addAlias(database, "INSERT OR IGNORE INTO aliases VALUES(?, ?)");
    for (const auto& [number, head] : heads) {
        name.with(number, head.key, head.label).next();
        markBit.with(number, head.isBit).next();
        for (const QString& alias : head.aliases)
            addAlias.with(number, alias).next();
    }
}

void writeEvents(const Database& database, const std::vector<board::Event>& events) {
    if (events.empty())
        return;
    Query nameStation(database, "INSERT OR REPLACE INTO stations VALUES(?, ?)");
    Query insert(database, "INSERT INTO events VALUES(?, ?, ?, ?, ?)");
    for (const board::Event& event : events) {
        if (!event.stationName.isEmpty())
            nameStation.with(event.address, event.stationName).next();
        insert.with(event.timeMs, event.address, event.came, event.isFault, event.text).next();
    }
}

void writePeriod(const Database& database, const RecordingBatch::Period& period, qint64 endMs) {
    database.run("DELETE FROM tail");
    Query(database, "INSERT INTO periods VALUES(?, ?, ?)").with(period.number, period.startMs, endMs).next();
    Query insert(database, "INSERT INTO blocks VALUES(?, ?, ?)");
    Query count(database, "UPDATE channels SET samples = samples + ? WHERE id = ?");
    QByteArray block;
    for (int channel = 0; channel < std::ssize(period.samples); ++channel) {
        const Samples& samples = period.samples[channel];
        if (samples.empty())
            continue;
        block.resize(0);
        appendBlock(block, channel, samples);
        insert.with(period.number, channel, block).next();
        count.with(std::ssize(samples), channel).next();
    }
}

void writeBatch(const Database& database, const RecordingBatch& batch) {
    writeHeads(database, batch.heads);
    writeEvents(database, batch.events);
    if (batch.endedPeriod)
        writePeriod(database, *batch.endedPeriod, batch.endMs);
    if (!batch.tail.isEmpty())
        Query(database, "INSERT INTO tail VALUES(?)").with(batch.tail).next();
    Query(database, "UPDATE recording SET start_ms = ?, end_ms = ?").with(batch.startMs, batch.endMs).next();
}

} // namespace

Error newerRecording(const QString& fileName, qint64 version) {
    return Error(
        {Severity::Error,
         Tr::tr("The file has format version %1, and this program reads up to %2. Open it with a newer release.",
                version, recordingVersion),
         {fileName}});
}

qint64 RecordingBatch::bytes() const {
    constexpr size_t bytesPerHeadOrEvent = 512;
    size_t sum = sizeof(RecordingBatch) + tail.capacity() + (heads.size() + events.size()) * bytesPerHeadOrEvent;
    if (endedPeriod)
        for (const Samples& samples : endedPeriod->samples)
            sum += sizeof(Samples) + samples.capacity() * sizeof(Sample);
    return qint64(sum);
}

void createRecordingTables(const Database& database, const QString& title) {
    database.run("PRAGMA synchronous = NORMAL");
    database.inTransaction(Database::Access::Write, [&] {
        database.run(qPrintable(u"PRAGMA application_id = %1; PRAGMA user_version = %2"_s.arg(recordingApplicationId)
                                    .arg(recordingVersion)));
        database.run("CREATE TABLE recording(title TEXT, start_ms INTEGER, end_ms INTEGER);"
                     "CREATE TABLE channels(id INTEGER PRIMARY KEY, key TEXT, label TEXT, samples INTEGER);"
                     "CREATE TABLE events(time_ms INTEGER, address INTEGER, came INTEGER, fault INTEGER, text TEXT);"
                     "CREATE TABLE stations(address INTEGER PRIMARY KEY, name TEXT);"
                     "CREATE TABLE bits(channel INTEGER PRIMARY KEY, is_bit INTEGER);"
                     "CREATE TABLE aliases(channel INTEGER, key TEXT, PRIMARY KEY(channel, key)) WITHOUT ROWID;"
                     "CREATE TABLE periods(id INTEGER PRIMARY KEY, start_ms INTEGER, end_ms INTEGER);"
                     "CREATE TABLE blocks(period INTEGER, channel INTEGER, data BLOB, UNIQUE(period, channel));"
                     "CREATE TABLE tail(data BLOB)");
        Query(database, "INSERT INTO recording VALUES(?, 0, 0)").with(title).next();
    });
}

void writeBatches(const Database& database, std::span<const RecordingBatch> batches) {
    database.inTransaction(Database::Access::Write, [&] {
        for (const RecordingBatch& batch : batches)
            writeBatch(database, batch);
    });
}

} // namespace pb::online
