// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/derived_channels.h"
#include "gsd/catalog.h"
#include "project/channel_value.h"
#include "project/channels.h"
#include "project/device_parts.h"
#include "project/edits.h"
#include "project/loop_check.h"
#include "project/project_file.h"
#include "project/watch_table.h"
#include "tests/support/checks.h"
#include "text/files.h"

#include <QRegularExpression>

namespace pb::test {

namespace {

using Meaning = project::Channel::Meaning;

/// Station 3, with the first module whose name holds `name`.
project::Project corpusStation(const QString& file, const QString& name) {
    const gsd::DeviceFilePtr device = gsd::loadDeviceFile(corpusPath(u"gsd/"_s + file));
    const auto& modules = device->device.modules;
    const auto found = std::ranges::find_if(
        modules, [&](const gsd::Module& module) { return module.name.simplified().contains(name); });
    if (found == modules.end())
        throw Error(u"No module "_s + name);
    project::Slave slave{.gsd = {device}, .address = 3, .slots = {{int(found - modules.begin())}}};
    return {.slaves = {slave}};
}

project::Channel channelNamed(const project::Project& project, const QString& name) {
    for (const project::Channel& channel : channelsOf(project))
        if (channel.signal.name == name)
            return channel;
    throw Error(u"No channel "_s + name);
}

QString readingOf(const project::Project& project, const QString& name, const char* data) {
    const project::Reading reading = readChannel(channelNamed(project, name), hex(data));
    return reading.text + u'|' + reading.remark;
}

QString bytesWritten(const project::Channel& channel, const QString& value) {
    Bytes bytes;
    for (const project::ByteEdit& edit : encodeChannel(channel, value))
        bytes.push_back(edit.value);
    return toHex(bytes);
}

/// Why a module of a drive, an encoder or a PA device gets no profile's channels. Empty if there is no reason.
QString reasonForPlainChannels(const gsd::Device& device, const gsd::Module& module) {
    const QString names = device.vendor.trimmed() + u'|' + device.model + u'|' + module.name;
    const std::vector<std::pair<QString, QString>> reasons{
        {u"^(Lenze|SEW|Control|Triol|Fararo)"_s, u"the vendor's own control word, until the user chooses a profile"_s},
        {u"SIPOS"_s, u"an actuator whose PPO is none"_s},
        {uR"(Encoder,PZD|DIO,PZD| 370)"_s, u"no motor"_s},
        {u"constcy"_s, u"bare bytes and words for a drive's own program"_s},
        {uR"((FRABA|Version) [12]\.|TR-Mode)"_s, u"an encoder vendor's module, whose top bits may be status"_s},
        {u"CONTROL_BLOCK|SP_B"_s, u"no block of PA profile 3"_s}};
    for (const auto& [pattern, reason] : reasons)
        if (names.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption)))
            return reason;
    return {};
}

} // namespace

TEST(DeviceMeaning, ADanfossDrivesBitsAreThoseOfItsProfileAndAssumedUntilChosen) {
    SKIP_WITHOUT_CORPUS();
    project::Project project = corpusStation(u"DA010411.gsd"_s, u"PPO Type 3"_s);
    EXPECT_TRUE(says(readingOf(project, u"Control word"_s, "047E 0000"), "Danfoss FC is assumed: "));
    EXPECT_TRUE(says(readingOf(project, u"Control word"_s, "047E 0000"), ", start,"));
    EXPECT_TRUE(channelJson(channelNamed(project, u"Set point"_s), {})[u"assumed"].toBool());
    const auto wordsOf = [&](devices::DriveCommand command) {
        return controlWordsFor(driveAxesOf(project.slaves[0]).at(0).control.drive, command);
    };
    EXPECT_TRUE(refuses([&] { wordsOf(devices::DriveCommand::Stop); }, "not known"));
    project.slaves[0].driveProfile = devices::DriveProfile::DanfossFc;
    EXPECT_FALSE(readingOf(project, u"Control word"_s, "047E 0000").contains(u"assumed"));
    EXPECT_EQ(wordsOf(devices::DriveCommand::Stop), Words{0x043C});
    EXPECT_EQ(wordsOf(devices::DriveCommand::Start), Words{0x047C});
    project.slaves[0].driveProfile = devices::DriveProfile::Profidrive;
    EXPECT_EQ(wordsOf(devices::DriveCommand::Stop), Words{0x043E}) << "a stop even if that choice is wrong";
}

TEST(DeviceMeaning, AnAbbDriveHasItsOwnHundredPercentAndAPositionerNone) {
    SKIP_WITHOUT_CORPUS();
    project::Project abb = corpusStation(u"ABB_0812.gsd"_s, u"PPO Type 3"_s);
    EXPECT_EQ(readingOf(abb, u"Actual value"_s, "0000 4E20"), u"100 %|"_s);
    EXPECT_EQ(bytesWritten(channelNamed(abb, u"Set point"_s), u"50"_s), u"2710"_s);
    nameChannel(abb, channelNamed(abb, u"Set point"_s), u"Speed"_s);
    project::Slave& slave = abb.slaves[0];
    findParameter(slave.device(), slave.device().prm, u"Operation mode"_s).set(slave.parameters, 0);
    EXPECT_EQ(readingOf(abb, u"Actual value"_s, "0000 4000"), u"100 %|"_s);
    EXPECT_TRUE(says(problemsOf(abb), "\"Speed\" takes 20000 for 100 %"));
    slave.driveProfile = devices::DriveProfile::AbbDrives;
    EXPECT_TRUE(says(problemsOf(abb), "its GSD and its parameters say PROFIdrive"));
    EXPECT_FALSE(driveAxesOf(corpusStation(u"SIEM8054.GSD"_s, u"PPO"_s).slaves[0]).at(0).setPoint);
}

TEST(DeviceMeaning, SiemensTelegramsAndTheLaterPposHaveDriveWords) {
    SKIP_WITHOUT_CORPUS();
    const project::Project sinamics = corpusStation(u"si0280e5.gse"_s, u"Telegram 1:"_s);
    EXPECT_TRUE(says(readingOf(sinamics, u"Status word"_s, "EB38 0000"), "0xEB38|fault"));
    EXPECT_EQ(bytesWritten(channelNamed(sinamics, u"Control word"_s), u"0x847F"_s), u"847F"_s);
    EXPECT_EQ(bytesWritten(channelNamed(sinamics, u"Set point"_s), u"100"_s), u"4000"_s);
    EXPECT_EQ(bytesWritten(channelNamed(corpusStation(u"si0280e5.gse"_s, u"Telegram 2:"_s), u"Set point"_s), u"100"_s),
              u"40000000"_s);
    const QString plainKey = channelNamed(sinamics, u"Set point"_s).key().section(u'+', 0, 0);
    EXPECT_EQ(bytesWritten(requireChannel(sinamics, plainKey), u"100"_s), u"0064"_s)
        << "a script's key writes the same bytes";
    EXPECT_EQ(bytesWritten(requireChannel(sinamics, plainKey), u"0x847F"_s), u"847F"_s);
    for (const auto& [file, name, axes, hasPkw] : std::vector<std::tuple<const char*, const char*, size_t, bool>>{
             {"DA010411.gsd", "PPO Type 6", 1, false},
             {"DA010411.gsd", "PPO Type 8", 1, false},
             {"abb_acs880_pb_slave.gsd", "PPO-07", 1, true},
             {"SIEM8026.gse", "PPO 4", 1, false},
             {"LENZ081B.GSD", "PKW(Kons)+PZD(2W)", 1, true},
             {"SIEM8055.GSD", "2 Achsen, PPO-Typ 2", 2, true},
             {"si02808f.gse", "2-axis, PKW+PZD-5/9", 2, true},
             {"SIEM8060.GSD", "PPO 1", 0, false}}) {
        const project::Slave slave = corpusStation(QString::fromUtf8(file), QString::fromUtf8(name)).slaves[0];
        EXPECT_EQ(driveAxesOf(slave).size(), axes) << file << name;
        EXPECT_EQ(pkwPlaceOf(slave).has_value(), hasPkw) << file << name;
    }
}

TEST(DeviceMeaning, PaValuesCarryTheirStatusInEveryForm) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_EQ(bytesWritten(channelNamed(corpusStation(u"pa039733.gsd"_s, u"SP_D"_s), u"Set point"_s), u"1"_s),
              u"0180"_s);
    EXPECT_EQ(readingOf(corpusStation(u"pa05B360.gsd"_s, u"OUT_D"_s), u"Measured value"_s, "01 24"),
              u"no valid value|bad, maintenance alarm"_s);
    const project::Project valve = corpusStation(u"pa039760.gsd"_s, u"SP+READBACK+POS_D"_s);
    EXPECT_EQ(readingOf(valve, u"Read-back"_s, "42480000 80 03 80"), u"50|good"_s);
    EXPECT_EQ(readingOf(valve, u"Position"_s, "42480000 80 03 80"), u"3|valve in between, good"_s);
    EXPECT_TRUE(says(readingOf(valve, u"Read-back"_s, "42480000 0C 03 80"), "device failure"));
}

TEST(DeviceMeaning, AnEncoderHasOnePositionAndItsWordsKeepTheirKeys) {
    project::Project project = stationThreeWith(exampleDevice(8), {0});
    project.slaves[0].slots[0].watched = {{project::Direction::Input, 2}};
    EXPECT_EQ(readingOf(project, u"Position"_s, "00019C40"), u"105536|"_s);
    EXPECT_EQ(readChannel(watchedChannels(project).at(0), hex("00019C40")).text, u"-25536"_s);
    EXPECT_EQ(bytesWritten(requireChannel(project, u"3/1/out/0"_s), u"5"_s), u"0005"_s);
    EXPECT_TRUE(refuses([&] { encodeChannel(requireChannel(project, u"3/1/out/0"_s), u"-1"_s); }, "Preset command"));
    EXPECT_TRUE(
        refuses([&] { encodeChannel(channelNamed(project, u"Preset value"_s), u"0x80000000"_s); }, "Preset command"));
    EXPECT_TRUE(says(readingOf(project, u"Preset value"_s, "80000052"), "trigger is set"));
    EXPECT_EQ(channelsToCheck(project).size(), 2);

    setWatched(project, channelNamed(project, u"Preset value"_s), true);
    nameChannel(project, channelNamed(project, u"Preset value"_s), u"Zero"_s);
    EXPECT_EQ(watchedChannels(project).back().signal.name, u"Zero"_s);
}

TEST(DeviceMeaning, AnAnalogInputsErrorCodeIsNoValue) {
    project::Project project = stationThreeWith(deviceWith(R"gsd(Modular_Station=1
Max_Module=4
PrmText=1
Text(0)="MOTOROLA (MSB-LSB)"
Text(1)="INTEL (LSB-MSB)"
EndPrmText
ExtUserPrmData=1 "Order"
Bit(0) 0 0-1
Prm_Text_Ref=1
EndExtUserPrmData
Ext_User_Prm_Data_Const(0)=0x00
Ext_User_Prm_Data_Ref(0)=1
Module="750-454 1 AI" 0x50
EndModule
Module="6ES7 999-4XX00-0AB0 1AI" 0x50
EndModule)gsd"),
                                                {0, 1});
    nameChannel(project, channelsOf(project)[0], u"Level"_s);
    nameChannel(project, channelsOf(project)[1], u"Flow"_s);
    EXPECT_EQ(readingOf(project, u"Level"_s, "0003 0000"), u"no valid value|underrange or wire break"_s);
    EXPECT_EQ(readingOf(project, u"Level"_s, "7FF8 0000"), u"32760|"_s);
    EXPECT_EQ(readingOf(project, u"Flow"_s, "0000 7FFF"), u"no valid value|overflow or wire break"_s);
    EXPECT_EQ(readingOf(project, u"Flow"_s, "0000 7000"), u"28672|overrange"_s);
    EXPECT_TRUE(std::isnan(channelNumber(channelNamed(project, u"Flow"_s), hex("0000 8000"))));

    project::Slave& slave = project.slaves[0];
    slave.slots[0].signals.clear();
    findParameter(slave.device(), slave.device().prm, u"Order"_s).set(slave.parameters, 1);
    EXPECT_EQ(readChannel(channelsOf(project)[0], hex("F87F 0000")).text, u"32760"_s);
}

TEST(DeviceMeaning, AChosenProfileServesAVendorsOwnModule) {
    project::Project project =
        stationThreeWith(deviceWith("Slave_Family=1\nModule=\"PAR + 2 words\" 0xF3,0xF1\nEndModule"));
    EXPECT_TRUE(driveAxesOf(project.slaves[0]).empty());
    project.slaves[0].driveProfile = devices::DriveProfile::Profidrive;
    EXPECT_EQ(driveAxesOf(project.slaves[0]).at(0).control.offset(), 8);
    EXPECT_FALSE(pkwPlaceOf(project.slaves[0]));
}

TEST(DeviceMeaning, EveryDriveEncoderAndPaModuleOfTheCorpusHasItsProfileOrAReason) {
    SKIP_WITHOUT_CORPUS();
    int withProfile = 0;
    std::set<QString> unexplained;
    for (const QString& path : gsd::findDeviceFiles(corpusPath(u"gsd"_s))) {
        const gsd::Device device = gsd::readGsd(path).device;
        if (device.family != gsd::driveFamily && device.family != gsd::encoderFamily && device.family != gsd::paFamily)
            continue;
        for (const gsd::Module& module : device.modules) {
            devices::ModuleValues values = devices::deriveChannels(device, module, project::Direction::Input);
            append(values, devices::deriveChannels(device, module, project::Direction::Output));
            const bool hasProfile = std::ranges::any_of(values, [](const devices::ModuleValue& value) {
                return value.isDriveWord() || value.statusOffset || value.meaning == Meaning::EncoderPosition ||
                       value.signal.name.startsWith(u"G1_XIST");
            });
            withProfile += int(hasProfile);
            if (!hasProfile && !values.empty() && reasonForPlainChannels(device, module).isEmpty())
                unexplained.insert(path.section(u'/', -1) + u": "_s + module.name);
        }
    }
    EXPECT_EQ(QStringList(unexplained.begin(), unexplained.end()).join(u'\n'), QString());
    EXPECT_GT(withProfile, 600);
}

TEST(ProjectFile, Version5KeepsADrivesProfileAndItsParameterList) {
    const QString path = sourcePath("tests/samples/project-v5.pbproj");
    const project::Project project = project::loadProject(path);
    EXPECT_EQ(toXml(project), readFile(path, mebibyte));
    EXPECT_EQ(project.slaves.at(0).driveProfile, devices::DriveProfile::DanfossFc);
    EXPECT_EQ(project.slaves[0].driveParameters, u"10-50,1120"_s);
}

} // namespace pb::test
