// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/diff.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(Pitfalls, SlotsCountFromOneWhereTheGsdImpliesIt) {
    const QByteArray body =
        "Modular_Station=1\nExtUserPrmData=1 \"[SlotNumber]\"\nUnsigned8 1 1-254\nEndExtUserPrmData\n"
        "Module=\"M\" 0x10\nExt_Module_Prm_Data_Len=1\nExt_User_Prm_Data_Ref(0)=1\nEndModule\n";
    const auto sent = [](const QByteArray& text) {
        const Bytes prm = board::configure(projectWith(deviceWith(text), {0, 0}))->slaves[0].setPrm;
        return Bytes(prm.end() - 2, prm.end());
    };
    EXPECT_EQ(sent(body), hex("01 02"));
    EXPECT_EQ(sent("Modul_Offset=0\n" + body), hex("00 01"));
    EXPECT_EQ(sent(QByteArray(body).replace("1-254", "0-31")), hex("00 01"));
}

TEST(Pitfalls, RawBytesOfAnotherLengthAreAnError) {
    project::Project project =
        projectWith(deviceWith("Modular_Station=1\nModule=\"M\" 0x10\nExt_Module_Prm_Data_Len=2\nEndModule"), {0, 0});
    setRawParameters(project.slaves[0], 0, hex("AA"));
    EXPECT_TRUE(says(problemsOf(project), "1 parameter byte is entered where the GSD has 2"));
    EXPECT_TRUE(hasErrors(board::configure(project)->problems));
}

TEST(Pitfalls, TheProjectRepeatsGsdWarningsThatBearOnBytes) {
    const QByteArray module = "Module=\"M\" 0x10\nEndModule\n";
    EXPECT_TRUE(says(problemsOf(projectWith(deviceWith(module + "X_Ext_User_Prm_Data_Const(0)=1"))), "cannot send"));
    EXPECT_TRUE(says(problemsOf(projectWith(deviceWith(module + "Modul=\"B\" 0x20\nEndModule"))), "ends no module"));
}

TEST(Pitfalls, AlarmsWithoutDpv1AreNotDroppedSilently) {
    project::Project project =
        projectWith(deviceWith("DPV1_Slave=1\nUpdate_Alarm_supp=1\nUser_Prm_Data=0,0,0\nModule=\"M\" 0x10\nEndModule"));
    project.slaves[0].alarms = 1;
    EXPECT_FALSE(problemsOf(project).contains(u"Alarms need DP-V1"));
    project.slaves[0].dpv1 = false;
    EXPECT_TRUE(says(problemsOf(project), "Alarms need DP-V1"));
}

TEST(Pitfalls, AmbiguousNamesAndValuesAreRefused) {
    const auto file =
        deviceWith("PrmText=1\nText(0)=\"1\"\nText(1)=\"2\"\nEndPrmText\nExtUserPrmData=1 \"Gain\"\nUnsigned8 0 0-1\n"
                   "Prm_Text_Ref=1\nEndExtUserPrmData\nExt_User_Prm_Data_Ref(0)=1\nModule=\"M\" "
                   "0x10\nEndModule\nModule=\"M\" 0x20\nEndModule");
    EXPECT_TRUE(refuses([&] { findModule(file->device, u"M"_s); }, "#1 (10) and #2 (20)"));
    const gsd::Parameter gain = findParameter(file->device, file->device.prm, u"Gain"_s);
    EXPECT_TRUE(refuses([&] { gain.parse(u"1"_s); }, "both a text and a number"));
    EXPECT_EQ(std::pair(gain.parse(u"2"_s), gain.parse(u"0x0"_s)), std::pair(1LL, 0LL));
}

TEST(Pitfalls, ChangesInsideAMovedModuleAndLostSignalsAreTold) {
    project::Project moved = simulator::demoProject();
    moveModule(moved.slaves[0], 2, 0);
    moved.slaves[0].slots[0].signals[0].scale = 10;
    const QString told = describeDifferences(simulator::demoProject(), moved).join(u'\n');
    EXPECT_TRUE(says(told, "\"4 AI\" moves from slot 3 to slot 1"));
    EXPECT_TRUE(says(told, "Tank level: Scale changes"));
    EXPECT_TRUE(says(replaceModule(moved.slaves[0], 0, findModule(moved.slaves[0].device(), u"8 DO"_s)).join(u' '),
                     "\"Tank level\" no longer fits"));
}

TEST(Pitfalls, ASlaveIntervalThatTheBoardCannotKeepIsAWarningWithARemedy) {
    project::Project project = projectWith(deviceWith("Min_Slave_Intervall=100\nModule=\"M\" 0x10\nEndModule"));
    // 380 + 300 + 11 bit times: 0.46 ms at 1.5 Mbit/s, 7.4 ms at 93.75 kbit/s and 15.2 ms at 45.45 kbit/s.
    EXPECT_NEAR(board::configure(project)->bus.cycleMs, 0.5, 0.05);
    EXPECT_FALSE(hasErrors(board::configure(project)->problems));
    EXPECT_TRUE(says(problemsOf(project), "needs 10 ms between two polls"));
    EXPECT_TRUE(says(problemsOf(project), "Lower the baud rate to 45.45"));
    project.master.rate = gsd::Rate::K45_45;
    EXPECT_TRUE(board::configure(project)->problems.empty());
}

} // namespace pb::test
