// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/storage/recording_store.h"

#include <cmath>

namespace pb::online {

int RecordingStore::channel(const QString& key) {
    const int number = m_numbers.value(key, channelCount());
    if (number == channelCount()) {
        m_numbers.insert(key, number);
        m_tracks.push_back({{.key = key, .label = key}});
    }
    return number;
}

int RecordingStore::describe(const TrackHead& head) {
    const int number = channel(head.key);
    if (Track& track = m_tracks[number]; track.head != head) {
        track.head = head;
        track.isHeadHandedOut = false;
    }
    return number;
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

bool RecordingStore::isFullOfEvents() const {
    constexpr size_t maxWaitingEvents = 10000;
    return m_events.size() >= maxWaitingEvents;
}

bool RecordingStore::periodIsOver() const {
    constexpr qint64 periodMs = 60000, maxPeriodSamples = 1000000;
    return m_timeMs - m_periodStartMs.value_or(m_timeMs) >= periodMs || m_periodSamples >= maxPeriodSamples ||
           isFullOfEvents();
}

RecordingBatch RecordingStore::takeBatch() {
    RecordingBatch batch{.startMs = m_startMs.value_or(0), .endMs = m_timeMs, .channelCount = channelCount()};
    for (int number = 0; number < channelCount(); ++number) {
        Track& track = m_tracks[number];
        if (!track.isHeadHandedOut)
            batch.heads[number] = track.head;
        track.isHeadHandedOut = true;
    }
    if (periodIsOver())
        batch.endedPeriod = takePeriod();
    else
        batch.tail = takeTail();
    batch.events = std::exchange(m_events, {});
    return batch;
}

RecordingBatch::Period RecordingStore::takePeriod() {
    RecordingBatch::Period period{m_periodNumber, m_periodStartMs.value_or(0)};
    period.samples.reserve(m_tracks.size());
    for (Track& track : m_tracks) {
        period.samples.push_back(std::exchange(track.period, {}));
        track.inTail = 0;
    }
    ++m_periodNumber;
    m_periodSamples = 0;
    m_periodStartMs = m_timeMs;
    return period;
}

QByteArray RecordingStore::takeTail() {
    QByteArray blocks;
    for (int number = 0; number < channelCount(); ++number) {
        Track& track = m_tracks[number];
        if (track.period.size() > track.inTail)
            appendBlock(blocks, number, std::span(track.period).subspan(track.inTail));
        track.inTail = track.period.size();
    }
    return blocks;
}

} // namespace pb::online
