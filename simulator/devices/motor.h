// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"

namespace pb::simulator {

/// Which control word a simulated drive understands.
enum class DriveDialect { Profidrive, DanfossFc, AbbDrives };

/// A drive's state machine and its motor. It reads the manuals in the way that is worst for a client: a control word
/// without bit 10 is ignored, so zeros do not stop it, and PROFIdrive starts only on an edge.
class Motor {
public:
    explicit Motor(DriveDialect dialect) : m_dialect(dialect) {}

    DriveDialect dialect() const { return m_dialect; }

    void takeWords(uint16_t control, int16_t setPoint, double seconds);
    /// The bus has failed, or the master has sent its safe state.
    void coast();

    void trip() { m_state = State::Fault; }

    bool hasFault() const { return m_state == State::Fault; }

    bool isEnabled() const { return m_state == State::Operating; }

    uint16_t statusWord() const;

    int16_t actualValue() const { return int16_t(m_speed); }

    /// Of the rated speed.
    double percent() const { return m_speed * 100 / (m_dialect == DriveDialect::AbbDrives ? 20000 : 16384); }

private:
    enum class State { Inhibited, ReadyToSwitchOn, SwitchedOn, Operating, Fault };

    void stepProfidrive();
    void stepDanfoss();

    DriveDialect m_dialect;
    State m_state = State::Inhibited;
    uint16_t m_control = 0;
    double m_speed = 0, m_target = 0, m_seconds = 0;
};

} // namespace pb::simulator
