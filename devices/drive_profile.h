// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"
#include "text/hex.h"

namespace pb::devices {

/// What the bits of a drive's control and status word mean. None: the device is to be shown as plain words.
enum class DriveProfile { Profidrive, DanfossFc, AbbDrives, None };
enum class DriveWord { Control, Status };
enum class DriveCommand { Start, Stop, Reset };

/// A drive's profile, and how far it can be trusted.
struct DriveMeaning {
    enum class Source { Assumed, Gsd, User };
    DriveProfile profile = DriveProfile::Profidrive;
    Source source = Source::Assumed;
    bool keepsDanfossBits = false; ///< Danfoss has its own control bits 3 to 7 and 15 under PROFIdrive too.

    /// Only then may commands be sent: one profile's stop is another's start.
    bool isKnown() const { return source != Source::Assumed && profile != DriveProfile::None; }
};

/// In the order of DriveProfile.
Choices driveProfileChoices();
/// The raw set point or actual value that stands for 100 %.
int fullScale(DriveProfile profile);
/// For the bit being 1. Empty for one that the profile leaves to the vendor.
QString driveBitName(const DriveMeaning& drive, DriveWord word, int bit);
/// The control words that make up a command, in their order. Throws Error unless the profile is known.
Words controlWordsFor(const DriveMeaning& drive, DriveCommand command);

/// What a status word says.
struct DriveState {
    QString words;
    bool hasFault = false, hasWarning = false, isRunning = false;
    bool mayStart = false; ///< Nothing inhibits switching on.
    bool obeysBus = false;
};

DriveState driveStateOf(DriveProfile profile, uint16_t statusWord);

} // namespace pb::devices
