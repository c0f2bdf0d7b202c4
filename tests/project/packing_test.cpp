// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/change_report.h"
#include "board/reports/download_report.h"
#include "project/channels.h"
#include "project/edits.h"
#include "project/like_modules.h"
#include "project/loop_check.h"
#include "project/project_file.h"
#include "project/watch_table.h"
#include "tests/support/checks.h"

namespace pb::test {

/// Three modules of two outputs in one byte, with the tags A0, A1, B0, B1, C0 and C1.
class PackedRack : public testing::Test {
protected:
    enum Module { Two, TwoPacked, FourPacked };

    PackedRack() {
        for (const QChar module : u"ABC"_s)
            for (const int number : {0, 1})
                nameChannel(m_project, channelsOf(m_project)[2 * (module.unicode() - u'A') + number],
                            module + QString::number(number));
    }

    project::Slave& slave() { return m_project.slaves[0]; }

    /// Each tag with its slot and its bit in the station's data.
    QString wiring() {
        QStringList tags;
        for (const project::Channel& channel : channelsAsWired(slave()))
            if (channel.isNamed())
                tags << u"%1:%2@%3"_s.arg(channel.signal.name)
                            .arg(channel.terminal.slot)
                            .arg(8 * channel.offset() + channel.signal.bit);
        return tags.join(u' ');
    }

    project::Project m_project = stationThreeWith(deviceWith(R"(Modular_Station=1
Max_Module=32
Modul_Offset=1
Module="2 DO" 0x20
EndModule
Module="*2 DO" 0x00
EndModule
Module="*4 DO" 0x00
EndModule)"),
                                                  {Two, TwoPacked, TwoPacked});
};

TEST_F(PackedRack, ARemovedModuleTakesItsTagsAndTheLaterOnesCloseUp) {
    slave().slots[0].watched = {{project::Direction::Output, 0, 5}};
    removeModule(slave(), 1);
    EXPECT_EQ(wiring(), u"A0:1@0 A1:1@1 C0:2@2 C1:2@3"_s);
    EXPECT_EQ(watchedChannels(m_project).at(0).signal.name, u"C1"_s);
    EXPECT_EQ(project::parseProject(toXml(m_project), {}), m_project);
}

TEST_F(PackedRack, TagsFollowAnInsertionAMoveAndAReplacement) {
    insertModule(slave(), 1, TwoPacked);
    EXPECT_EQ(wiring(), u"A0:1@0 A1:1@1 B0:3@4 B1:3@5 C0:4@6 C1:4@7"_s);
    moveModule(slave(), 3, 1);
    EXPECT_EQ(wiring(), u"A0:1@0 A1:1@1 C0:2@2 C1:2@3 B0:4@6 B1:4@7"_s);
    EXPECT_TRUE(replaceModule(slave(), 1, Two).isEmpty());
    EXPECT_EQ(wiring(), u"A0:1@0 A1:1@1 C0:2@8 C1:2@9 B0:4@12 B1:4@13"_s);
}

TEST_F(PackedRack, ACopyBringsItsOwnTagsAlone) {
    pasteModules(m_project, {0, 3}, project::Slave(slave()), {1, 0});
    EXPECT_TRUE(wiring().endsWith(u"C1:3@5 B0 (2):4@6 B1 (2):4@7 A0 (2):5@8 A1 (2):5@9")) << qPrintable(wiring());
}

TEST_F(PackedRack, AnEditThatLeavesATagWithoutABitIsRefused) {
    const QString before = wiring();
    EXPECT_TRUE(refuses([&] { removeModule(slave(), 0); }, "\"B0\" would have no byte"));
    EXPECT_TRUE(refuses([&] { insertModule(slave(), 1, FourPacked); }, "\"C0\" would have no byte"));
    EXPECT_EQ(wiring(), before);
}

TEST_F(PackedRack, AModuleWithoutRoomIsAWarning) {
    insertModule(slave(), 3, FourPacked);
    EXPECT_TRUE(says(board::configure(m_project, board::builtInProfile())->problems.at(0).message, "slot 4 is packed"));
}

TEST_F(PackedRack, TheComparisonNamesTheModuleAndTheBitsThatMove) {
    const board::ConfigurationPtr onBoard = board::configure(m_project, board::builtInProfile());
    removeModule(slave(), 1);
    const board::ComparisonPtr comparison = compare(onBoard, board::configure(m_project, onBoard->profile));
    EXPECT_EQ(changeTable(*comparison).rows.at(0).cells.mid(1),
              (QStringList{u"Slot 2 removed: *2 DO"_s, u"Its outputs move"_s}));
    QStringList moved;
    for (const Row& tag : movedTagTable(*comparison).rows)
        moved << tag.cells[1] + u'>' + tag.cells[3].section(u'.', -1);
    EXPECT_EQ(moved.join(u' '), u"B0>Removed B1>Removed C0>2 C1>3"_s);
    EXPECT_EQ(movedRegisterTable(*comparison).rows.size(), 2);
}

TEST_F(PackedRack, ALoopCheckResultStaysWithItsTerminalAlsoThroughItsFile) {
    slave().slots[0].signals.clear();
    project::LoopCheck check;
    check.set(m_project, channelsOf(m_project)[2], {project::CheckResult::Failed});
    check.set(m_project, channelsOf(m_project)[4], {project::CheckResult::Passed});
    check = project::LoopCheck::parse(check.toXml(m_project, m_project), {}, m_project);
    removeModule(slave(), 1);
    const QByteArray file = check.toXml(m_project, m_project);
    EXPECT_TRUE(file.contains(R"(key="3/1/out/0.2")"));
    check = project::LoopCheck::parse(file, {}, m_project);
    EXPECT_EQ(check.entryOf(m_project, channelsOf(m_project)[2]).result, project::CheckResult::Passed);
    EXPECT_EQ(check.entryOf(m_project, channelsOf(m_project)[4]).result, project::CheckResult::Open);
}

} // namespace pb::test
