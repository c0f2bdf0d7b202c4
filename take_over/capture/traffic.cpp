// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/traffic.h"

#include <QIODevice>

namespace pb::take_over {

namespace {

constexpr size_t packetsOfShortestDownload = 4; ///< The start and the end frame, each with its ring.

void noteUnreadable(CaptureFlaws& flaws, const PacketPlace& place) {
    flaws.lastUnreadable.push_back(place.number);
    if (flaws.lastUnreadable.size() > packetsOfShortestDownload)
        flaws.lastUnreadable.pop_front();
}

} // namespace

bool CaptureFlaws::mayHideDownloadAfter(qint64 packet) const {
    return lastUnreadable.size() == packetsOfShortestDownload && lastUnreadable.front() > packet;
}

QStringList CaptureFlaws::sentences() const {
    QStringList list;
    if (cutPackets > 0)
        list << Tr::tr(
            "The capture has cut packets (%1 of %2), because it kept only the start of each. Capture with no "
            "limit on the snap length: \"default\" in Wireshark, or -s 0 in tcpdump.",
            cutPackets, packets);
    if (foreignPackets > 0)
        list << Tr::tr("Packets that were not captured on Ethernet or on the loopback adapter are left out (%1 of %2).",
                       foreignPackets, packets);
    if (end != CaptureFile::End::Whole)
        list << Tr::tr("The capture is cut off or damaged after packet %1. Everything before is used.", packets);
    return list;
}

CaptureFlaws readTraffic(QIODevice& file, const QString& name, const TrafficHandlers& handlers, const Job& job) {
    constexpr qint64 packetsPerReport = 20000;
    constexpr size_t longestHeadersBytes = 80; // Of the link, IPv6 and TCP.
    CaptureFile capture(file, name);
    ModbusStreams modbus(handlers);
    TcpStreams tcp([&](const StreamPiece& piece) { modbus.add(piece); });
    CaptureFlaws flaws;
    while (const std::optional<CaptureFile::Packet> packet = capture.next()) {
        job.check();
        if (packet->place.number % packetsPerReport == 0)
            job.report(Tr::tr("Reading the capture"), file.pos(), file.size());
        if (!packet->layer) {
            ++flaws.foreignPackets;
            noteUnreadable(flaws, packet->place);
        } else if (const std::optional<TcpSegment> segment = decodePacket(*packet->layer, packet->bytes)) {
            flaws.cutPackets += int(segment->cutBytes > 0);
            tcp.add(*segment, packet->place);
        } else if (packet->isCut && packet->bytes.size() < longestHeadersBytes) {
            ++flaws.cutPackets;
            noteUnreadable(flaws, packet->place);
        }
    }
    tcp.finish();
    modbus.finish();
    flaws.packets = capture.packetsRead();
    flaws.end = capture.end();
    return flaws;
}

} // namespace pb::take_over
