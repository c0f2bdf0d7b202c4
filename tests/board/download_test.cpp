// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/protocol/pipe.h"
#include "board/reports/explanation.h"
#include "board/reports/questions.h"
#include "firmware_update/upgrade.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

TEST(Frames, AreTheSpecifiedOnesWordForWord) {
    const board::Profile& check = board::builtInProfile();
    project::Project project =
        projectWith(deviceWith("DPV1_Slave=1\nFail_Safe=1\nSync_Mode_supp=1\nFreeze_Mode_supp=1\nMax_Diag_Data_Len="
                               "16\nUser_Prm_Data=0,0,0,0xAA\nModule=\"M\" 0x11,0x21,0x93\nEndModule"));
    project.groups[0] = project::GroupMode::Sync;
    project.slaves[0].groups = 1;
    project.slaves[0].watchdogMs = 300;
    const auto frames = board::configure(project)->frames();
    ASSERT_EQ(frames.size(), 3U);
    EXPECT_EQ(encodeFrame(frames[0], check), hexWords("0001 0002 0000 0000 2580"));
    EXPECT_EQ(encodeFrame(frames[1], check),
              hexWords("0001 000D 0003 0B05 05B8 0B06 3412 C001 0000 00AA 1003 2111 0093 0602 0064 6ECC"));
    EXPECT_EQ(encodeFrame(frames[2], check), hexWords("0001 0002 FFFF FFFF B181"));
    Rig rig(project);
    board::Pipe pipe(rig.board);
    for (size_t i = 0; i < frames.size(); ++i) {
        pipe.exchange(frames[i]);
        EXPECT_EQ(rig.board.read(board::reg::generalPipe, 3), (Words{0x8001, 0x0001, uint16_t(0x0A + i)}));
    }
}

TEST(Frames, TheStm32CheckIsThatOfItsCrcUnit) {
    EXPECT_EQ(checkWords(Words{0x5678, 0x1234}, board::Profile::Check::Crc32), (Words{0x8A2B, 0xDF8A}));
}

TEST(Download, WritesTheManualsRegistersAndZeroesOldOutputs) {
    Rig rig;
    rig.board.writeWord(board::Address(0x2FFE), 0xFFFF);
    rig.commission();
    EXPECT_EQ(rig.board.read(board::reg::busParameters, 6), hexWords("017E 0007 0A01 012C 0025 0096"));
    EXPECT_EQ(rig.board.read(board::reg::autoMode, 3), hexWords("0006 0000 000A"));
    EXPECT_EQ(rig.board.read(board::reg::groupConfig, 2), hexWords("0103 00F8"));
    EXPECT_EQ(rig.board.readWord(board::Address(0x2FFE)), 0);
}

TEST(Download, CarriesAFrameLongerThanOneRequest) {
    for (const board::Profile& profile : {quickProfile(), otherProfile()}) {
        Rig rig(projectWith(deviceWith("User_Prm_Data_Len=237\nModule=\"M\" 0x10" + QByteArray(",0x00").repeated(243) +
                                       "\nEndModule")),
                profile);
        EXPECT_GT(rig.configuration->frames().at(1).data.size(), 246U);
        EXPECT_EQ(errorOf([&] { rig.commission(); }), QString());
    }
}

TEST(Download, NothingIsWrittenBlindOrReadOnlyOrWithErrors) {
    board::Profile swapped = quickProfile();
    swapped.window = {0, board::Profile::Addressing::Byte, true, board::Profile::ReadFunction::Input, 125, 123};
    Rig rig(simulator::demoProject(), swapped);
    board::Board misled(rig.link, quickProfile());
    EXPECT_TRUE(refuses([&] { download(misled, *rig.configuration); },
                        "addressing=\"byte\" swap-bytes=\"on\" read-function=\"4\""));
    EXPECT_TRUE(refuses([&] { misled.writeWord(board::reg::hostTest, 1); }, "not a DingShi master board"));
    EXPECT_TRUE(
        refuses([&] { download(rig.board, *board::configure(projectWith(exampleDevice(1)))); }, "has no module"));
    rig.link.setReadOnly(true);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "read-only"));
    EXPECT_TRUE(refuses([&] { rig.link.write(0x0D, Words{1}); }, "read-only"));
    rig.await([](const board::Snapshot&) { return true; });
    EXPECT_EQ(rig.statistics().writes, 0);
}

TEST(Download, IdentifiesAgainAfterReconnecting) {
    Rig rig;
    rig.board.writeWord(board::reg::hostTest, 1);
    rig.link.close();
    rig.server.with([](simulator::BoardModel& model) { model.memory()[simulator::FirmIdNum] = 0x1111; });
    EXPECT_TRUE(refuses([&] { rig.board.writeWord(board::reg::hostTest, 2); }, "stopped identifying itself"));
    EXPECT_EQ(rig.statistics().writes, 1);
}

TEST(Download, AWrongPlantDoesNotRunAndIsExplained) {
    using enum board::Verdict;
    const auto device = deviceWith("Modular_Station=1\nModule=\"Gap\" 0x00\nEndModule\nModule=\"In\" "
                                   "0x10\nEndModule\nModule=\"Out\" 0x20\nEndModule");
    const auto picky = gsd::makeDeviceFile({}, device->text + u"User_Prm_Data_Len=4\n"_s);
    project::Project project = projectWith(device, {1, 2});
    for (const int address : {6, 7, 8, 9, 10})
        addSlave(project, project::makeSlave(device, address, {1}));
    Rig rig(project, quickProfile(),
            simulator::plantOf(
                {.slaves = {project::makeSlave(device, 5, {0, 1, 2}), project::makeSlave(exampleDevice(4), 6),
                            project::makeSlave(picky, 8, {1}), project::makeSlave(device, 9, {1}),
                            project::makeSlave(device, 10, {1}), project::makeSlave(device, 126, {1})}}));
    rig.control(u"owner 9 2"_s);
    download(rig.board, *rig.configuration);
    const auto snapshot =
        rig.await([](const board::Snapshot& s) { return s.diagnoses.size() == 4 && s.stations[10].isRunning(); });
    const gsd::Catalog catalog = gsd::scanCatalog({{simulator::demoGsdFolder()}});
    for (const auto& [address, kind, words] :
         {std::tuple{5, ConfigurationFault, "other modules than those configured"},
          {6, WrongDevice, "expected ident 0x1234 (Probe), found 0xEA04 (VB-16 valve block)"},
          {7, Absent, "Nothing answers"},
          {8, ParameterFault, "refuses its parameters"},
          {9, OtherMaster, "master at address 2"},
          {126, NotConfigured, "not configured"}}) {
        const board::Explanation verdict = explainStation(*snapshot, address, catalog);
        EXPECT_EQ(judgeStation(*snapshot, address), kind) << address;
        EXPECT_TRUE(says(verdict.finding, words));
        EXPECT_FALSE(verdict.nextStep.isEmpty() || snapshot->stations[address].isRunning() ||
                     snapshot->data(address, project::Direction::Input));
    }
    setMode(rig.board, board::Mode::Stop);
    EXPECT_EQ(judgeStation(*rig.monitor.poll(rig.board, {rig.configuration}), 10), MasterStopped);
}

TEST(Pipe, ASilentBoardASecondClientAndImpossibleLengthsAreNamed) {
    const auto afterTrigger = [](const Words& found) {
        Rig rig;
        bool triggered = false;
        const FaultProxy proxy(rig.server, [&](int, const Bytes& request) {
            if (std::exchange(triggered, request[8] == 0x3F))
                rig.server.with(
                    [&](simulator::BoardModel& model) { model.memory().store(simulator::GeneralPipe, found); });
            return Fault::None;
        });
        transport::TcpLink link(proxy.settings(20s));
        board::Board client(link, quickProfile());
        return errorOf([&] { board::Pipe(client).run(board::startFrame(), 0x0A); });
    };
    EXPECT_EQ(afterTrigger({}), QString());
    EXPECT_TRUE(says(afterTrigger({0x0006, 4}), "Another client"));
    EXPECT_TRUE(says(afterTrigger({0x8004, 1, 0}), "Another client"));
    for (const uint16_t length : {0, 2, 255, 0xFFFF})
        EXPECT_TRUE(says(afterTrigger({0x8001, length}), "impossible length"));
    EXPECT_TRUE(says(afterTrigger({0x8001, 1, 0x0B}), "refused"));
    Rig rig;
    rig.server.with([](simulator::BoardModel& model) { model.answersPipe = false; });
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "did not answer the pipe command"));
}

TEST(Profile, BadOnesAreRefusedWithTheirLine) {
    const auto error = [](const char* body) {
        return errorOf([&] {
            board::parseProfile(QByteArray("<pbstudio-profile version=\"1\">\n") + body + "</pbstudio-profile>",
                                u"p"_s);
        });
    };
    EXPECT_EQ(error("<link unit=\"2\"/>"), QString());
    EXPECT_TRUE(says(error("<window max-read=\"200\"/>"), "p:2: max-read"));
    EXPECT_TRUE(says(error("<windw/>"), "p:2: <windw>"));
    EXPECT_TRUE(says(error("<image inputs=\"0x2000\"/>"), "overlap"));
}

TEST(Profile, WarningsAboutAGuessEndWhenItsElementIsConfirmed) {
    QByteArray text = "<pbstudio-profile version=\"1\">";
    for (const auto& entry : board::builtInProfile().confirmed)
        text += '<' + entry.first.toLatin1() + " confirmed=\"on\"/>";
    const board::Profile confirmed = board::parseProfile(text + "</pbstudio-profile>", u"p"_s);
    const auto warnings = [](const board::Profile& profile) {
        return QStringList{groupWarning(1, board::GroupCommand::Sync, profile, nullptr), dpv1Warning({}, profile),
                           gatewaySettingsWarning(profile),
                           allMessages(checkUpgrade(firmware::Package{Bytes(8)}, {}, profile))};
    };
    EXPECT_EQ(warnings(board::builtInProfile()).filter(u"assumption"_s).size(), 4);
    EXPECT_EQ(warnings(confirmed).filter(u"assumption"_s), QStringList());
    EXPECT_TRUE(says(gatewaySettingsWarning(confirmed), "SW1"));
}

TEST(Frames, EachCheckGivesWhatOtherImplementationsDo) {
    using enum board::Profile::Check;
    const Words text = board::packBytes(toBytes("12345678"));
    // From Python's binascii and zlib, and for the mirrored CRCs from a bitwise division in Python.
    for (const auto& [check, expected] : std::map<board::Profile::Check, Words>{{Arc, {0x3C9D}},
                                                                                {Kermit, {0x8B19}},
                                                                                {CcittFalse, {0xA12B}},
                                                                                {Xmodem, {0x9015}},
                                                                                {Zlib, {0xDAAF, 0x9AE0}},
                                                                                {Sum, {0xD4D0}},
                                                                                {Xor, {0x0800}}})
        EXPECT_EQ(checkWords(text, check), expected);
}

} // namespace pb::test
