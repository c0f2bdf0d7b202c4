// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/analog_format.h"
#include "devices/drive_profile.h"
#include "devices/signal.h"

namespace pb::devices {

/// A value in a module's data, and what its bytes mean.
struct ModuleValue {
    enum class Meaning {
        Plain,
        Byte,
        ControlWord,
        StatusWord,
        SetPoint,
        ActualValue,
        PkwWord,
        EncoderPosition,
        EncoderPreset,
        ValvePosition,
        TotaliserCommand,
        TotaliserMode
    };

    Signal signal; ///< For one that nobody has named, it has a name of our own.
    Meaning meaning = Meaning::Plain;
    DriveMeaning drive; ///< For the four meanings of a drive's process data.
    AnalogFormat analog = AnalogFormat::Unknown;
    std::optional<int> statusOffset;  ///< Of its PA status byte, in the module.
    std::optional<int> triggerOffset; ///< Of the byte whose top bit presets an encoder, in the module.
    bool isSpare = false;             ///< A bit that neither its module nor a packed one uses.
    bool isDetail = false;            ///< Listed only on request: a bit of a byte or word, or a raw part.
    bool isAssumed = false;           ///< Its name and scale are those of a profile that is only a guess.
    /// A bare word or byte, or a bit of one, beneath the value that a profile makes of it. Scripts and files may know
    /// it by its key.
    bool isRawPart = false;
    /// An output that the same number would set otherwise than its raw part does. That part keeps the plain key.
    bool yieldsKey = false;

    bool isBit() const { return signal.type == SignalType::Bit; }

    bool isOutput() const { return signal.direction == Direction::Output; }

    bool isDriveWord() const { return meaning == Meaning::ControlWord || meaning == Meaning::StatusWord; }

    bool opensIntoBits() const { return meaning == Meaning::Byte || isDriveWord(); }
};

using ModuleValues = std::vector<ModuleValue>;

/// What a slave's settings add to its GSD.
struct ModuleContext {
    DriveMeaning drive;
    bool isChosenAxis = false; ///< The user has given the slave a profile, and no module's name says where it applies.
    AnalogCoding analog;
};

} // namespace pb::devices
