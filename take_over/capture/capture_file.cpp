// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/capture/capture_file.h"

#include <QIODevice>
#include <QtEndian>

#include <cmath>

namespace pb::take_over {
namespace {

constexpr uint32_t microsecondMagic = 0xA1B2C3D4, nanosecondMagic = 0xA1B23C4D, byteOrderMagic = 0x1A2B3C4D;
constexpr size_t longestRecordBytes = size_t(1) << 20, mostInterfaces = 10000;

enum BlockType : uint32_t {
    InterfaceBlock = 1,
    ObsoletePacketBlock = 2,
    SimplePacketBlock = 3,
    EnhancedPacketBlock = 6,
    SectionBlock = 0x0A0D0D0A
};

/// By the numbers of the LINKTYPE registry.
std::optional<LinkLayer> layerOfType(uint16_t type) {
    using enum LinkLayer;
    static const std::map<uint16_t, LinkLayer> layers{{0, Loopback}, {1, Ethernet},   {12, RawIp},
                                                      {101, RawIp},  {108, Loopback}, {113, LinuxCooked},
                                                      {228, RawIp},  {229, RawIp},    {276, LinuxCooked2}};
    const auto found = layers.find(type);
    return found == layers.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

CaptureFile::CaptureFile(QIODevice& file, const QString& name) : m_file(file) {
    constexpr size_t pcapHeadBytes = 24, linkTypeOffset = 20;
    const bool hasHead = file.seek(0) && read(pcapHeadBytes, true);
    if (hasHead && number32(0) == SectionBlock) {
        m_isPcapng = file.seek(0);
        return;
    }
    const auto hasMagic = [this] { return number32(0) == microsecondMagic || number32(0) == nanosecondMagic; };
    m_isBigEndian = hasHead && !hasMagic();
    if (hasHead && hasMagic()) {
        m_interfaces = {
            {layerOfType(uint16_t(number32(linkTypeOffset))), number32(0) == nanosecondMagic ? 1e-9 : 1e-6}};
        return;
    }
    const bool isCompressed = hasHead && m_record[0] == 0x1F && m_record[1] == 0x8B;
    throw Error(Tr::tr("Cannot read %1 as a pcap or pcapng capture.", name))
        .followedBy(isCompressed ? Tr::tr("It is compressed. Unpack it first.")
                                 : Tr::tr("Open it in Wireshark, and save it as pcapng."));
}

bool CaptureFile::read(size_t bytes, bool startsRecord) {
    m_record.resize(bytes);
    const qint64 got = bytes == 0 ? 0 : m_file.read(reinterpret_cast<char*>(m_record.data()), qint64(bytes));
    if (got == qint64(bytes))
        return true;
    if (got < 0)
        m_end = End::Damaged;
    else if (got > 0 || !startsRecord)
        m_end = End::CutOff;
    return false;
}

std::nullopt_t CaptureFile::giveUp() {
    constexpr qint64 tooShortForADownloadBytes = 400;
    m_end = m_file.size() - m_file.pos() < tooShortForADownloadBytes ? End::CutOff : End::Damaged;
    return std::nullopt;
}

uint32_t CaptureFile::number32(size_t offset) const {
    return m_isBigEndian ? qFromBigEndian<quint32>(&m_record[offset]) : qFromLittleEndian<quint32>(&m_record[offset]);
}

uint16_t CaptureFile::number16(size_t offset) const {
    return m_isBigEndian ? qFromBigEndian<quint16>(&m_record[offset]) : qFromLittleEndian<quint16>(&m_record[offset]);
}

std::optional<CaptureFile::Packet> CaptureFile::next() {
    return m_isPcapng ? nextOfPcapng() : nextOfPcap();
}

std::optional<CaptureFile::Packet> CaptureFile::nextOfPcap() {
    enum Offset { Seconds = 0, Fraction = 4, KeptLength = 8, OriginalLength = 12, HeadBytes = 16 };

    if (!read(HeadBytes, true))
        return std::nullopt;
    const Interface& source = m_interfaces.front();
    const double timeSeconds = number32(Seconds) + number32(Fraction) * source.secondsPerTick;
    if (number32(KeptLength) > number32(OriginalLength) || number32(OriginalLength) > longestRecordBytes)
        return giveUp();
    const bool isCut = number32(KeptLength) < number32(OriginalLength);
    if (!read(number32(KeptLength), false))
        return std::nullopt;
    return Packet{{++m_packets, timeSeconds}, source.layer, m_record, isCut};
}

std::optional<uint32_t> CaptureFile::readBlock() {
    constexpr size_t headBytes = 8, tailBytes = 4;
    if (!read(headBytes, true))
        return std::nullopt;
    const uint32_t type = number32(0);
    // Each section has its own byte order, and its own interfaces.
    if (const QByteArray magic = type == SectionBlock ? m_file.peek(4) : QByteArray(); magic.size() == 4) {
        m_isBigEndian = qFromBigEndian<quint32>(magic.constData()) == byteOrderMagic;
        m_interfaces.clear();
    }
    const size_t length = number32(4);
    if (length < headBytes + tailBytes || length > longestRecordBytes || length % 4 != 0)
        return giveUp();
    if (!read(length - headBytes, false))
        return std::nullopt;
    if (number32(m_record.size() - tailBytes) != length)
        return giveUp();
    m_record.resize(m_record.size() - tailBytes);
    return type;
}

void CaptureFile::addInterface() {
    constexpr size_t firstOptionOffset = 8, optionHeadBytes = 4;
    constexpr int resolutionOption = 9, powerOfTwoBit = 7;
    Interface added{m_record.size() < firstOptionOffset ? std::nullopt : layerOfType(number16(0))};
    for (size_t at = firstOptionOffset; at + optionHeadBytes < m_record.size();) {
        if (const uint8_t resolution = m_record[at + optionHeadBytes]; number16(at) == resolutionOption)
            added.secondsPerTick = std::pow(bitSet(resolution, powerOfTwoBit) ? 2 : 10, -(resolution & 0x7F));
        at += optionHeadBytes + (size_t(number16(at + 2)) + 3) / 4 * 4;
    }
    if (m_interfaces.size() < mostInterfaces)
        m_interfaces.push_back(added);
}

std::optional<CaptureFile::Packet> CaptureFile::nextOfPcapng() {
    enum Offset : size_t { TimeHigh = 4, TimeLow = 8, KeptLength = 12, OriginalLength = 16, Data = 20, SimpleData = 4 };

    while (const std::optional<uint32_t> type = readBlock()) {
        if (type == InterfaceBlock)
            addInterface();
        const bool isSimple = type == SimplePacketBlock;
        if (!isSimple && type != EnhancedPacketBlock && type != ObsoletePacketBlock)
            continue;
        const size_t dataOffset = isSimple ? SimpleData : Data;
        if (m_record.size() < dataOffset)
            return giveUp();
        const size_t index = isSimple ? 0 : type == EnhancedPacketBlock ? number32(0) : number16(0);
        if (index >= m_interfaces.size())
            return giveUp();
        if (!isSimple) // A simple block has no time, and keeps that of the packet before.
            m_timeSeconds =
                double(quint64(number32(TimeHigh)) << 32 | number32(TimeLow)) * m_interfaces[index].secondsPerTick;
        const ByteView data = ByteView(m_record).subspan(dataOffset);
        const size_t wholeBytes = number32(isSimple ? 0 : size_t(OriginalLength));
        const size_t keptBytes = std::min(data.size(), isSimple ? wholeBytes : number32(KeptLength));
        return Packet{
            {++m_packets, m_timeSeconds}, m_interfaces[index].layer, data.first(keptBytes), keptBytes < wholeBytes};
    }
    return std::nullopt;
}

} // namespace pb::take_over
