// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_draft.h"

namespace pb::project {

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

Channel& ChannelDraft::add(SignalType type, const QString& name) {
    Signal signal{.name = name, .direction = m_direction, .byteOffset = m_bytes, .type = type};
    if (name.isEmpty())
        signal.name = nameByPlace(signal);
    m_bytes += signal.bytes();
    return m_channels.emplace_back(Channel{signal});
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
        add(SignalType::UInt8).meaning = Channel::Meaning::Byte;
}

void ChannelDraft::fillWithWords(int end) {
    while (m_bytes < end)
        add(SignalType::Int16);
}

void ChannelDraft::addDriveWord() {
    if (isOutput())
        add(SignalType::UInt16, Tr::tr("Control word")).meaning = Channel::Meaning::ControlWord;
    else
        add(SignalType::UInt16, Tr::tr("Status word")).meaning = Channel::Meaning::StatusWord;
}

void ChannelDraft::addDriveValue() {
    constexpr double hundredPercent = 0x4000;
    Signal& signal = add(SignalType::Int16, isOutput() ? Tr::tr("Set point") : Tr::tr("Actual value")).signal;
    signal.scale = 100 / hundredPercent;
    signal.unit = u"%"_s;
}

} // namespace pb::project
