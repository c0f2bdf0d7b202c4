// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/devices/motor.h"

#include <algorithm>

namespace pb::simulator {

namespace {

constexpr int resetBit = 7, validBit = 10;

unsigned bitIf(bool isSet, int bit) {
    return unsigned(isSet) << bit;
}

} // namespace

void Motor::takeWords(uint16_t control, int16_t setPoint, double seconds) {
    constexpr double countsInSecond = 40000;
    constexpr uint16_t rampAndSetPointBits = 0x0070;
    if (bitSet(control, validBit)) {
        if (hasFault() && bitSet(control, resetBit) && !bitSet(m_control, resetBit))
            m_state = State::Inhibited;
        m_control = control;
        m_target = setPoint;
        if (!hasFault())
            m_dialect == DriveDialect::DanfossFc ? stepDanfoss() : stepProfidrive();
    }
    const bool followsSetPoint = isEnabled() && (m_control & rampAndSetPointBits) == rampAndSetPointBits;
    const double mostChange = countsInSecond * std::max(0.0, seconds - m_seconds);
    m_seconds = seconds;
    m_speed += std::clamp((followsSetPoint ? m_target : 0) - m_speed, -mostChange, mostChange);
}

void Motor::stepProfidrive() {
    enum Bit { On, NoCoastStop, NoQuickStop, EnableOperation };

    if (!bitSet(m_control, NoCoastStop) || !bitSet(m_control, NoQuickStop))
        m_state = State::Inhibited;
    else if (!bitSet(m_control, On))
        m_state = State::ReadyToSwitchOn;
    else if (m_state != State::Inhibited)
        m_state = bitSet(m_control, EnableOperation) ? State::Operating : State::SwitchedOn;
}

void Motor::stepDanfoss() {
    constexpr uint16_t noStopAndStart = 0x005C;
    m_state = (m_control & noStopAndStart) == noStopAndStart ? State::Operating : State::ReadyToSwitchOn;
}

void Motor::coast() {
    if (!hasFault())
        m_state = State::Inhibited;
    m_control = 0;
    m_speed = 0;
}

uint16_t Motor::statusWord() const {
    const unsigned common = bitIf(hasFault(), 3) | bitIf(isEnabled() && m_speed == m_target, 8) | bitIf(true, 9);
    if (m_dialect == DriveDialect::DanfossFc)
        return uint16_t(common | bitIf(!hasFault(), 0) | bitIf(!hasFault(), 1) |
                        bitIf(!hasFault() && bitSet(m_control, 3), 2) | bitIf(true, 10) |
                        bitIf(isEnabled() || m_speed != 0, 11));
    const bool isOn = m_state == State::SwitchedOn || isEnabled();
    return uint16_t(common | bitIf(isOn || m_state == State::ReadyToSwitchOn, 0) | bitIf(isOn, 1) |
                    bitIf(isEnabled(), 2) | bitIf(bitSet(m_control, 1), 4) | bitIf(bitSet(m_control, 2), 5) |
                    bitIf(m_state == State::Inhibited, 6) | bitIf(m_dialect == DriveDialect::AbbDrives, 12));
}

} // namespace pb::simulator
