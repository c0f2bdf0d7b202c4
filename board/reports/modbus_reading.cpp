// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/modbus_reading.h"

#include "project/channels.h"

namespace pb::board {

RegisterHalf halfOfByte(const Profile& profile, project::Direction direction, int imageOffset) {
    const int base = direction == project::Direction::Input ? profile.inputBase : profile.outputBase;
    const bool firstIsHigh = (profile.firstByte == Profile::Half::High) != profile.window.swapBytes;
    return {registerOf(profile, wordsAfter(Address(base), imageOffset / 2)), firstIsHigh == (imageOffset % 2 == 0)};
}

ModbusReading modbusReading(const Profile& profile, const project::Signal& signal, int imageOffset) {
    const int bytes = signal.bytes();
    if (bytes == 1)
        return {};
    const bool straddles = imageOffset % 2 != 0;
    const int registers = bytes / 2 + (straddles ? 1 : 0);
    QStringList pairs(registers, u"--"_s);
    QStringList halves;
    for (int significance = 0; significance < bytes; ++significance) {
        const int offset = imageOffset + bytePosition(signal, significance);
        const RegisterHalf half = halfOfByte(profile, signal.direction, offset);
        pairs[offset / 2 - imageOffset / 2][half.isHigh ? 0 : 1] = QChar(u'A' + significance);
        halves << (half.isHigh ? Tr::tr("%1 high", half.place.number) : Tr::tr("%1 low", half.place.number));
    }
    QStringList advice;
    if (straddles)
        advice << Tr::tr("Straddles registers.");
    else if (pairs[0][0] > pairs[0][1])
        advice << Tr::tr("Arrives with its bytes swapped.");
    if (registers > 1)
        advice << Tr::tr("Read its %1 registers in one request.", registers);
    if (!advice.isEmpty())
        advice << Tr::tr("Join, highest byte first: %1.", halves.join(u", "));
    return {pairs.join(u' '), advice.join(u' ')};
}

QString moduleAdvice(const Profile& profile, const project::Slave& slave, int position, project::Direction direction,
                     int imageOffset) {
    struct Kind {
        ModbusReading first;
        QStringList offsets;
    };

    std::vector<Kind> kinds;
    for (const project::Channel& channel : channelsOf(slave, position)) {
        if (channel.isNamed() || channel.signal.direction != direction)
            continue;
        const ModbusReading reading = modbusReading(profile, channel.signal, imageOffset + channel.signal.byteOffset);
        if (reading.advice.isEmpty())
            continue;
        const auto known = std::ranges::find(kinds, reading.order, [](const Kind& kind) { return kind.first.order; });
        (known == kinds.end() ? kinds.emplace_back(Kind{reading}) : *known).offsets
            << QString::number(channel.signal.byteOffset);
    }
    QStringList sentences;
    for (const auto& [first, offsets] : kinds) {
        sentences << Tr::tr("The value at byte %1: %2", offsets.front(), first.advice);
        if (offsets.size() > 1)
            sentences << Tr::tr("Likewise at bytes %1.", offsets.mid(1).join(u", "));
    }
    return sentences.join(u' ');
}

QString registerText(const Profile& profile, const project::Signal& signal, int imageOffset) {
    if (signal.type != project::SignalType::Bit)
        return registerRangeText(profile, signal.direction, {imageOffset, signal.bytes()});
    const RegisterHalf half = halfOfByte(profile, signal.direction, imageOffset);
    return u"%1.%2"_s.arg(half.place.number).arg(signal.bit + (half.isHigh ? 8 : 0));
}

QString registerRangeText(const Profile& profile, project::Direction direction, project::Span inImage) {
    if (inImage.bytes == 0)
        return {};
    QString first = QString::number(halfOfByte(profile, direction, inImage.offset).place.number);
    const QString last =
        QString::number(halfOfByte(profile, direction, inImage.offset + inImage.bytes - 1).place.number);
    if (first == last)
        return first;
    const bool sharesHundreds = first.size() > 2 && last.size() > 2 && first.chopped(2) == last.chopped(2);
    return first + u'–' + (sharesHundreds ? last.right(2) : last);
}

} // namespace pb::board
