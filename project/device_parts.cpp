// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/device_parts.h"

#include "devices/derived_channels.h"
#include "devices/drive_vendor.h"
#include "devices/profile_channels.h"
#include "project/channels.h"

namespace pb::project {

namespace {

/// Where no module's name or identifier says so, a chosen profile is for the first module with a word each way.
bool isChosenAxis(const Slave& slave, int position) {
    if (!slave.driveProfile || slave.driveProfile == devices::DriveProfile::None)
        return false;
    std::optional<int> first;
    for (int each = 0; each < std::ssize(slave.slots); ++each) {
        const gsd::Module& module = slave.moduleAt(each);
        if (std::ranges::any_of(deriveChannels(slave.device(), module, Direction::Output),
                                &devices::ModuleValue::isDriveWord))
            return false;
        if (!first && module.inputBytes >= 2 && module.outputBytes >= 2)
            first = each;
    }
    return first == position;
}

Channels untaggedChannels(Slave slave, Channel::Meaning meaning) {
    for (Slot& slot : slave.slots)
        slot.signals.clear();
    Channels channels = channelsOf(slave);
    std::erase_if(channels, [&](const Channel& channel) { return channel.meaning != meaning; });
    return channels;
}

std::optional<Channel> wordBehind(const Channel& word, const Channels& candidates) {
    const auto found = std::ranges::find(candidates, word.offset() + 2, &Channel::offset);
    return found == candidates.end() ? std::nullopt : std::optional(*found);
}

} // namespace

devices::ModuleContext contextOf(const Slave& slave, int position) {
    const gsd::Device& device = slave.device();
    const bool mayBeDrive = device.family == gsd::driveFamily || slave.driveProfile;
    return {
        mayBeDrive ? devices::driveMeaningOf(device, slave.parameters, slave.driveProfile) : devices::DriveMeaning(),
        isChosenAxis(slave, position),
        devices::analogCodingOf(device, slave.parameters, slave.moduleAt(position), slave.slots[position].parameters)};
}

std::vector<DriveAxis> driveAxesOf(const Slave& slave) {
    using enum Channel::Meaning;
    const Channels controls = untaggedChannels(slave, ControlWord);
    if (controls.empty())
        return {};
    const Channels statuses = untaggedChannels(slave, StatusWord);
    std::vector<DriveAxis> axes;
    for (size_t i = 0; i < std::min(controls.size(), statuses.size()); ++i)
        axes.push_back({controls[i], statuses[i], wordBehind(controls[i], untaggedChannels(slave, SetPoint)),
                        wordBehind(statuses[i], untaggedChannels(slave, ActualValue)),
                        controls.size() > 1 ? u" ("_s + Tr::tr("Axis %1", i + 1) + u')' : QString()});
    return axes;
}

std::optional<PkwPlace> pkwPlaceOf(const Slave& slave) {
    const Channels words = untaggedChannels(slave, Channel::Meaning::PkwWord);
    const auto output = std::ranges::find(words, true, &Channel::isOutput);
    const auto input = std::ranges::find(words, false, &Channel::isOutput);
    if (output == words.end() || input == words.end())
        return std::nullopt;
    return PkwPlace{output->offset(), input->offset()};
}

std::optional<PresetEncoder> presetEncoderOf(const Slave& slave) {
    const Channels presets = untaggedChannels(slave, Channel::Meaning::EncoderPreset);
    if (presets.empty())
        return std::nullopt;
    const Channels positions = untaggedChannels(slave, Channel::Meaning::EncoderPosition);
    return PresetEncoder{*std::ranges::find(positions, presets.front().position, &Channel::position), presets.front()};
}

std::optional<int> dpv1ClassOf(const Slave& slave) {
    const gsd::Device& device = slave.device();
    if (device.class1ReadWrite && slave.dpv1)
        return 1;
    return device.class2ReadWrite ? std::optional(2) : std::nullopt;
}

} // namespace pb::project
