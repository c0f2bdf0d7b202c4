// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/tcp_streams.h"

namespace pb::take_over {
namespace {

constexpr qint64 weightOfAPacket = 256, patience = qint64(2) << 20;
/// A segment that is further off belongs to another connection between the same ports.
constexpr qint64 furthestSegmentBytes = qint64(16) << 20;
constexpr qint64 furthestAcknowledgementBytes = qint64(1) << 20;
/// More than can be in use within twice the patience.
constexpr size_t mostStreams = 30000;

} // namespace

void TcpStreams::add(const TcpSegment& segment, const PacketPlace& place) {
    m_now += weightOfAPacket + std::ssize(segment.data);
    noteAcknowledgement(segment, place);
    Entry& entry = streamOf(segment, place);
    Stream& stream = entry.second;
    stream.lastUsed = m_now;
    if (!segment.opens) {
        const qint64 offset = stream.recent = stream.offsetOf(segment.sequence);
        take(entry, offset, {m_now, place, {segment.data.begin(), segment.data.end()}});
        if (segment.cutBytes > 0)
            take(entry, offset + qint64(segment.data.size() + segment.cutBytes), {m_now, place});
    }

    for (; !m_waits.empty() && m_waits.front().first < m_now - patience; m_waits.pop_front())
        if (const auto waiting = m_streams.find(m_waits.front().second); waiting != m_streams.end())
            stopWaiting(*waiting, m_waits.front().first);
    releaseUpTo(m_now - patience - 1);
    if (m_streams.size() > mostStreams)
        std::erase_if(m_streams, [this](const Entry& idle) { return idle.second.lastUsed < m_now - 2 * patience; });
}

TcpStreams::Entry& TcpStreams::streamOf(const TcpSegment& segment, const PacketPlace& place) {
    const uint32_t sequence = segment.sequence + (segment.opens ? 1 : 0);
    Entry& entry = *m_streams.try_emplace({segment.from, segment.to}, Stream{.origin = sequence}).first;
    Stream& stream = entry.second;
    const qint64 offset = stream.offsetOf(sequence);
    const bool carriesData = !segment.data.empty() || segment.cutBytes > 0;
    if (std::abs(offset - stream.recent) > furthestSegmentBytes) {
        restart(entry, sequence);
    } else if (segment.opens && stream.first == offset) {
        // Either the SYN is repeated, or a new connection has the same numbers. Its first data will tell.
        stream.mayReopen = stream.next != offset;
        return entry;
    } else if (carriesData && stream.mayReopen) {
        stream.mayReopen = false;
        if (stream.first == offset) {
            restart(entry, sequence);
            open(entry, sequence, place);
        }
    }
    if (segment.opens)
        open(entry, sequence, place);
    return entry;
}

void TcpStreams::restart(Entry& entry, uint32_t origin) {
    stopWaiting(entry, m_now);
    entry.second = {.origin = origin, .lastPassed = entry.second.lastPassed};
}

void TcpStreams::open(Entry& entry, uint32_t sequence, const PacketPlace& place) {
    Stream& stream = entry.second;
    const bool isLateSyn =
        !stream.first && (stream.waiting.empty() || stream.offsetOf(sequence) <= stream.waiting.begin()->first);
    if (!isLateSyn)
        restart(entry, sequence);
    stream.first = stream.next = stream.offsetOf(sequence);
    const Stamp stamp = stream.waitingStamps.empty() ? m_now : *stream.waitingStamps.begin();
    pass(stream, stamp, {StreamPiece::Kind::Opened, entry.first, place});
    passDue(entry);
}

void TcpStreams::noteAcknowledgement(const TcpSegment& segment, const PacketPlace& place) {
    const auto back = segment.acknowledged ? m_streams.find({segment.to, segment.from}) : m_streams.end();
    if (back == m_streams.end())
        return;
    const Stream& stream = back->second;
    const qint64 offset = stream.offsetOf(segment.acknowledged.value_or(0));
    const bool isPlausible = offset > stream.recent && offset - stream.recent < furthestAcknowledgementBytes;
    if (isPlausible)
        take(*back, offset, {m_now - 1, place}); // What it acknowledges was sent before it.
}

void TcpStreams::take(Entry& entry, qint64 offset, Waiting segment) {
    Stream& stream = entry.second;
    const qint64 end = offset + std::ssize(segment.data);
    if (stream.first && offset < *stream.first && !segment.data.empty()) {
        // It is older than all that was passed on, so its place in the order is lost.
        pass(stream, m_now, {StreamPiece::Kind::Gap, entry.first, segment.place, {}, *stream.first - offset});
        stream.first = offset;
    }
    if (stream.first && end <= stream.next)
        return;
    const Stamp stamp = segment.stamp;
    stream.waitingStamps.insert(stamp);
    stream.waiting.emplace(offset, std::move(segment));
    passDue(entry);
    if (!stream.waiting.empty())
        m_waits.emplace_back(stamp, entry.first);
}

void TcpStreams::passDue(Entry& entry) {
    Stream& stream = entry.second;
    while (stream.first && !stream.waiting.empty() && stream.waiting.begin()->first <= stream.next) {
        // A segment that comes late was still sent before those that have waited for it.
        const Stamp stamp = *stream.waitingStamps.begin();
        auto node = stream.waiting.extract(stream.waiting.begin());
        Waiting& segment = node.mapped();
        stream.waitingStamps.erase(stream.waitingStamps.find(segment.stamp));
        const qint64 knownBytes = stream.next - node.key();
        if (knownBytes >= std::ssize(segment.data))
            continue;
        segment.data.erase(segment.data.begin(), segment.data.begin() + knownBytes);
        stream.next += std::ssize(segment.data);
        pass(stream, stamp, {StreamPiece::Kind::Data, entry.first, segment.place, std::move(segment.data)});
    }
}

void TcpStreams::stopWaiting(Entry& entry, Stamp stamp) {
    Stream& stream = entry.second;
    while (!stream.waiting.empty() && *stream.waitingStamps.begin() <= stamp) {
        const Stamp oldest = *stream.waitingStamps.begin();
        const auto& [offset, segment] = *stream.waiting.begin();
        const qint64 gapBytes = offset - stream.next;
        const bool isFinFlag = gapBytes == 1 && segment.data.empty(); // It counts as a byte.
        if (!stream.first) {
            stream.first = offset;
            pass(stream, oldest, {StreamPiece::Kind::Joined, entry.first, segment.place});
        } else if (!isFinFlag) {
            pass(stream, oldest, {StreamPiece::Kind::Gap, entry.first, segment.place, {}, gapBytes});
        }
        stream.next = offset;
        passDue(entry);
    }
}

void TcpStreams::pass(Stream& stream, Stamp stamp, StreamPiece piece) {
    stream.lastPassed = std::max(stream.lastPassed, stamp);
    m_ordered.emplace_hint(m_ordered.end(), stream.lastPassed, std::move(piece));
}

void TcpStreams::releaseUpTo(Stamp stamp) {
    for (; !m_ordered.empty() && m_ordered.begin()->first <= stamp; m_ordered.erase(m_ordered.begin()))
        m_onPiece(m_ordered.begin()->second);
}

void TcpStreams::finish() {
    for (Entry& entry : m_streams)
        stopWaiting(entry, m_now);
    releaseUpTo(m_now);
}

} // namespace pb::take_over
