// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/value_reading.h"

namespace pb::devices {

namespace {

using Meaning = ModuleValue::Meaning;

Reading readDriveWord(const ModuleValue& value, uint16_t word) {
    constexpr int faultBit = 3, warningBit = 7;
    const bool isStatus = value.meaning == Meaning::StatusWord;
    QStringList names;
    for (int bit = 0; bit < 16; ++bit) {
        const QString name = bitSet(word, bit)
                                 ? driveBitName(value.drive, isStatus ? DriveWord::Status : DriveWord::Control, bit)
                                 : QString();
        const bool mustBeSeen = isStatus && (bit == faultBit || bit == warningBit);
        if (!name.isEmpty() && !names.contains(name))
            names.insert(mustBeSeen ? 0 : names.size(), name);
    }
    const DriveState state = isStatus ? driveStateOf(value.drive.profile, word) : DriveState();
    return {hexNumber(word), names.join(u", "),
            state.hasFault     ? Tone::Bad
            : state.hasWarning ? Tone::Warning
                               : Tone::Plain};
}

QString wordsOfByte(Meaning meaning, uint8_t byte) {
    switch (meaning) {
    case Meaning::Byte:
        return hexNumber(byte, 2) + u", "_s + QString::number(byte, 2).rightJustified(8, u'0').insert(4, u' ');
    case Meaning::ValvePosition:
        return QStringList{Tr::tr("position unknown"), Tr::tr("valve closed"), Tr::tr("valve open"),
                           Tr::tr("valve in between")}
            .value(byte);
    case Meaning::TotaliserCommand:
        return QStringList{Tr::tr("counting"), Tr::tr("held at zero"), Tr::tr("held at the preset")}.value(byte);
    case Meaning::TotaliserMode:
        return QStringList{Tr::tr("both directions"), Tr::tr("positive only"), Tr::tr("negative only"), Tr::tr("hold")}
            .value(byte);
    default:
        return {};
    }
}

std::optional<AnalogFlaw> flawIn(const ModuleValue& value, ByteView data) {
    if (value.analog == AnalogFormat::Unknown)
        return std::nullopt;
    const ByteView own = data.subspan(value.signal.byteOffset);
    return flawOf(value.analog,
                  int16_t(makeWord(own[bytePosition(value.signal, 0)], own[bytePosition(value.signal, 1)])));
}

Reading readNumber(const ModuleValue& value, ByteView data) {
    const ByteView own = data.subspan(value.signal.byteOffset);
    Reading reading{signalText(value.signal, own)};
    const bool isBad = qualityOf(value, data) == Quality::Bad;
    QStringList remarks{isBad ? QString() : wordsOfByte(value.meaning, own[0])};
    const std::optional<AnalogFlaw> flaw = flawIn(value, data);
    if (flaw || isOutsideRange(value.signal, own)) {
        remarks << (flaw ? flaw->words : Tr::tr("outside its range"));
        reading.tone = Tone::Warning;
    }
    if (value.triggerOffset == value.signal.byteOffset && !value.isBit() && bitSet(own[0], 7)) {
        remarks << Tr::tr("the preset trigger is set, so the position stands still");
        reading.tone = Tone::Warning;
    }
    if (value.statusOffset) {
        const PaStatus status{data[*value.statusOffset]};
        remarks << status.text();
        if (status.byte != PaStatus::good)
            reading.tone = Tone::Warning;
    }
    remarks.removeAll(QString());
    reading.remark = remarks.join(u", ");
    return isBad ? Reading{Tr::tr("no valid value"), reading.remark, Tone::Bad} : reading;
}

} // namespace

QString assumptionOf(const ModuleValue& value) {
    return value.isAssumed ? Tr::tr("%1 is assumed", driveProfileChoices()[size_t(value.drive.profile)].label)
                           : QString();
}

Reading readValue(const ModuleValue& value, ByteView data) {
    const int offset = value.signal.byteOffset;
    Reading reading =
        value.isDriveWord() ? readDriveWord(value, makeWord(data[offset], data[offset + 1])) : readNumber(value, data);
    if (value.isAssumed)
        reading.remark = assumptionOf(value) + (reading.remark.isEmpty() ? QString() : u": "_s + reading.remark);
    return reading;
}

std::optional<Quality> qualityOf(const ModuleValue& value, ByteView data) {
    if (value.statusOffset)
        return PaStatus{data[*value.statusOffset]}.quality();
    const std::optional<AnalogFlaw> flaw = flawIn(value, data);
    return flaw && flaw->isInvalid ? std::optional(Quality::Bad) : std::nullopt;
}

std::vector<ByteEdit> encodeValue(const ModuleValue& value, const QString& text) {
    constexpr uint8_t triggerBit = 0x80;
    Signal signal = value.signal;
    if (!value.isOutput())
        throw Error(Tr::tr("%1 is an input, and cannot be written.", signal.name));
    const bool isCode = value.opensIntoBits() || (value.statusOffset && signal.bytes() == 1);
    if (isCode && signal.unit.isEmpty() && signal.scale == 1 && !signal.range)
        requireWholeNumber(signal, text);
    const bool isBitPattern = value.meaning == Meaning::ControlWord || value.meaning == Meaning::PkwWord;
    if (isBitPattern && text.trimmed().startsWith(u'-'))
        signal.type = SignalType::Int16;
    std::vector<ByteEdit> edits = encodeSignalText(signal, signal.byteOffset, text);
    for (const ByteEdit& edit : edits)
        if (edit.offset == value.triggerOffset && (edit.appliedTo(0) & triggerBit) != 0)
            throw Error(Tr::tr("That value would set the top bit of \"%1\", which gives the encoder a new position. "
                               "Use the Preset command for that.",
                               signal.name));
    if (value.statusOffset)
        edits.push_back({*value.statusOffset, PaStatus::good});
    return edits;
}

} // namespace pb::devices
