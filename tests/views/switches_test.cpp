// SPDX-License-Identifier: GPL-3.0-or-later
// Each check box and menu entry that is made from a list, since a list can bind one to its neighbour's meaning.
#include "tests/views/driver.h"
#include "views/parts/preferences.h"
#include <QMenu>

namespace pb::test {

TEST_F(Window, EachSwitchOfTheMasterChangesItsOwnSetting) {
    using project::Master;
    project::Project project = simulator::demoProject();
    project.master.redundancy = project::Redundancy::BusMonitoring;
    document().open(project);
    showTab(u"Master"_s);
    Master expected = project.master;
    for (const auto& [text, setting] : {std::pair{u"AUTO RUN: go to Operate by itself"_s, &Master::autoRun},
                                        {u"AUTO STOP: safe outputs while a slave is missing"_s, &Master::autoStop},
                                        {u"Start from the local configuration"_s, &Master::startFromLocal},
                                        {u"GE safe mode"_s, &Master::geSafeMode},
                                        {u"Preferred primary master"_s, &Master::preferred}}) {
        click(text);
        expected.*setting = !(expected.*setting);
        EXPECT_TRUE(document().project().master == expected) << text.toStdString();
    }
}

TEST_F(Window, EachSwitchOfASlaveReachesItsBitOfSetPrm) {
    constexpr int stationStatus = 0, dpv1Status1 = 7, dpv1Status2 = 8;
    document().open(stationThreeWith(
        deviceWith("DPV1_Slave=1\nUser_Prm_Data_Len=3\nUser_Prm_Data=0,0,0\nUpdate_Alarm_supp=1\nStatus_Alarm_supp=1\n"
                   "Manufacturer_Specific_Alarm_supp=1\nDiagnostic_Alarm_supp=1\nProcess_Alarm_supp=1\n"
                   "Pull_Plug_Alarm_supp=1\nModule=\"M\" 0x10\nEndModule")));
    document().edit({}, [](project::Project& project) { project.slaves[0].dpv1 = false; });
    showStation(u"Probe"_s, u"Settings"_s);
    const auto bitsChangedBy = [&](const QString& text, int byte) {
        const auto value = [&] { return document().configuration()->slaves.at(0).setPrm.at(byte); };
        const int before = value();
        click(text);
        return before ^ value();
    };
    EXPECT_EQ(bitsChangedBy(u"Watchdog"_s, stationStatus), 0x08);
    EXPECT_EQ(bitsChangedBy(u"dpv1"_s, dpv1Status1), 0x80);
    EXPECT_EQ(bitsChangedBy(u"Update alarm"_s, dpv1Status2), 0x04);
    EXPECT_EQ(bitsChangedBy(u"Status alarm"_s, dpv1Status2), 0x08);
    EXPECT_EQ(bitsChangedBy(u"Manufacturer alarm"_s, dpv1Status2), 0x10);
    EXPECT_EQ(bitsChangedBy(u"Diagnostic alarm"_s, dpv1Status2), 0x20);
    EXPECT_EQ(bitsChangedBy(u"Process alarm"_s, dpv1Status2), 0x40);
    EXPECT_EQ(bitsChangedBy(u"Pull/plug alarm"_s, dpv1Status2), 0x80);
}

TEST_F(Window, EachGroupHasItsOwnBoxAndMenu) {
    project::Project project = simulator::demoProject();
    project.groups.fill(project::GroupMode::Both);
    for (project::Slave& slave : project.slaves)
        slave.groups = 0;
    document().open(project);
    showStation(u"Tank farm"_s, u"Settings"_s);
    for (int group = 1; group <= project::groupCount; ++group) {
        click(u"%1: Sync and freeze"_s.arg(group));
        EXPECT_EQ(document().project().slaves[0].groups, (1 << group) - 1);
    }
    simulate(project::Project(document().project()));
    showTab(u"Gateway"_s);
    const QList<QAction*> groups = find<QPushButton>(u"Sync and freeze"_s)->menu()->actions();
    ASSERT_EQ(groups.size(), project::groupCount);
    for (int group = 1; group <= project::groupCount; ++group) {
        const QList<QAction*> verbs = groups[group - 1]->menu()->actions();
        (*std::ranges::find(verbs, u"Freeze"_s, &QAction::text))->trigger();
        EXPECT_TRUE(answer(u"Cancel"_s).contains(u"to group %1?"_s.arg(group)));
    }
}

TEST_F(Window, EachRedundancyCommandReachesTheBoard) {
    using enum board::RedundancyState;
    project::Project project = simulator::demoProject();
    project.master.redundancy = project::Redundancy::BusMonitoring;
    simulate(project);
    showTab(u"Gateway"_s);
    for (const auto& [text, state] : {std::pair{u"Enter the error state"_s, Failed},
                                      {u"Forbid recovery from errors"_s, Failed},
                                      {u"Allow recovery from errors"_s, Backup},
                                      {u"Become primary"_s, Primary},
                                      {u"Become backup"_s, Backup},
                                      {u"Initialise"_s, Primary}}) {
        command(text);
        answer(text);
        waitFor([&] { return !session().isBusy(); });
        const board::SnapshotPtr before = session().snapshot();
        waitFor([&, wanted = state] {
            return session().isLive() && session().snapshot() != before &&
                   session().snapshot()->master.redundancy == wanted;
        });
        EXPECT_EQ(front(), &m_studio->window()) << text.toStdString();
    }
}

TEST_F(Window, EachUnkindHabitHasItsOwnBox) {
    using simulator::Mood;
    openDemo();
    showTab(u"Simulator"_s);
    Mood expected;
    for (const auto& [text, habit] : {std::pair{u"Diagnoses overwrite each other"_s, &Mood::overwritesDiagnoses},
                                      {u"A local start leaves the host's registers at zero"_s, &Mood::forgetsRegisters},
                                      {u"The start frame leaves MASTER_CONFSTAT"_s, &Mood::keepsConfStat},
                                      {u"Frame 0x0008 is the self-test"_s, &Mood::frame8IsSelfTest},
                                      {u"A PLC writes outputs"_s, &Mood::plcWritesOutputs},
                                      {u"A PLC uses the pipes"_s, &Mood::plcUsesPipes},
                                      {u"A PLC acknowledges diagnoses"_s, &Mood::plcTakesDiagnoses}}) {
        click(u"Simulation options…"_s);
        click(text);
        click(u"Apply"_s);
        expected.*habit = true;
        EXPECT_TRUE(session().simulator()->with([](simulator::BoardModel& board) { return board.mood; }) == expected)
            << text.toStdString();
    }
}

TEST_F(Window, TheLogKeepsToCriticalEntriesAndAnAddressCanBeLocked) {
    openDemo();
    showTab(u"System log"_s);
    waitForText(u"System log"_s, u"|no|"_s);
    click(u"Critical only"_s);
    EXPECT_TRUE(contents(u"System log"_s).contains(u"|yes|"));
    EXPECT_FALSE(contents(u"System log"_s).contains(u"|no|"));

    command(u"Set slave address…"_s);
    type(u"ident"_s, u"0xEA06"_s);
    click(u"Forbid any further change"_s);
    click(u"Set slave address"_s);
    answer(u"Set slave address"_s);
    answer(u"OK"_s);
    EXPECT_FALSE(session().simulator()->with([](simulator::BoardModel& board) {
        const auto moved = std::ranges::find(board.plant(), 0xEA06,
                                             [](const auto& station) { return station.hardware().device().ident; });
        return moved->address() == project::deliveryAddress || moved->setAddress(20, 0xEA06, false);
    }));
}

TEST_F(Window, TheViewMenuReachesEachPageAndPanel) {
    openDemo();
    for (const auto& [entry, view] : {std::pair{u"Frames"_s, u"Compiled frames"_s},
                                      {u"I/O map"_s, u"I/O map"_s},
                                      {u"Overview"_s, u"Live list"_s},
                                      {u"Problems"_s, u"Problems"_s},
                                      {u"Events"_s, u"Events"_s}}) {
        EXPECT_FALSE(isShown(view)) << entry.toStdString();
        command(entry);
        EXPECT_TRUE(isShown(view)) << entry.toStdString();
    }
    EXPECT_FALSE(isShown(u"Catalog"_s));
    command(u"Catalog"_s);
    EXPECT_TRUE(isShown(u"Catalog"_s));
}

TEST_F(Window, LanguageAndColoursGoBackToTheSystems) {
    const auto choose = [&](const QString& entry, const char* setting) {
        const QPointer<QWidget> old = &m_studio->window();
        command(entry);
        waitFor([&] { return old.isNull(); });
        return views::Preferences().value(setting).toString();
    };
    EXPECT_EQ(choose(u"English"_s, "language"), u"en"_s);
    EXPECT_EQ(choose(u"As the desktop"_s, "theme"), u"auto"_s);
    EXPECT_EQ(choose(u"System language"_s, "language"), u"auto"_s);
}

} // namespace pb::test
