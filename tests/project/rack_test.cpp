// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/trend_sources.h"
#include "project/channels.h"
#include "project/edits.h"
#include "project/finding_place.h"
#include "project/like_modules.h"
#include "project/module_summary.h"
#include "project/project_file.h"
#include "tests/support/checks.h"
#include "text/files.h"

namespace pb::test {

namespace {

enum RackModule { TwoIn, TwoInPacked, FourInPacked, OfCoupler, FourAnalog, BareBytes, S7Analog, S7Rtd };

project::Project rackOf(const std::vector<int>& modules) {
    static const gsd::DeviceFilePtr device = deviceWith(R"(Modular_Station=1
Max_Module=32
Modul_Offset=1
Module="2 DI" 0x10
EndModule
Module="*2 DI" 0x00
EndModule
Module="*4 DI" 0x00
EndModule
Module="PFC 2 DI" 0x00
EndModule
Module="4 AI" 0x53
EndModule
Module="4 bytes" 0x13
EndModule
Module="6ES7 999-4XX00-0AB0  2AI I" 0x51
EndModule
Module="6ES7 999-4XX50-0AB0  2AI RTD" 0x51
EndModule)");
    return stationThreeWith(device, modules);
}

QStringList keysOfFault(const project::Slave& slave, int slot, int channel, int bits) {
    const gsd::Finding finding{
        .slot = slot, .channel = channel, .direction = gsd::Finding::Direction::Input, .channelBits = bits};
    QStringList keys;
    for (const project::Channel& found : channelsOfFinding(slave, finding))
        keys << found.key();
    return keys;
}

} // namespace

TEST(Terminals, PackedModulesFillTheSpareBitsInTheirOrder) {
    const project::Project project = rackOf({TwoIn, FourAnalog, OfCoupler, FourInPacked, TwoIn, TwoInPacked});
    QStringList wired;
    for (const project::Channel& channel : channelsAsWired(project.slaves[0]))
        if (channel.isBit() && !channel.isSpare)
            wired << u"%1.%2=%3"_s.arg(channel.terminal.slot).arg(channel.terminal.number).arg(channel.key());
    EXPECT_EQ(wired.join(u' '),
              u"1.0=3/1/in/0.0 1.1=3/1/in/0.1 4.0=3/1/in/0.2 4.1=3/1/in/0.3 4.2=3/1/in/0.4 4.3=3/1/in/0.5 "
              "5.0=3/5/in/0.0 5.1=3/5/in/0.1 6.0=3/5/in/0.2 6.1=3/5/in/0.3"_s);
}

TEST(Terminals, AChannelFaultFindsItsChannelOrNone) {
    const project::Project project = rackOf({TwoIn, TwoInPacked, FourAnalog, BareBytes});
    const project::Slave& slave = project.slaves[0];
    EXPECT_EQ(keysOfFault(slave, 2, 1, 1), QStringList{u"3/1/in/0.3"_s});
    EXPECT_EQ(keysOfFault(slave, 3, 2, 16), QStringList{u"3/3/in/4"_s});
    EXPECT_EQ(keysOfFault(slave, 4, 9, 1), QStringList{u"3/4/in/1.1"_s});
    EXPECT_EQ(keysOfFault(slave, 4, 1, 16), (QStringList{u"3/4/in/2"_s, u"3/4/in/3"_s}));
    EXPECT_TRUE(keysOfFault(slave, 4, 1, 0).isEmpty()) << "neither the name nor the device tells the width";
    EXPECT_TRUE(keysOfFault(slave, 1, 2, 1).isEmpty()) << "that bit is the packed module's";
    EXPECT_TRUE(keysOfFault(slave, 9, 0, 1).isEmpty());
}

TEST(ModuleSummary, SplitsTheOrderNumberOffAndFindsTheFamily) {
    const project::Project project = rackOf({S7Analog, S7Rtd, FourAnalog});
    const project::Slave& slave = project.slaves[0];
    const project::ModuleSummary summary = project::summaryOf(slave.moduleAt(0));
    EXPECT_EQ(summary.name + u'|' + summary.orderNumber + u'|' + summary.badge, u"2AI I|6ES7 999-4XX00-0AB0|2AI"_s);
    EXPECT_EQ(summary.family, project::ModuleFamily::AnalogInputs);

    const auto proposal = [&](int position) { return proposeRawRange(slave, channelsOf(slave, position).front()); };
    EXPECT_EQ(proposal(0).value_or(project::RawRangeProposal()).range, (project::ValueRange{0, 27648}));
    EXPECT_FALSE(proposal(1)) << "a temperature comes in tenths of a degree";
    EXPECT_TRUE(proposal(2).value_or(project::RawRangeProposal()).isGuess) << "nothing is known of this vendor";
}

TEST(ModuleSummary, EachChannelHasTheRawRangeOfItsOwnSetting) {
    project::Project project = stationThreeWith(deviceWith(R"(Modular_Station=1
Max_Module=4
PrmText=1
Text(0)="+/- 10 V"
Text(1)="1 .. 5 V"
EndPrmText
ExtUserPrmData=1 "Range 0"
Unsigned8 0 0-1
Prm_Text_Ref=1
EndExtUserPrmData
ExtUserPrmData=2 "Range 1"
Unsigned8 1 0-1
Prm_Text_Ref=1
EndExtUserPrmData
Module="6ES7 999-4XX00-0AB0 2AO U" 0x61
Ext_Module_Prm_Data_Len=2
Ext_User_Prm_Data_Ref(0)=1
Ext_User_Prm_Data_Ref(1)=2
EndModule)"),
                                                {0});
    const auto rangeOf = [&](int number) {
        return proposeRawRange(project.slaves[0], channelsOf(project).at(number))
            .value_or(project::RawRangeProposal())
            .range;
    };
    EXPECT_EQ(rangeOf(0), (project::ValueRange{-27648, 27648}));
    project::Signal first = channelsOf(project)[0].signal;
    first.rawRange = first.range = rangeOf(0);
    putChannel(project, channelsOf(project)[0], first);
    EXPECT_EQ(rangeOf(1), (project::ValueRange{0, 27648}));
}

TEST(ReplacedModules, SayWhichParametersAreLost) {
    project::Slave slave = stationThreeWith(exampleDevice(1), {3}).slaves[0];
    const gsd::Parameter range = findParameter(slave.device(), slave.blockAt(0), u"Range"_s);
    range.set(slave.valuesAt(0), range.parse(u"0..10 V"_s));
    EXPECT_TRUE(says(replaceModule(slave, 0, 0).join(u' '), "\"Range\" was 0..10 V"));
}

TEST(LikeModules, TakeOnlyTheChosenParameter) {
    project::Project project = stationThreeWith(exampleDevice(1), {3, 0, 3});
    pasteSlave(project, project.slaves[0]);
    const auto parameters = parametersOf(project.slaves[0].device(), project.slaves[0].blockAt(0));
    const auto change = [&](int position, const gsd::Parameter& parameter) {
        const gsd::Range allowed = parameter.definition->allowedOrCapacity().ranges.front();
        parameter.set(project.slaves[0].valuesAt(position),
                      parameter.definition->defaultValue == allowed.min ? allowed.max : allowed.min);
    };
    change(0, parameters.back());
    change(2, parameters[1]);
    ASSERT_EQ(likeModules(project, {0, 0}, project::LikeScope::Project).size(), 3);

    copyParameters(project, {0, 0}, {parameters.back().key}, likeModules(project, {0, 0}, project::LikeScope::Station));
    EXPECT_EQ(project.slaves[0].valuesAt(2).chosen.size(), 2);
    EXPECT_TRUE(project.slaves[1].valuesAt(0).chosen.empty());
}

TEST(PastedModules, KeepTheirTagsUnderNewNamesAndNeedTheSameGsd) {
    project::Project project = simulator::demoProject();
    pasteModules(project, {0, 1}, project::Slave(project.slaves[0]), {2});
    EXPECT_EQ(project.slaves[0].slots[1].signals.at(0).name, u"Tank level (2)"_s);
    EXPECT_NE(project.slaves[0].slots[1].id(), project.slaves[0].slots[3].id());
    EXPECT_TRUE(refuses([&] { pasteModules(project, {1, 0}, project.slaves[0], {0}); }, "another GSD"));
}

TEST(ProjectFile, Version4KeepsTheTrendsAndTheyFollowTheirModule) {
    const QString path = sourcePath("tests/samples/project-v4.pbproj");
    project::Project project = project::loadProject(path);
    EXPECT_EQ(toXml(project), readFile(path, mebibyte));
    EXPECT_EQ(online::trendKeysOf(project), (std::set{u"3/1/in/0.1"_s, u"cycle"_s}));
    insertModule(project.slaves[0], 0, 0);
    EXPECT_EQ(online::trendKeysOf(project), (std::set{u"3/2/in/0.1"_s, u"cycle"_s}));
}

} // namespace pb::test
