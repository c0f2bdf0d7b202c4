// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_value.h"

#include <cmath>

namespace pb::project {

namespace {

/// The status byte of a PA value.
struct PaStatus {
    static constexpr uint8_t good = 0x80, limitBits = 0x03;
    uint8_t byte;

    Quality quality() const { return Quality(std::min(byte >> 6, int(Quality::Good))); }

    QString cause() const {
        switch (byte & ~limitBits) {
        case 0x24:
            return Tr::tr("maintenance alarm");
        case 0x28:
            return Tr::tr("process related");
        case 0x3C:
        case 0xBC:
            return Tr::tr("function check");
        case 0x78:
            return Tr::tr("out of specification");
        case 0xA4:
            return Tr::tr("maintenance required");
        case 0xA8:
            return Tr::tr("maintenance demanded");
        case good:
            return {};
        default:
            return Tr::tr("status %1", hexNumber(byte, 2));
        }
    }

    QString limit() const {
        switch (byte & limitBits) {
        case 1:
            return Tr::tr("low limit");
        case 2:
            return Tr::tr("high limit");
        case 3:
            return Tr::tr("constant");
        default:
            return {};
        }
    }
};

std::optional<PaStatus> statusOf(const Channel& channel, ByteView data) {
    return channel.statusOffset ? std::optional(PaStatus{data[channel.moduleStart + *channel.statusOffset]})
                                : std::nullopt;
}

Choice qualityWords(Quality quality) {
    switch (quality) {
    case Quality::Bad:
        return {u"bad"_s, Tr::tr("bad")};
    case Quality::Uncertain:
        return {u"uncertain"_s, Tr::tr("uncertain")};
    case Quality::Good:
        break;
    }
    return {u"good"_s, Tr::tr("good")};
}

Reading readDriveWord(Channel::Meaning meaning, uint16_t word) {
    constexpr int faultBit = 3, warningBit = 7;
    const bool isStatus = meaning == Channel::Meaning::StatusWord;
    QStringList names;
    for (int bit = 0; bit < 16; ++bit) {
        const QString name = bitSet(word, bit) ? driveBitName(meaning, bit) : QString();
        const bool mustBeSeen = isStatus && (bit == faultBit || bit == warningBit);
        if (!name.isEmpty())
            names.insert(mustBeSeen ? 0 : names.size(), name);
    }
    Reading reading{hexNumber(word), names.join(u", ")};
    if (isStatus && bitSet(word, warningBit))
        reading.tone = Tone::Warning;
    if (isStatus && bitSet(word, faultBit))
        reading.tone = Tone::Bad;
    return reading;
}

} // namespace

QString driveBitName(Channel::Meaning word, int bit) {
    if (word == Channel::Meaning::StatusWord)
        return QStringList{Tr::tr("ready to switch on"),     Tr::tr("ready to operate"),
                           Tr::tr("operation enabled"),      Tr::tr("fault"),
                           Tr::tr("no coast stop"),          Tr::tr("no quick stop"),
                           Tr::tr("switching on inhibited"), Tr::tr("warning present"),
                           Tr::tr("at set point"),           Tr::tr("control requested")}
            .value(bit);
    constexpr int controlByPlcBit = 10;
    if (bit == controlByPlcBit)
        return Tr::tr("control by PLC");
    return QStringList{Tr::tr("switch on"),        Tr::tr("no coast stop"),    Tr::tr("no quick stop"),
                       Tr::tr("enable operation"), Tr::tr("enable ramp"),      Tr::tr("unfreeze ramp"),
                       Tr::tr("enable set point"), Tr::tr("acknowledge fault")}
        .value(bit);
}

Reading readChannel(const Channel& channel, ByteView data) {
    const ByteView own = data.subspan(channel.offset());
    if (channel.meaning == Channel::Meaning::ControlWord || channel.meaning == Channel::Meaning::StatusWord)
        return readDriveWord(channel.meaning, makeWord(own[0], own[1]));
    Reading reading{signalText(channel.signal, own)};
    QStringList remarks;
    if (channel.meaning == Channel::Meaning::Byte)
        remarks << hexNumber(own[0], 2) << QString::number(own[0], 2).rightJustified(8, u'0').insert(4, u' ');
    if (isOutsideRange(channel.signal, own)) {
        remarks << Tr::tr("outside its range");
        reading.tone = Tone::Warning;
    }
    if (const auto status = statusOf(channel, data)) {
        remarks << qualityWords(status->quality()).label << status->cause() << status->limit();
        if (status->byte != PaStatus::good)
            reading.tone = status->quality() == Quality::Bad ? Tone::Bad : Tone::Warning;
        if (status->quality() == Quality::Bad)
            reading.text = Tr::tr("no valid value");
    }
    remarks.removeAll(QString());
    reading.remark = remarks.join(u", ");
    return reading;
}

double channelNumber(const Channel& channel, ByteView data) {
    const auto status = statusOf(channel, data);
    return status && status->quality() == Quality::Bad ? std::nan("")
                                                       : decodeSignal(channel.signal, data.subspan(channel.offset()));
}

QJsonObject channelJson(const Channel& channel, std::optional<ByteView> data) {
    const Signal& signal = channel.signal;
    QJsonObject json{{u"key"_s, channel.key()},
                     {u"station"_s, channel.address},
                     {u"slot"_s, channel.slot},
                     {u"direction"_s, channel.isOutput() ? u"out"_s : u"in"_s},
                     {u"byte"_s, signal.byteOffset},
                     {u"type"_s, typeChoices()[int(signal.type)].key},
                     {u"name"_s, signal.name},
                     {u"named"_s, channel.isNamed()},
                     {u"unit"_s, signal.unit},
                     {u"value"_s, data ? signalJson(signal, data->subspan(channel.offset())) : QJsonValue()}};
    if (channel.isBit())
        json[u"bit"] = signal.bit;
    if (!data)
        return json;
    json[u"remark"] = readChannel(channel, *data).remark;
    if (signal.range)
        json[u"outside_range"] = isOutsideRange(signal, data->subspan(channel.offset()));
    const auto status = statusOf(channel, *data);
    if (status)
        json[u"quality"] = qualityWords(status->quality()).key;
    if (status && status->quality() == Quality::Bad && !channel.isOutput())
        json[u"value"] = QJsonValue();
    return json;
}

std::vector<ByteEdit> encodeChannel(const Channel& channel, const QString& text) {
    if (!channel.isOutput())
        throw Error(Tr::tr("%1 is an input, and cannot be written.", channel.signal.name));
    const bool isPattern =
        channel.meaning == Channel::Meaning::ControlWord || channel.meaning == Channel::Meaning::Byte;
    if (isPattern && channel.signal.unit.isEmpty() && channel.signal.scale == 1 && !channel.signal.range)
        requireWholeNumber(channel.signal, text);
    std::vector<ByteEdit> edits = encodeSignalText(channel.signal, channel.offset(), text);
    if (channel.statusOffset)
        edits.push_back({channel.moduleStart + *channel.statusOffset, PaStatus::good});
    return edits;
}

} // namespace pb::project
