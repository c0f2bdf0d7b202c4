// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/device_control.h"
#include "board/operations/download.h"
#include "board/operations/gateway_settings.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/reports/questions.h"
#include "tests/support/checks.h"

/// Gateways that take less than the built-in profile assumes.
namespace pb::test {
namespace {

board::Profile profileSaying(const char* elements) {
    return board::parseProfile(QByteArray("<pbstudio-profile version=\"1\">") + elements + "</pbstudio-profile>",
                               u"p"_s);
}

board::ConfigurationPtr demoWithoutLastSlaves(const board::Profile& profile) {
    project::Project project = simulator::demoProject();
    std::erase_if(project.slaves, [](const project::Slave& slave) { return slave.address > 3; });
    return board::configure(project, profile);
}

bool simulatedMasterOperates(Rig& rig) {
    return rig.server.with(
        [](simulator::BoardModel& model) { return model.master().mode() == simulator::Master::Operate; });
}

} // namespace

TEST(NarrowGateway, ReservedWordsAreSkippedWithOrWithoutAProfile) {
    for (const board::Profile& profile : {board::builtInProfile(), profileSaying("<window skip-reserved=\"on\"/>")}) {
        TestTime time;
        Rig rig(time, {.refusesReserved = true}, profile);
        rig.commission();
        const board::Status status = readStatus(rig.board);
        EXPECT_EQ(status.master.mark, rig.configuration->mark);
        EXPECT_EQ(status.master.registers.tsa, 1);
        EXPECT_EQ(rig.board.readLimit(), 125);
    }
}

TEST(NarrowGateway, ARefusedTestRegisterCostsOnlyTheMark) {
    TestTime time;
    Rig rig(time, {.refusesHostTest = true});
    for (int round = 0; round < 2; ++round) {
        EXPECT_TRUE(says(download(rig.board, *rig.configuration), "not verified"));
        EXPECT_FALSE(rig.await(allRunning)->layoutVerified);
    }
    setMode(rig.board, board::Mode::Offline);
    EXPECT_EQ(errorOf([&] { runSelfTest(rig.board); }), QString());
}

TEST(NarrowGateway, ASmallImageIsGrownWithoutOldOutputsReachingASlave) {
    TestTime time;
    Rig rig(time, {.copyDelayMs = 20}, profileSaying("<image mapped=\"configured\"/>"));
    download(rig.board, *demoWithoutLastSlaves(rig.board.profile()));
    const int offset = rig.configuration->slaveAt(6)->outputOffset;
    rig.server.with([&](simulator::BoardModel& model) { model.memory().storeOutputs(offset, hex("FFFF")); });
    bool wasOn = false;
    rig.link.setTap([&](const transport::Exchange&) {
        time.sleep(10ms);
        wasOn = wasOn || toHex(rig.terminalOutputs(6)).contains(u'F');
    });
    rig.commission();
    EXPECT_FALSE(wasOn);
    EXPECT_TRUE(simulatedMasterOperates(rig));
    EXPECT_EQ(readSlaveData(rig.board, *rig.configuration, 6).outputs, hex("0000"));
}

TEST(NarrowGateway, AnImageThatIsNotKnownToGrowIsRefusedWhileThePlantRuns) {
    TestTime time;
    Rig rig(time, {.smallImage = true});
    const auto small = demoWithoutLastSlaves(rig.board.profile());
    download(rig.board, *small);
    download(rig.board, *small);
    const QString error = errorOf([&] { download(rig.board, *rig.configuration); });
    EXPECT_TRUE(says(error, "maps only"));
    EXPECT_TRUE(says(error, "gateway check"));
    EXPECT_TRUE(simulatedMasterOperates(rig));
}

TEST(NarrowGateway, ASlowPipeNeverStopsThePlantHoweverOftenItIsTried) {
    for (const int delayMs : {2500, 4500, 7000}) {
        TestTime time;
        Rig rig(time);
        rig.commission();
        rig.control(u"mood pipe-delay-ms %1"_s.arg(delayMs));
        for (int attempt = 0; attempt < 5; ++attempt) {
            board::Board newProcess(rig.link, board::builtInProfile());
            EXPECT_TRUE(refuses([&] { download(newProcess, *rig.configuration); }, "did not answer the pipe command"));
            ASSERT_TRUE(simulatedMasterOperates(rig)) << delayMs << " ms, attempt " << attempt;
        }
    }
}

TEST(NarrowGateway, Function6AndAnotherChecksumAreRefusedWithTheWayToTheCheck) {
    TestTime time;
    Rig rig(time, {}, profileSaying("<pipe check=\"crc32\"/>"));
    board::Board misled(rig.link, board::builtInProfile());
    EXPECT_TRUE(refuses([&] { download(misled, *rig.configuration); }, "gateway check"));
    rig.commission();
    EXPECT_TRUE(refuses([&] { download(misled, *rig.configuration); }, "gateway check"));
    rig.control(u"mood only-function-6 on"_s);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "gateway check"));
    EXPECT_TRUE(simulatedMasterOperates(rig));
}

TEST(NarrowGateway, AProfileServesFunction6AndInputsUnderFunction4) {
    TestTime time;
    Rig rig(time, {}, profileSaying("<window write-function=\"6\" inputs-by-function-4=\"on\"/>"));
    rig.commission();
    rig.control(u"input 7 0 01020304"_s);
    writeOutputs(rig.board, *rig.configuration, 6, {{0, 0x12}, {1, 0x34}});
    time.sleep(20ms);
    EXPECT_EQ(rig.terminalOutputs(6), hex("1234"));
    EXPECT_TRUE(
        toHex(readSlaveData(rig.board, *rig.configuration, 7).inputs.value_or(Bytes())).startsWith(u"01020304"));
    board::GatewaySettings settings = requireGatewaySettings(rig.board);
    settings.name = u"Line 2"_s;
    writeGatewaySettings(rig.board, settings);
    EXPECT_EQ(requireGatewaySettings(rig.board).name, u"Line 2"_s);
    EXPECT_TRUE(says(outputWarning(6, rig.board.profile()), "one register at a time"));
}

TEST(NarrowGateway, UnreadableOutputsAreNeitherShownNorCleared) {
    TestTime time;
    Rig rig(time, {}, profileSaying("<image outputs-readable=\"off\"/>"));
    rig.commission();
    const board::Configuration& configuration = *rig.configuration;
    EXPECT_TRUE(
        says(writeOutputs(rig.board, configuration, 6, {{0, 0x12}, {1, 0x34}}).message, "cannot read them back"));
    EXPECT_TRUE(refuses([&] { writeOutputs(rig.board, configuration, 6, {{0, 0xFF}}); }, "would clear"));
    EXPECT_TRUE(refuses([&] { writeOutputs(rig.board, configuration, 6, {{0, 1, 1}, {1, 0}}); }, "would clear"));
    EXPECT_TRUE(refuses([&] { readOutputArea(rig.board, {0, 1}); }, "does not show the outputs"));
    EXPECT_TRUE(refuses([&] { editOutputArea(rig.board, {{0, 1, 1}}); }, "does not show the outputs"));
    const board::SlaveData data = readSlaveData(rig.board, configuration, 6);
    EXPECT_FALSE(data.outputsRead);
    EXPECT_TRUE(data.outputs.empty());
    EXPECT_TRUE(
        rig.monitor.poll(rig.board, {.configuration = rig.configuration, .needs = {.outputs = {6}}})->outputs.empty());
    time.sleep(20ms);
    EXPECT_EQ(rig.terminalOutputs(6), hex("1234"));
}

TEST(NarrowGateway, WithUnreadableOutputsANewLayoutNeedsTheUsersConfirmation) {
    TestTime time;
    Rig rig(time, {}, profileSaying("<image outputs-readable=\"off\"/>"));
    rig.commission();
    const auto other = demoWithoutLastSlaves(rig.board.profile());
    EXPECT_THROW(download(rig.board, *other), board::ControllerAtWork);
    EXPECT_TRUE(simulatedMasterOperates(rig));
    download(rig.board, *other, {.withController = true});
    EXPECT_EQ(readStatus(rig.board).master.mark, other->mark);
}

TEST(NarrowGateway, OutputsThatReadAsZeroAreNamedAsACause) {
    TestTime time;
    Rig rig(time, {.outputsReadZero = true});
    rig.commission();
    EXPECT_TRUE(refuses(
        [&] {
            writeOutputs(rig.board, *rig.configuration, 6, {{0, 1}});
        },
        "reads all outputs as zero"));
}

TEST(Profile, LaterAttributesAreWrittenOnlyWhereTheyMatter) {
    EXPECT_FALSE(toXml(otherProfile()).contains("copy-delay-ms"));
    const board::Profile narrow = board::parseProfile(
        toXml(profileSaying("<window write-function=\"6\" copy-delay-ms=\"200\"/><image outputs-readable=\"off\"/>"
                            "<log><event id=\"1\" name=\"Power on\"/></log>")),
        u"p"_s);
    EXPECT_EQ(narrow.window.longestWrite(), 1);
    EXPECT_EQ(narrow.window.copyDelayMs, 200);
    EXPECT_FALSE(narrow.outputsReadable);
    EXPECT_EQ(narrow.eventNames.at(1), u"Power on"_s);
}

TEST(OpenPointsOfTheManual, AlarmsTwoLinesAndUnclearedControlsAreWarnedOf) {
    project::Project project = projectWith(
        deviceWith("DPV1_Slave=1\nDiagnostic_Alarm_supp=1\nUser_Prm_Data=0,0,0\nModule=\"M\" 0x10\nEndModule"));
    project.slaves[0].alarms = 0;
    EXPECT_FALSE(problemsOf(project).contains(u"bench"));
    project.slaves[0].alarms = project.slaves[0].device().alarmsSupported;
    EXPECT_TRUE(says(problemsOf(project), "no frame to acknowledge"));
    project.master.redundancy = project::Redundancy::DualLine;
    EXPECT_TRUE(says(problemsOf(project), "SLAVEG_CTRL"));
    EXPECT_FALSE(board::outputSwitchWarning(7, false).contains(u"does not clear"));
    EXPECT_TRUE(says(board::outputSwitchWarning(9, false), "Stations 8 to 15"));
}

} // namespace pb::test
