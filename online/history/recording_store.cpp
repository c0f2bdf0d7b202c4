// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recording_store.h"

#include <cmath>

namespace pb::online {

Error newerRecording(const QString& fileName, qint64 version) {
    return Error(
        {Severity::Error,
         Tr::tr("The file has format version %1, and this program reads up to %2. Open it with a newer release.",
                version, recordingVersion),
         {fileName}});
}

RecordingStore::RecordingStore(const Database& database, const QString& title) : m_database(database) {
    database.run("PRAGMA synchronous = NORMAL");
    database.inTransaction([&] {
        database.run(qPrintable(u"PRAGMA application_id = %1; PRAGMA user_version = %2"_s.arg(recordingApplicationId)
                                    .arg(recordingVersion)));
        database.run("CREATE TABLE recording(title TEXT, start_ms INTEGER, end_ms INTEGER);"
                     "CREATE TABLE channels(id INTEGER PRIMARY KEY, key TEXT, label TEXT, samples INTEGER);"
                     "CREATE TABLE events(time_ms INTEGER, address INTEGER, came INTEGER, fault INTEGER, text TEXT);"
                     "CREATE TABLE stations(address INTEGER PRIMARY KEY, name TEXT);"
                     "CREATE TABLE bits(channel INTEGER PRIMARY KEY, is_bit INTEGER);"
                     "CREATE TABLE periods(id INTEGER PRIMARY KEY, start_ms INTEGER, end_ms INTEGER);"
                     "CREATE TABLE blocks(period INTEGER, channel INTEGER, data BLOB, UNIQUE(period, channel));"
                     "CREATE TABLE tail(data BLOB)");
        Query(database, "INSERT INTO recording VALUES(?, 0, 0)").with(title).next();
    });
}

int RecordingStore::channel(const QString& key, const QString& label) {
    const int number = m_numbers.value(key, channelCount());
    if (number == channelCount()) {
        m_numbers.insert(key, number);
        m_tracks.push_back({key, key});
    }
    if (Track& track = m_tracks[number]; !label.isEmpty() && label != track.label) {
        track.label = label;
        track.isNamedInFile = false;
    }
    return number;
}

void RecordingStore::setBit(int channel, bool isBit) {
    if (Track& track = m_tracks[channel]; std::exchange(track.isBit, isBit) != isBit)
        track.isNamedInFile = false;
}

void RecordingStore::advanceTo(qint64 timeMs) {
    m_timeMs = std::clamp(timeMs, m_timeMs, latestSampleMs);
    m_startMs = m_startMs.value_or(m_timeMs);
    m_periodStartMs = m_periodStartMs.value_or(m_timeMs);
}

void RecordingStore::set(int channel, double value) {
    Track& track = m_tracks[channel];
    if (track.last && (*track.last == value || (std::isnan(*track.last) && std::isnan(value))))
        return;
    track.last = value;
    track.period.push_back({m_timeMs, value});
    ++m_periodSamples;
}

void RecordingStore::markGap() {
    for (int number = 0; number < channelCount(); ++number)
        set(number, std::nan(""));
}

void RecordingStore::addEvent(const board::Event& event) {
    m_events.emplace_back(event).timeMs = m_timeMs;
}

bool RecordingStore::periodIsOver() const {
    constexpr qint64 periodMs = 60000, maxPeriodSamples = 1000000;
    constexpr size_t maxWaitingEvents = 10000;
    return m_timeMs - m_periodStartMs.value_or(m_timeMs) >= periodMs || m_periodSamples >= maxPeriodSamples ||
           m_events.size() >= maxWaitingEvents;
}

void RecordingStore::commit() {
    const bool endsPeriod = periodIsOver();
    m_database.inTransaction([&] {
        Query name(m_database, "INSERT INTO channels VALUES(?1, ?2, ?3, 0) ON CONFLICT(id) DO UPDATE SET label = ?3");
        Query markBit(m_database, "INSERT OR REPLACE INTO bits VALUES(?, ?)");
        for (int number = 0; number < channelCount(); ++number)
            if (const Track& track = m_tracks[number]; !track.isNamedInFile) {
                name.with(number, track.key, track.label).next();
                markBit.with(number, track.isBit).next();
            }
        Query nameStation(m_database, "INSERT OR REPLACE INTO stations VALUES(?, ?)");
        for (const board::Event& event : m_events)
            if (!event.stationName.isEmpty())
                nameStation.with(event.address, event.stationName).next();
        Query insertEvent(m_database, "INSERT INTO events VALUES(?, ?, ?, ?, ?)");
        for (const board::Event& event : m_events)
            insertEvent.with(event.timeMs, event.address, event.came, event.isFault, event.text).next();
        if (endsPeriod)
            writePeriod();
        else
            writeTail();
        Query(m_database, "UPDATE recording SET start_ms = ?, end_ms = ?").with(m_startMs.value_or(0), m_timeMs).next();
    });
    m_events.clear();
    for (Track& track : m_tracks) {
        if (endsPeriod)
            track.period = Samples();
        track.inTail = track.period.size();
        track.isNamedInFile = true;
    }
    if (endsPeriod) {
        ++m_periodNumber;
        m_periodSamples = 0;
        m_periodStartMs = m_timeMs;
    }
}

void RecordingStore::writePeriod() {
    m_database.run("DELETE FROM tail");
    Query(m_database, "INSERT INTO periods VALUES(?, ?, ?)")
        .with(m_periodNumber, m_periodStartMs.value_or(0), m_timeMs)
        .next();
    Query insert(m_database, "INSERT INTO blocks VALUES(?, ?, ?)");
    Query count(m_database, "UPDATE channels SET samples = samples + ? WHERE id = ?");
    QByteArray block;
    for (int number = 0; number < channelCount(); ++number) {
        const Samples& samples = m_tracks[number].period;
        if (samples.empty())
            continue;
        block.resize(0);
        appendBlock(block, number, samples);
        insert.with(m_periodNumber, number, block).next();
        count.with(std::ssize(samples), number).next();
    }
}

void RecordingStore::writeTail() {
    QByteArray blocks;
    for (int number = 0; number < channelCount(); ++number)
        if (const Track& track = m_tracks[number]; track.period.size() > track.inTail)
            appendBlock(blocks, number, std::span(track.period).subspan(track.inTail));
    if (!blocks.isEmpty())
        Query(m_database, "INSERT INTO tail VALUES(?)").with(blocks).next();
}

} // namespace pb::online
