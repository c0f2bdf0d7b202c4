// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"
#include "take_over/capture/packet.h"

class QIODevice;

namespace pb::take_over {

/// Where a packet stands in its capture.
struct PacketPlace {
    qint64 number = 0; ///< From 1, as Wireshark counts.
    double timeSeconds = 0;
};

/// Reads the packets of a pcap or pcapng file one by one, whatever interfaces they come from.
class CaptureFile {
public:
    struct Packet {
        PacketPlace place;
        std::optional<LinkLayer>
            layer;      ///< Empty for an interface that carries no IP, or in a form that we do not know.
        ByteView bytes; ///< Valid until the next packet is read.
        bool isCut = false;
    };
    enum class End { Whole, CutOff, Damaged };

    /// Reads from the start of `file`. Throws Error for another kind of file. `name` serves messages.
    CaptureFile(QIODevice& file, const QString& name);

    /// Empty at the end.
    std::optional<Packet> next();

    /// CutOff: the file ends within a packet. Damaged: more follows, which cannot be read.
    End end() const { return m_end; }

    qint64 packetsRead() const { return m_packets; }

private:
    struct Interface {
        std::optional<LinkLayer> layer;
        double secondsPerTick = 1e-6;
    };

    /// Into m_record. False at the end of the file.
    bool read(size_t bytes, bool startsRecord);
    std::nullopt_t giveUp();
    uint32_t number32(size_t offset) const;
    uint16_t number16(size_t offset) const;
    std::optional<Packet> nextOfPcap();
    std::optional<Packet> nextOfPcapng();
    /// Leaves what lies between the block's two lengths in m_record, and returns its type.
    std::optional<uint32_t> readBlock();
    void addInterface();

    QIODevice& m_file;
    bool m_isPcapng = false, m_isBigEndian = false;
    std::vector<Interface> m_interfaces;
    Bytes m_record;
    qint64 m_packets = 0;
    double m_timeSeconds = 0;
    End m_end = End::Whole;
};

} // namespace pb::take_over
