// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/module_value.h"

namespace pb::devices {

/// Lays channels one behind the other. Without a name, each gets one from its type and place.
class ChannelDraft {
public:
    ChannelDraft(Direction direction, const DriveMeaning& drive, bool hasSetPoint)
        : m_direction(direction), m_drive(drive), m_hasSetPoint(hasSetPoint) {}

    bool isOutput() const { return m_direction == Direction::Output; }

    int bytes() const { return m_bytes; }

    const ModuleValues& channels() const { return m_channels; }

    ModuleValue& add(SignalType type, const QString& name = {});
    /// The next byte is the status of the channel before it.
    void addStatus();
    /// Whole bytes of bits, of which those beyond `used` are spare.
    void addBits(int used);
    /// These two go on up to the offset `end`.
    void fillWithBytes(int end);
    void fillWithWords(int end);
    void addPkw();
    /// A drive's control or status word.
    void addDriveWord();
    /// A drive's set point or actual value, in percent.
    void addDriveValue(SignalType type = SignalType::Int16);

private:
    ModuleValue& addOfDrive(SignalType type, const QString& name, ModuleValue::Meaning meaning);

    Direction m_direction;
    DriveMeaning m_drive;
    bool m_hasSetPoint;
    int m_bytes = 0;
    ModuleValues m_channels;
};

/// "Input 0.1", "Output word 2" and the like.
QString nameByPlace(const Signal& signal);

} // namespace pb::devices
