// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/drive_vendor.h"

#include <QRegularExpression>

namespace pb::devices {

namespace {

std::set<std::pair<int, int>> wholeParameters(std::initializer_list<int> numbers) {
    std::set<std::pair<int, int>> parameters;
    for (const int number : numbers)
        parameters.insert({number, -1});
    return parameters;
}

/// The first entry that fits counts. The lists of commands err on the side of leaving a parameter alone.
const std::vector<DriveVendor>& driveVendors() {
    using enum DriveProfile;
    using enum PkwAddressing;
    // Commissioning states, copying, calculating and identifying the motor, and acknowledging.
    static const auto siemensCommands = wholeParameters(
        {9, 10, 15, 340, 802, 803, 804, 809, 819, 1900, 1910, 1960, 1990, 2020, 2021, 2030, 2038, 3900, 3981});
    static const std::vector<DriveVendor> vendors{
        {.idents = {0x040E, 0x040F, 0x0411},
         .names = u"Danfoss"_s,
         .usualProfile = DanfossFc,
         .keepsDanfossBits = true,
         .profileParameter = 810,
         .profileOf = {{0, DanfossFc}, {1, Profidrive}},
         .object = 0,
         .commands = wholeParameters({50, 51, 129, 801, 802, 810, 831, 832, 1422, 1428, 1429, 1506, 1507})},
        {.idents = {0x0812},
         .usualProfile = AbbDrives,
         .gsdParameter = u"Operation mode"_s,
         .profileOf = {{0, Profidrive}, {1, AbbDrives}},
         .elementsOfPlainParameter = 0,
         .addressing = Hundreds,
         .saveParameter = 0,
         .commands = wholeParameters({1602, 1603, 1607, 5101, 5102, 5103, 5104, 5127, 9802, 9807, 9902, 9903, 9910})},
        {.idents = {0x0959},
         .usualProfile = AbbDrives,
         .profileParameter = 930,
         .profileOf = {{1, Profidrive}, {0x8001, AbbDrives}},
         .elementsOfPlainParameter = 0,
         .addressing = GroupAndIndex,
         .commands =
             {{16, 2}, {16, 3}, {16, 4}, {16, 7}, {50, 1}, {51, -1}, {54, -1}, {96, -1}, {99, 2}, {99, 10}, {99, 13}}},
        {.idents = {0x80E5},
         .hasOnlyThatProfile = true,
         .namesTelegramsPzd = true,
         .addressing = SinamicsPages,
         .saveParameter = 977,
         .commands = siemensCommands},
        {.names = u"SINAMICS.*V90"_s,
         .hasOnlyThatProfile = true,
         .namesTelegramsPzd = true,
         .object = 2,
         .addressing = SinamicsPages,
         .commands = siemensCommands},
        {.idents = {0x8105},
         .names = u"SINAMICS"_s,
         .hasOnlyThatProfile = true,
         .namesTelegramsPzd = true,
         .addressing = SinamicsPages,
         .commands = siemensCommands},
        {.idents = {0x8054}, .hasSetPoint = false, .addressing = SiemensPages, .commands = wholeParameters({97})},
        {.names = u"MASTERDRIVE"_s,
         .namesTelegramsPzd = true,
         .object = 0,
         .addressing = SiemensPages,
         .commands = wholeParameters({52, 53, 60, 115, 366})},
        {.names = u"^Siemens"_s, .namesTelegramsPzd = true, .addressing = SiemensPages, .commands = siemensCommands},
        {.names = u"^SEW"_s,
         .object = 0,
         .elementsOfPlainParameter = 0,
         .saveParameter = 0,
         .commands = wholeParameters({8594, 8596, 8617})},
        {.names = u"^Lenze"_s, .elementsOfPlainParameter = 0}};
    return vendors;
}

} // namespace

const DriveVendor& vendorOf(const gsd::Device* device) {
    static const DriveVendor unknown;
    static const std::vector<QRegularExpression> patterns = [] {
        std::vector<QRegularExpression> compiled;
        for (const DriveVendor& vendor : driveVendors())
            compiled.emplace_back(vendor.names, QRegularExpression::CaseInsensitiveOption);
        return compiled;
    }();
    if (!device)
        return unknown;
    const std::vector<DriveVendor>& vendors = driveVendors();
    const auto byIdent =
        std::ranges::find_if(vendors, [&](const DriveVendor& vendor) { return vendor.idents.contains(device->ident); });
    if (byIdent != vendors.end())
        return *byIdent;
    const QString names = device->vendor.trimmed() + u' ' + device->model;
    for (size_t i = 0; i < vendors.size(); ++i)
        if (!vendors[i].names.isEmpty() && names.contains(patterns[i]))
            return vendors[i];
    return unknown;
}

DriveMeaning driveMeaningOf(const gsd::Device& device, const gsd::ParameterValues& station,
                            std::optional<DriveProfile> chosen) {
    using Source = DriveMeaning::Source;
    const DriveVendor& vendor = vendorOf(&device);
    if (chosen)
        return {*chosen, Source::User, vendor.keepsDanfossBits};
    if (!vendor.gsdParameter.isEmpty())
        for (const gsd::Parameter& parameter : parametersOf(device, device.prm)) {
            if (parameter.definition->name != vendor.gsdParameter)
                continue;
            const auto selected = vendor.profileOf.find(parameter.valueIn(encodeBlock(device, device.prm, station)));
            if (selected != vendor.profileOf.end())
                return {selected->second, Source::Gsd};
        }
    return {vendor.usualProfile, vendor.hasOnlyThatProfile ? Source::Gsd : Source::Assumed, vendor.keepsDanfossBits};
}

bool isCommandParameter(const DriveVendor& vendor, int number, int subindex) {
    // PROFIdrive keeps its address, its resets and its fault buffer here. Only the telegram's assignment is a setting.
    const bool isOfProfile = number >= 900 && number <= 999 && !std::set{915, 916, 922}.contains(number);
    return isOfProfile || vendor.commands.contains({number, -1}) || vendor.commands.contains({number, subindex});
}

} // namespace pb::devices
