// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/channel_draft.h"

namespace pb::devices {

QString nameByPlace(const Signal& signal) {
    const bool isOutput = signal.direction == Direction::Output;
    const int byte = signal.byteOffset;
    if (signal.type == SignalType::Bit)
        return isOutput ? Tr::tr("Output %1.%2", byte, signal.bit) : Tr::tr("Input %1.%2", byte, signal.bit);
    if (signal.bytes() == 1)
        return isOutput ? Tr::tr("Output byte %1", byte) : Tr::tr("Input byte %1", byte);
    if (signal.bytes() == 2)
        return isOutput ? Tr::tr("Output word %1", byte) : Tr::tr("Input word %1", byte);
    return isOutput ? Tr::tr("Output value %1", byte) : Tr::tr("Input value %1", byte);
}

ModuleValue& ChannelDraft::add(SignalType type, const QString& name) {
    Signal signal{.name = name, .direction = m_direction, .byteOffset = m_bytes, .type = type};
    if (name.isEmpty())
        signal.name = nameByPlace(signal);
    m_bytes += signal.bytes();
    return m_channels.emplace_back(ModuleValue{signal});
}

void ChannelDraft::addStatus() {
    m_channels.back().statusOffset = m_bytes++;
}

void ChannelDraft::addBits(int used) {
    const int byteCount = (used + 7) / 8;
    for (int point = 0; point < 8 * byteCount; ++point) {
        Signal signal{
            .direction = m_direction, .byteOffset = m_bytes + point / 8, .type = SignalType::Bit, .bit = point % 8};
        const bool isSpare = point >= used;
        signal.name = isSpare ? Tr::tr("%1 (unused)", nameByPlace(signal)) : nameByPlace(signal);
        m_channels.push_back({.signal = signal, .isSpare = isSpare});
    }
    m_bytes += byteCount;
}

void ChannelDraft::fillWithBytes(int end) {
    while (m_bytes < end)
        add(SignalType::UInt8).meaning = ModuleValue::Meaning::Byte;
}

void ChannelDraft::fillWithWords(int end) {
    while (m_bytes < end)
        add(SignalType::Int16);
}

void ChannelDraft::addPkw() {
    for (const QString& word : {u"PKE"_s, u"IND"_s, u"PWE1"_s, u"PWE2"_s})
        add(SignalType::UInt16, u"PKW "_s + word).meaning = ModuleValue::Meaning::PkwWord;
}

ModuleValue& ChannelDraft::addOfDrive(SignalType type, const QString& name, ModuleValue::Meaning meaning) {
    ModuleValue& value = add(type, name);
    value.meaning = meaning;
    value.drive = m_drive;
    value.isAssumed = !m_drive.isKnown();
    return value;
}

void ChannelDraft::addDriveWord() {
    if (m_drive.profile == DriveProfile::None)
        add(SignalType::UInt16);
    else if (isOutput())
        addOfDrive(SignalType::UInt16, Tr::tr("Control word"), ModuleValue::Meaning::ControlWord);
    else
        addOfDrive(SignalType::UInt16, Tr::tr("Status word"), ModuleValue::Meaning::StatusWord);
}

void ChannelDraft::addDriveValue(SignalType type) {
    if (m_drive.profile == DriveProfile::None || !m_hasSetPoint) {
        add(type);
        return;
    }
    Signal& signal = isOutput() ? addOfDrive(type, Tr::tr("Set point"), ModuleValue::Meaning::SetPoint).signal
                                : addOfDrive(type, Tr::tr("Actual value"), ModuleValue::Meaning::ActualValue).signal;
    signal.scale = 100.0 / fullScale(m_drive.profile) / (signal.bytes() == 4 ? 0x10000 : 1);
    signal.unit = u"%"_s;
}

} // namespace pb::devices
