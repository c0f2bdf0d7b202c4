// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/sensors.h"

#include <cmath>

namespace pb::simulator {

namespace {

/// A plausible moving value, in the signal's own unit.
double waveFor(const project::Signal& signal, int seed, double seconds) {
    const double wave = std::sin(seconds * 0.6 / (1 + 0.3 * (seed % 4)) + seed);
    if (signal.type == project::SignalType::Bit)
        return wave > 0 ? 1 : 0;
    if (signal.range)
        return std::lerp(signal.range->first, signal.range->last, 0.5 + 0.3 * wave);
    if (signal.isFloat())
        return (20 + 10 * (seed % 3) + 8 * wave) * signal.scale;
    if (signal.bytes() >= 4)
        return std::fmod(std::floor(seconds * 400), 4096) * signal.scale;
    return std::round((signal.bytes() == 1 ? 60 : 13000) * (1 + 0.6 * wave)) * signal.scale;
}

/// The type may be too small for the range that the user gave it.
bool canMove(const project::Signal& signal) {
    try {
        if (signal.range)
            for (const double end : {signal.range->first, signal.range->last})
                encodeSignal(signal, 0, end);
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Sensors::Sensors(const project::Slave& hardware) {
    int outputStart = 0;
    for (int position = 0; position < std::ssize(hardware.slots); ++position) {
        const gsd::Module& module = hardware.moduleAt(position);
        const int echoed = std::min(module.inputBytes, module.outputBytes);
        m_echoes.push_back({m_inputBytes, outputStart, echoed});
        for (const project::Channel& channel : channelsOf(hardware, position)) {
            const project::Signal& signal = channel.signal;
            if (channel.isOutput())
                continue;
            if (channel.statusOffset)
                m_statusOffsets.push_back(m_inputBytes + *channel.statusOffset);
            if ((signal.byteOffset >= echoed || channel.statusOffset) && !channel.isSpare && canMove(signal))
                m_moving.push_back({channel, hardware.address + m_inputBytes + signal.byteOffset / 2 + signal.bit});
        }
        m_inputBytes += module.inputBytes;
        outputStart += module.outputBytes;
    }
}

Bytes Sensors::inputs(ByteView outputs, double seconds) const {
    constexpr uint8_t goodPaStatus = 0x80, measuredBits = 0xF8;
    Bytes inputs(m_inputBytes);
    for (const Echo& echo : m_echoes)
        std::copy_n(outputs.begin() + echo.outputOffset, echo.bytes, inputs.begin() + echo.inputOffset);
    for (const auto& [channel, seed] : m_moving)
        for (const project::ByteEdit& edit :
             encodeSignal(channel.signal, channel.offset(), waveFor(channel.signal, seed, seconds)))
            inputs[edit.offset] = edit.appliedTo(inputs[edit.offset]);
    for (const auto& [channel, seed] : m_moving)
        if (channel.analog == devices::AnalogFormat::WagoStatusBits)
            inputs[channel.offset() + bytePosition(channel.signal, 1)] &= measuredBits;
    for (const int offset : m_statusOffsets)
        inputs[offset] = goodPaStatus;
    return inputs;
}

} // namespace pb::simulator
