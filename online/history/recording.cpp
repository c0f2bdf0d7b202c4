// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recording.h"

#include "online/history/storage/recording_file.h"
#include "online/history/storage/recording_v1.h"
#include "project/channels.h"

#include <QFile>

namespace pb::online {
namespace {

bool isSqliteFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot read %1: %2.", path, file.errorString()));
    return file.read(16).startsWith("SQLite format 3");
}

qint64 numberFrom(const Database& database, const char* sql) {
    Query query(database, sql);
    return query.next() ? query.integer(0) : 0;
}

qint64 timeIn(const Query& query, int column) {
    return std::clamp<qint64>(query.integer(column), 0, latestSampleMs);
}

bool hasTable(const Database& database, const QString& name) {
    return Query(database, "SELECT 1 FROM sqlite_master WHERE name = ?").with(name).next();
}

/// Repeats `read` while another program writes the file. Unlike SQLite's own wait, this one can be cancelled.
void readWhenFree(const Job& job, const std::function<void()>& read) {
    const Clock::time_point deadline = job.now() + 10s;
    for (;; job.sleep(10ms)) {
        try {
            read();
            return;
        } catch (const DatabaseBusy&) {
            if (job.now() >= deadline)
                throw;
        }
    }
}

class BlockReader {
public:
    BlockReader(const Database& database, Job job)
        : m_query(database, "SELECT data FROM blocks WHERE period = ? AND channel = ?"), m_job(std::move(job)) {}

    /// Empty if the channel did not change in that period.
    Samples read(qint64 period, int track) {
        Samples samples;
        bool hasBlock = false;
        readWhenFree(m_job, [&] { hasBlock = m_query.with(period, track).next(); });
        if (hasBlock) {
            QByteArrayView bytes = m_query.blob(0);
            takeBlock(bytes, samples);
        }
        m_query.reset();
        return samples;
    }

private:
    Query m_query;
    Job m_job;
};

} // namespace

Recording::Recording(const QString& path, const Job& job) : m_database(isSqliteFile(path) ? path : QString(), path) {
    if (QFile file(path); !isSqliteFile(path) && file.open(QIODevice::ReadOnly))
        problems = convertVersion1(file, path, m_database, job);
    readWhenFree(job, [&] { m_database.inTransaction(Database::Access::Read, [&] { readIndex(path); }); });
}

void Recording::readIndex(const QString& path) {
    if (numberFrom(m_database, "PRAGMA application_id") != recordingApplicationId)
        throw Error(Tr::tr("%1 is not a recording.", path));
    if (const qint64 version = numberFrom(m_database, "PRAGMA user_version"); version > recordingVersion)
        throw newerRecording(path, version);
    for (Query head(m_database, "SELECT title, start_ms, end_ms FROM recording"); head.next();) {
        title = head.text(0);
        startMs = timeIn(head, 1);
        endMs = timeIn(head, 2);
    }
    for (Query row(m_database, "SELECT key, label, samples FROM channels ORDER BY id"); row.next();)
        tracks.push_back({row.text(0), row.text(1), timeIn(row, 2)});
    if (hasTable(m_database, u"bits"_s))
        for (Query row(m_database, "SELECT channel FROM bits WHERE is_bit"); row.next();)
            if (const qint64 track = row.integer(0); track >= 0 && track < std::ssize(tracks))
                tracks[track].isBit = true;
    if (hasTable(m_database, u"aliases"_s))
        for (Query row(m_database, "SELECT channel, key FROM aliases"); row.next();)
            if (const qint64 track = row.integer(0); track >= 0 && track < std::ssize(tracks))
                tracks[track].aliases << row.text(1);
    for (Query row(m_database, "SELECT id, start_ms, end_ms FROM periods ORDER BY id"); row.next();)
        m_periods.push_back({row.integer(0), timeIn(row, 1), timeIn(row, 2)});
    m_tails.resize(tracks.size());
    for (Query row(m_database, "SELECT data FROM tail ORDER BY rowid"); row.next();)
        for (QByteArrayView bytes = row.blob(0); !bytes.empty();) {
            Samples samples;
            if (const qint64 track = takeBlock(bytes, samples); track >= 0 && track < std::ssize(tracks)) {
                tracks[track].samples += std::ssize(samples);
                append(m_tails[track], samples);
            }
        }
}

std::optional<int> Recording::findTrack(const QString& key) const {
    if (const auto found = std::ranges::find(tracks, key, &Track::key); found != tracks.end())
        return int(found - tracks.begin());
    std::optional<int> match;
    QStringList matchingKeys;
    for (int track = 0; track < std::ssize(tracks); ++track)
        if (tracks[track].aliases.contains(key)) {
            match = track;
            matchingKeys << tracks[track].key;
        }
    if (matchingKeys.size() > 1)
        throw project::ambiguousKey(key, matchingKeys);
    return match;
}

std::vector<board::Event> Recording::events(const Job& job) const {
    std::vector<board::Event> list;
    readWhenFree(job, [&] { list = readEvents(); });
    return list;
}

std::vector<board::Event> Recording::readEvents() const {
    std::vector<board::Event> list;
    Query row(m_database, "SELECT time_ms, address, came, fault, text FROM events WHERE time_ms <= ? ORDER BY rowid");
    for (row.with(endMs); row.next();)
        list.push_back({timeIn(row, 0), int(row.integer(1)), row.integer(2) != 0, row.integer(3) != 0, row.text(4)});
    if (!hasTable(m_database, u"stations"_s))
        return list;
    std::map<qint64, QString> names;
    for (Query station(m_database, "SELECT address, name FROM stations"); station.next();)
        names[station.integer(0)] = station.text(1);
    for (board::Event& event : list)
        event.stationName = names[event.address];
    return list;
}

Series Recording::window(int track, qint64 fromMs, qint64 toMs, int columns, const Job& job) const {
    Series series{tracks[track].key, tracks[track].label};
    const auto thinOutBeyond = [&](size_t count) {
        if (series.samples.size() <= count)
            return;
        const Samples kept = series.reduced(fromMs, toMs, columns);
        series.samples.assign(kept.begin(), kept.end());
    };
    const auto take = [&](const Samples& samples) {
        job.check();
        for (const Sample& sample : samples)
            if (series.samples.empty() || sample.timeMs >= series.samples.back().timeMs)
                series.samples.push_back(sample);
        thinOutBeyond(size_t(100) * columns);
    };
    BlockReader blocks(m_database, job);
    const auto first = std::ranges::find_if(m_periods, [&](const Period& period) { return period.endMs >= fromMs; });
    // The value at the window's start may have been set long before.
    for (auto earlier = first; earlier != m_periods.begin() && series.samples.empty();)
        take(blocks.read((--earlier)->id, track));
    auto period = first;
    for (; period != m_periods.end() && period->startMs <= toMs; ++period)
        take(blocks.read(period->id, track));
    if (period == m_periods.end())
        take(m_tails[track]);
    thinOutBeyond(size_t(20) * columns);
    series.endMs = std::min(endMs, toMs);
    return series;
}

void Recording::forEachPart(const std::vector<int>& chosen,
                            const std::function<void(const std::vector<Samples>&)>& take, const Job& job) const {
    BlockReader blocks(m_database, job);
    std::vector<Samples> part(chosen.size());
    for (size_t index = 0; index <= m_periods.size(); ++index) {
        job.check();
        job.report(Tr::tr("Reading the recording"), qint64(index) + 1, std::ssize(m_periods) + 1);
        for (size_t i = 0; i < chosen.size(); ++i)
            part[i] = index < m_periods.size() ? blocks.read(m_periods[index].id, chosen[i]) : m_tails[chosen[i]];
        take(part);
    }
}

} // namespace pb::online
