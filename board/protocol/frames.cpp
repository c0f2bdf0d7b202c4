// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/frames.h"

#include "transport/request.h"

#include <QTimeZone>

#include <numeric>

namespace pb::board {
namespace {

uint32_t stm32Crc(WordView words) {
    uint32_t crc = 0xFFFFFFFF;
    for (size_t i = 0; i < words.size(); i += 2) {
        crc ^= words[i] | uint32_t(i + 1 < words.size() ? words[i + 1] : 0) << 16;
        for (int bit = 0; bit < 32; ++bit)
            crc = crc << 1 ^ (crc >> 31 ? 0x04C11DB7 : 0);
    }
    return crc;
}

/// A CRC that takes each byte's lowest bit first; `polynomial` is mirrored accordingly.
uint32_t reflectedCrc(ByteView bytes, uint32_t polynomial, uint32_t crc) {
    for (const uint8_t byte : bytes) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1 ^ (crc & 1 ? polynomial : 0);
    }
    return crc;
}

uint16_t ccittCrc(ByteView bytes, uint16_t crc) {
    for (const uint8_t byte : bytes) {
        crc ^= byte << 8;
        for (int bit = 0; bit < 8; ++bit)
            crc = uint16_t(crc << 1 ^ (bitSet(crc, 15) ? 0x1021 : 0));
    }
    return crc;
}

Words lowWordFirst(uint32_t value) {
    return {uint16_t(value), uint16_t(value >> 16)};
}

} // namespace

Words packBytes(ByteView bytes) {
    Words words((bytes.size() + 1) / 2);
    for (size_t i = 0; i < bytes.size(); ++i)
        words[i / 2] |= bytes[i] << (i % 2 * 8);
    return words;
}

Bytes unpackBytes(WordView words) {
    Bytes bytes(2 * words.size());
    for (size_t i = 0; i < words.size(); ++i) {
        bytes[2 * i] = lowByte(words[i]);
        bytes[2 * i + 1] = highByte(words[i]);
    }
    return bytes;
}

Words checkWords(WordView words, Profile::Check check) {
    using enum Profile::Check;
    const Bytes bytes = unpackBytes(words);
    switch (check) {
    case None:
        break;
    case Crc16:
        return {transport::modbusCrc(bytes)};
    case Arc:
        return {uint16_t(reflectedCrc(bytes, 0xA001, 0))};
    case Kermit:
        return {uint16_t(reflectedCrc(bytes, 0x8408, 0))};
    case CcittFalse:
        return {ccittCrc(bytes, 0xFFFF)};
    case Xmodem:
        return {ccittCrc(bytes, 0)};
    case Crc32:
        return lowWordFirst(stm32Crc(words));
    case Zlib:
        return lowWordFirst(~reflectedCrc(bytes, 0xEDB88320, 0xFFFFFFFF));
    case Sum:
        return {uint16_t(std::accumulate(words.begin(), words.end(), 0U))};
    case Xor:
        return {uint16_t(std::accumulate(words.begin(), words.end(), 0U, std::bit_xor()))};
    }
    return {};
}

Words checkOfFrame(WordView frame, const Profile& profile) {
    const size_t skipped = profile.checkScope == Profile::CheckScope::Data ? std::min(frameHeadWords, frame.size()) : 0;
    Words check = checkWords(frame.subspan(skipped), profile.check);
    if (profile.checkSwapped && check.size() == 1)
        check[0] = makeWord(lowByte(check[0]), highByte(check[0]));
    if (profile.checkSwapped)
        std::ranges::reverse(check);
    return check;
}

Words encodeFrame(const Frame& frame, const Profile& profile) {
    Words words{frame.type, uint16_t(frame.data.size())};
    append(words, frame.data);
    append(words, checkOfFrame(words, profile));
    return words;
}

QString frameName(uint16_t type, const Profile& profile) {
    const int command = type & ~frame::replyBit;
    if (type == frame::selfTestReply && profile.setAddressFrame == command)
        return Tr::tr("Set slave address") + u" / "_s + Tr::tr("DPRAM self-test");
    if (command == frame::dpv1Class1 || command == profile.class2Frame)
        return u"DP-V1"_s;
    if (command == profile.setAddressFrame)
        return Tr::tr("Set slave address");
    switch (type == frame::selfTestReply ? frame::selfTest : command) {
    case frame::configuration:
        return Tr::tr("Slave configuration");
    case frame::counters:
        return Tr::tr("Slave counters");
    case frame::setClock:
        return Tr::tr("Set clock");
    case frame::firmware:
        return Tr::tr("Firmware fragment");
    case frame::selfTest:
        return Tr::tr("DPRAM self-test");
    default:
        return Tr::tr("Frame type %1", hexNumber(command));
    }
}

Frame startFrame() {
    return {frame::configuration, {0, 0}};
}

Frame endFrame() {
    return {frame::configuration, {0xFFFF, 0xFFFF}};
}

int dpv1Timeout10ms(const gsd::Device& device, const Profile& profile) {
    return device.class1Timeout10ms > 0 ? device.class1Timeout10ms : profile.dpv1DefaultTimeout10ms;
}

Frame slaveFrame(const project::CompiledSlave& slave, int dpv1Timeout10ms) {
    constexpr uint16_t failSafeAttribute = 0x0001, dpv1Attribute = 0x0002;
    const int attributes = (slave.dpv1 ? dpv1Attribute : 0) | (slave.failSafe ? failSafeAttribute : 0);
    Words data{uint16_t(slave.frame.attributes.value_or(attributes)), makeWord(slave.setPrm.size(), slave.address)};
    append(data, packBytes(slave.setPrm));
    data.push_back(makeWord(slave.maxDiagBytes, slave.chkCfg.size()));
    append(data, packBytes(slave.chkCfg));
    data.push_back(makeWord(slave.inputBytes, slave.outputBytes));
    data.push_back(slave.frame.dpv1Timeout10ms.value_or(slave.dpv1 ? dpv1Timeout10ms : 0));
    return {frame::configuration, data};
}

BoardTime BoardTime::fromWords(WordView words) {
    return {words[0], highByte(words[1]), lowByte(words[1]), highByte(words[2]), lowByte(words[2]), words[3]};
}

QString BoardTime::iso() const {
    return QString::asprintf("%04d-%02d-%02dT%02d:%02d:%02d.%03d", year, month, day, hour, minute, millisecond / 1000,
                             millisecond % 1000);
}

QString BoardTime::text() const {
    return iso().replace(u'T', u' ');
}

std::optional<Milliseconds> BoardTime::since(const BoardTime& earlier) const {
    const auto moment = [](const BoardTime& t) {
        return QDateTime(QDate(t.year, t.month, t.day), QTime(t.hour, t.minute), QTimeZone::utc())
            .addMSecs(t.millisecond);
    };
    if (!moment(*this).isValid() || !moment(earlier).isValid())
        return std::nullopt;
    return Milliseconds(moment(earlier).msecsTo(moment(*this)));
}

Frame clockFrame(const QDateTime& time, Profile::ClockSpan span) {
    const QDate date = time.date();
    const QTime clock = time.time();
    const int milliseconds = clock.msec() + (span == Profile::ClockSpan::Minute ? 1000 * clock.second() : 0);
    return {frame::setClock,
            {uint16_t(date.year()), makeWord(date.month(), date.day()), makeWord(clock.hour(), clock.minute()),
             uint16_t(milliseconds)}};
}

} // namespace pb::board
