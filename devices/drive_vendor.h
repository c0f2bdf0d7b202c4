// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "devices/drive_profile.h"
#include "gsd/parameters.h"

#include <set>

namespace pb::devices {

/// How a parameter's number goes into a PKW request.
enum class PkwAddressing {
    Plain,         ///< Up to 1999, with its subindex.
    SiemensPages,  ///< 2000 to 3999 are on a second page.
    SinamicsPages, ///< The same, with further pages.
    GroupAndIndex, ///< The group is the number, and the index is the subindex.
    Hundreds       ///< Group times 100 plus index, spread over number and subindex.
};

/// All that differs from one maker's drives to the next. A further vendor is one more entry in drive_vendor.cpp.
struct DriveVendor {
    std::set<int> idents;
    QString names; ///< A regular expression for the GSD's vendor and model, which serves where no ident number fits.

    DriveProfile usualProfile = DriveProfile::Profidrive;
    bool hasOnlyThatProfile = false;
    bool keepsDanfossBits = false;
    QString gsdParameter;                     ///< That of the station which selects the profile.
    int profileParameter = 0;                 ///< The drive's own which does.
    std::map<qint64, DriveProfile> profileOf; ///< By the value of either.
    bool hasSetPoint = true;                  ///< In the second word.
    bool namesTelegramsPzd = false;           ///< Any of its modules with PZD in the name begins with a control word.

    int object = 1;
    int elementsOfPlainParameter = 1; ///< What record 47 is to say for a parameter that is no array.
    PkwAddressing addressing = PkwAddressing::Plain;
    int saveParameter = 971; ///< 0 if we know of none.
    /// Parameters that trigger something, or that the bus depends on: number and subindex, or -1 for any.
    std::set<std::pair<int, int>> commands;
};

/// For a null device or an unknown maker, what PROFIdrive says.
const DriveVendor& vendorOf(const gsd::Device* device);
/// `station` are the slave's own parameters. The user's choice goes first.
DriveMeaning driveMeaningOf(const gsd::Device& device, const gsd::ParameterValues& station,
                            std::optional<DriveProfile> chosen);
/// Whether a restore must leave this parameter alone.
bool isCommandParameter(const DriveVendor& vendor, int number, int subindex);

} // namespace pb::devices
