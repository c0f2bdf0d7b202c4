// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/capture/capture_file.h"

#include <deque>
#include <functional>
#include <map>
#include <set>

namespace pb::take_over {

struct Route {
    Endpoint from, to;
    auto operator<=>(const Route&) const = default;
};

/// The next thing in one direction of a TCP connection.
struct StreamPiece {
    enum class Kind {
        Opened, ///< With SYN, so nothing came before.
        Joined, ///< Without SYN. What came before is unknown.
        Data,
        Gap ///< Bytes that were sent, and are not in the capture.
    };
    Kind kind = Kind::Data;
    Route route;
    PacketPlace place;
    Bytes data;
    qint64 gapBytes = 0;
};

/// Puts TCP streams together from segments that may be lost, cut, repeated or out of order. The pieces of all streams
/// come out in the order in which they were sent, as far as the capture tells: a stream that waits for a lost segment
/// does not fall behind the others. Memory is bounded, since a segment is awaited only for some thousand packets.
class TcpStreams {
public:
    explicit TcpStreams(std::function<void(const StreamPiece&)> onPiece) : m_onPiece(std::move(onPiece)) {}

    void add(const TcpSegment& segment, const PacketPlace& place);
    void finish();

private:
    /// A place in the capture. It grows by the memory that each packet takes here.
    using Stamp = qint64;

    /// Without data, it only shows that the stream has come this far.
    struct Waiting {
        Stamp stamp = 0;
        PacketPlace place;
        Bytes data;
    };

    /// Offsets count from `origin`, and do not wrap around as sequence numbers do.
    struct Stream {
        uint32_t origin = 0;
        qint64 recent = 0;           ///< The offset of the last segment.
        std::optional<qint64> first; ///< Empty while it waits to see where it begins.
        qint64 next = 0;
        bool mayReopen = false; ///< Its SYN has come again.
        std::multimap<qint64, Waiting> waiting;
        std::multiset<Stamp> waitingStamps;
        Stamp lastPassed = 0, lastUsed = 0;

        qint64 offsetOf(uint32_t sequence) const { return recent + int32_t(sequence - uint32_t(origin + recent)); }
    };

    using Entry = std::pair<const Route, Stream>;

    Entry& streamOf(const TcpSegment& segment, const PacketPlace& place);
    void open(Entry& entry, uint32_t sequence, const PacketPlace& place);
    void restart(Entry& entry, uint32_t origin);
    void noteAcknowledgement(const TcpSegment& segment, const PacketPlace& place);
    void take(Entry& entry, qint64 offset, Waiting segment);
    void passDue(Entry& entry);
    /// Gives up on what is missing before the segments that have waited since `stamp` or longer.
    void stopWaiting(Entry& entry, Stamp stamp);
    void pass(Stream& stream, Stamp stamp, StreamPiece piece);
    void releaseUpTo(Stamp stamp);

    std::function<void(const StreamPiece&)> m_onPiece;
    Stamp m_now = 0;
    std::map<Route, Stream> m_streams;
    std::deque<std::pair<Stamp, Route>> m_waits; ///< Oldest first.
    std::multimap<Stamp, StreamPiece> m_ordered;
};

} // namespace pb::take_over
