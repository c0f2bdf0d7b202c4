// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_value.h"
#include "project/channels.h"
#include "project/project_file.h"
#include "project/watch_table.h"
#include "tests/support/checks.h"

#include <cmath>

namespace pb::test {

TEST(Channels, ANameKeepsThePlaceAndTheStatus) {
    project::Project project =
        stationThreeWith(deviceWith("Module=\"M\" 0xC4,0x84,0x84,0x08,0x05,0x08,0x05\nEndModule"));
    nameChannel(project, requireChannel(project, u"3/0/in/0"_s), u" Level "_s);
    ASSERT_EQ(channelsOf(project).size(), 2U);
    const project::Channel level = requireChannel(project, u"3/in/Level"_s);
    EXPECT_EQ(level.key(), u"3/0/in/0"_s);
    EXPECT_EQ(readChannel(level, hex("41480000 80")).text, u"12.5"_s);
    EXPECT_EQ(readChannel(level, hex("41480000 7A")).remark, u"uncertain, process related, high limit"_s);
    EXPECT_EQ(readChannel(level, hex("41480000 24")).text, u"no valid value"_s);
    EXPECT_TRUE(std::isnan(channelNumber(level, hex("41480000 24"))));
    EXPECT_EQ(channelJson(level, hex("41480000 C0"))[u"quality"].toString(), u"good"_s);
    const auto edits = encodeChannel(requireChannel(project, u"3/0/out/0"_s), u"12,5"_s);
    ASSERT_EQ(edits.size(), 5U);
    EXPECT_EQ((Bytes{edits[0].value, edits[1].value, edits[4].value}), hex("41 48 80"));
    EXPECT_TRUE(refuses([&] { encodeChannel(level, u"1"_s); }, "is an input"));
    nameChannel(project, level, {});
    EXPECT_TRUE(project.slaves[0].slots[0].signals.empty());
}

TEST(Channels, ADrivesWordsAreInWordsAndOpenIntoBits) {
    const project::Project project =
        stationThreeWith(deviceWith("Module=\"M\" 0xC3,0xC1,0xC1,0xFD,0x00,0x01\nEndModule"));
    const project::Reading status = readChannel(requireChannel(project, u"3/0/in/0"_s), hex("0209 2000"));
    EXPECT_EQ(status.remark, u"PROFIdrive is assumed: fault, ready to switch on, control requested"_s);
    EXPECT_EQ(status.tone, Tone::Bad);
    EXPECT_EQ(readChannel(requireChannel(project, u"3/0/in/2"_s), hex("0209 2000")).text, u"50 %"_s);
    EXPECT_EQ(requireChannel(project, u"3/0/out/0.2"_s).signal.name, u"Bit 10 control by PLC"_s);
    EXPECT_EQ(requireChannel(project, u"3/0/out/1.0"_s).signal.name, u"Bit 0 switch on"_s);
    EXPECT_TRUE(refuses([&] { encodeChannel(requireChannel(project, u"3/0/out/0"_s), u"1150.6"_s); }, "only whole"));
}

TEST(Channels, AByteAfterAFloatIsAStatusOnlyInPa) {
    const auto channelCount = [](const QByteArray& family) {
        return channelsOf(
                   stationThreeWith(deviceWith(
                       family + "Module=\"M\" 0xA4\n1\nData_Area_Beg\nArea_Name=\"Dose\"\nRelated_CFG_Identifier=1\n"
                                "IO_Direction=1\nLength=5\nConsistency=1\nData_Type=8\nData_Type=5\n"
                                "Data_Area_End\nEndModule")))
            .size();
    };
    EXPECT_EQ(channelCount("Slave_Family=3\n"), 2U);
    EXPECT_EQ(channelCount("Slave_Family=12\n"), 1U);
}

TEST(Channels, ASignalHidesOnlyWhatItCovers) {
    project::Project project = stationThreeWith(deviceWith("Module=\"M\" 0x52\nEndModule"));
    putSignal(project.slaves[0], 0, -1, {.name = u"Long"_s, .type = project::SignalType::Int32});
    putSignal(project.slaves[0], 0, -1, {.name = u"Flag"_s, .byteOffset = 5, .type = project::SignalType::Bit});
    putSignal(project.slaves[0], 0, -1, {.name = u"Top"_s});
    QStringList keys;
    for (const project::Channel& channel : channelsOf(project))
        keys << channel.key().section(u'/', -1) + u' ' + channel.signal.name;
    EXPECT_EQ(keys.join(u", "), u"0 Long, 0+1 Top, 4 Input word 4, 5.0 Flag"_s);
}

TEST(Channels, TheFrozenProjectKeepsItsWatchTableAndRanges) {
    const project::Project project = project::loadProject(sourcePath("tests/samples/project-v2-watch.pbproj"));
    const project::Channels watched = watchedChannels(project);
    ASSERT_EQ(watched.size(), 2U);
    EXPECT_EQ(watched[0].key(), u"3/1/out/0.5"_s);
    const Bytes inputs = hex("3600 0000 0000 0001");
    EXPECT_EQ(readChannel(watched[1], inputs).text, u"12 mA"_s);
    EXPECT_EQ(readChannel(requireChannel(project, u"3/in/All"_s), inputs).text, QString::number(0x3600000000000001));
}

TEST(Channels, ANamedBitKeepsItsRow) {
    project::Project project = stationThreeWith(deviceWith("Module=\"M\" 0x10\nEndModule"));
    nameChannel(project, requireChannel(project, u"3/0/in/0.2"_s), u"Door"_s);
    const project::Channels opened = channelsOf(project, project::Details::With);
    ASSERT_EQ(opened.size(), 9U);
    EXPECT_EQ(opened[3].signal.name, u"Door"_s);
    EXPECT_EQ(channelsOf(project).size(), 2U);
}

TEST(Channels, ASearchPutsNamesFirst) {
    const project::Channels found = searchChannels(simulator::demoProject(), u"valve  1"_s, 3);
    ASSERT_EQ(found.size(), 3U);
    EXPECT_EQ(found[0].signal.name, u"Valve 1 open"_s);
    EXPECT_FALSE(found[2].isNamed());
}

TEST(Channels, AColumnOfNamesIsTakenFromASpreadsheet) {
    project::Project project = stationThreeWith(exampleDevice(1), {0});
    pasteCells(project, channelsOf(project), {u"name"_s, u"comment"_s}, u"门\tCabinet 2\r\n\r\nHatch\r\n"_s);
    EXPECT_EQ(requireChannel(project, u"3/1/in/0.0"_s).signal.comment, u"Cabinet 2"_s);
    EXPECT_FALSE(requireChannel(project, u"3/1/in/0.1"_s).isNamed());
    EXPECT_EQ(requireChannel(project, u"3/in/Hatch"_s).signal.bit, 2);
    EXPECT_TRUE(refuses(
        [&] {
            pasteCells(project, channelsOf(project), {u"name"_s, u"comment"_s}, u"x\n"_s.repeated(9));
        },
        "9 names, but only 8"));
}

TEST(WatchTable, IsSavedAndFollowsItsModule) {
    project::Project project = stationThreeWith(exampleDevice(1), {0, 2});
    project::setWatched(project, requireChannel(project, u"3/2/out/0.5"_s), true);
    project.slaves[0].address = 9;
    moveModule(project.slaves[0], 1, 0);
    nameChannel(project, requireChannel(project, u"9/1/out/0.5"_s), u"Horn"_s);
    const QByteArray saved = toXml(project);
    EXPECT_TRUE(saved.contains("version=\"2\""));
    const project::Channels watched = project::watchedChannels(project::parseProject(saved, {}));
    ASSERT_EQ(watched.size(), 1U);
    EXPECT_EQ(watched[0].signal.name, u"Horn"_s);
}

} // namespace pb::test
