// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channels.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(ChannelKey, ANameThatTwoTagsHaveIsRefusedWithTheirPlaces) {
    project::Project project = simulator::demoProject();
    nameChannel(project, requireChannel(project, u"3/out/Agitator"_s), u"Horn"_s);
    EXPECT_TRUE(refuses([&] { requireChannel(project, u"3/out/Horn"_s); }, "3/2/out/0.0, 3/2/out/0.1"));
    EXPECT_TRUE(refuses([&] { indexOfSignal(project.slaves[0], 1, u"Horn"_s); }, "more than one tag"));
    EXPECT_EQ(requireChannel(project, u"3/2/out/0.0"_s).signal.name, u"Horn"_s);
}

TEST(ChannelKey, NoLargeNumberWrapsRoundToAStationOrSlot) {
    const project::Project project = simulator::demoProject();
    for (const QString& key :
         {u"4294967299/out/Horn"_s, u"-4294967293/out/Horn"_s, u"0x100000003/out/Horn"_s,
          u"18446744073709551619/out/Horn"_s, u"3/4294967298/out/0.1"_s, u"3/2/out/4294967296.1"_s})
        EXPECT_TRUE(refuses([&] { requireChannel(project, key); }, "has no channel")) << key.toStdString();
}

TEST(ChannelKey, EachCopyOfASlaveGetsNewTagNames) {
    project::Project project = simulator::demoProject();
    const int copy = pasteSlave(project, project.slaves[0]);
    const int copyOfCopy = pasteSlave(project, project.slaves[copy]);
    const auto horn = [&](int index) { return project.slaves[index].slots[1].signals[1].name; };
    EXPECT_EQ(horn(0), u"Horn"_s);
    EXPECT_EQ(horn(copy), u"Horn (2)"_s);
    EXPECT_EQ(horn(copyOfCopy), u"Horn (3)"_s);

    project::Project other;
    pasteSlave(other, project.slaves[0]);
    EXPECT_EQ(other.slaves[0].slots[1].signals[1].name, u"Horn"_s);
}

} // namespace pb::test
