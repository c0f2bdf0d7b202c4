// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/counters.h"
#include "board/operations/device_control.h"
#include "board/operations/dpv1.h"
#include "board/operations/inventory.h"
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "board/operations/probe.h"
#include "board/operations/process_image.h"
#include "board/operations/register_browser.h"
#include "board/operations/set_address.h"
#include "board/operations/system_log.h"
#include "board/reports/bus_report.h"
#include "board/reports/questions.h"
#include "board/reports/status_report.h"
#include "tests/support/checks.h"

namespace pb::test {

using board::Mode;

enum class Setting { BuiltInProfile, OtherProfile, Unkind };

/// The demo plant in data exchange: under each of two profiles, and in the simulator's unkind mood.
class Online : public testing::TestWithParam<Setting>, protected Rig {
protected:
    Online()
        : Rig(simulator::demoProject(), GetParam() == Setting::OtherProfile ? otherProfile() : quickProfile(),
              simulator::demoPlant(), {}, isUnkind() ? simulator::Mood::unkind() : simulator::Mood()) {
        commission();
    }

    static bool isUnkind() { return GetParam() == Setting::Unkind; }

    /// In the unkind mood, a PLC writes the pump's first word.
    static Bytes behindThePlcsWord(const Bytes& outputs) { return {outputs.begin() + 2, outputs.end()}; }

    void TearDown() override { EXPECT_EQ(statistics().violations, 0); }

    bool outputsBecome(int address, const char* bytes) {
        return eventually([&] { return terminalOutputs(address) == hex(bytes); });
    }

    void awaitEvent(int address, bool came, const char* text) {
        await([&](const board::Snapshot& s) {
            return std::ranges::any_of(s.events, [&](const board::Event& e) {
                return e.address == address && e.came == came && says(e.text, text);
            });
        });
    }
};

INSTANTIATE_TEST_SUITE_P(Settings, Online,
                         testing::Values(Setting::BuiltInProfile, Setting::OtherProfile, Setting::Unkind));

TEST_P(Online, WritingTouchesOnlyTheEditedBits) {
    writeOutputs(board, *configuration, 3, project::editsFor(0, hex("0F 11 22 33 44")));
    writeOutputs(board, *configuration, 4, project::editsFor(2, hex("AA")));
    writeOutputs(board, *configuration, 3, {{4, 0x55}, {0, 0x80, 0x81}});
    EXPECT_TRUE(outputsBecome(3, "8E 11 22 33 55"));
    EXPECT_EQ(behindThePlcsWord(readSlaveData(board, *configuration, 4).outputs), hex("AA00 0000 0000 0000 0000"));
    EXPECT_TRUE(refuses([&] { writeOutputs(board, *configuration, 3, {{5, 1}}); }, "no byte 5"));
    setSlaveOutputs(board, 3, false);
    EXPECT_TRUE(outputsBecome(3, "00 00 00 00 00"));
    setSlaveOutputs(board, 3, true);
    EXPECT_TRUE(outputsBecome(3, "8E 11 22 33 55"));
}

TEST_P(Online, InputsArriveInOrderAndAreWithheldWhenNotLive) {
    control(u"input 7 0 01020304"_s);
    await([](const board::Snapshot& s) {
        return std::ranges::equal(s.data(7, project::Direction::Input).value_or(ByteView()), hex("01020304"));
    });
    control(u"unplug 7"_s);
    awaitEvent(7, true, "does not answer");
    const auto snapshot = await([](const board::Snapshot& s) { return s.stations[7].dropouts.value == 1; });
    EXPECT_FALSE(snapshot->data(7, project::Direction::Input) || readSlaveData(board, *configuration, 7).inputs);
    EXPECT_EQ(askSlaveCounters(board, 7).dropouts.value, 1);
    clearSlaveCounters(board);
    EXPECT_EQ(readStatus(board).stations[7].dropouts.value, 0);
    control(u"plug 7"_s);
    awaitEvent(7, false, "does not answer");
}

TEST_P(Online, AnotherProjectsLayoutIsNotApplied) {
    project::Project other = configuration->project;
    removeModule(other.slaves[0], 1);
    const auto changed = configure(other, board.profile());
    EXPECT_TRUE(refuses([&] { writeOutputs(board, *changed, 4, {{0, 1}}); }, "does not run this project"));
    EXPECT_FALSE(monitor.poll(board, {changed})->data(3, project::Direction::Input));
}

TEST_P(Online, FaultsComeAndGoInTheGsdsWords) {
    control(u"fault 3 3 1 16"_s);
    awaitEvent(3, true, "Sensor supply missing: Tank temperature (slot 3, channel 1)");
    control(u"repair 3"_s);
    awaitEvent(3, false, "Sensor supply missing");
    control(u"diagnosis 4 1"_s);
    awaitEvent(4, true, "Motor too hot");
    control(u"swap 3 2 16 DI"_s);
    awaitEvent(3, true, "Configuration fault");
    control(u"noise 6 10"_s);
    await([](const board::Snapshot& s) {
        return judgeStation(s, 6) == board::Verdict::Retries && s.master.receiveErrors.value > 0;
    });
}

TEST_P(Online, SyncHoldsOutputsUntilTheNextCommand) {
    controlGroup(board, 1, board::GroupCommand::Sync);
    writeOutputs(board, *configuration, 6, project::editsFor(0, hex("1234")));
    writeOutputs(board, *configuration, 4, project::editsFor(2, hex("01")));
    EXPECT_TRUE(eventually([&] { return behindThePlcsWord(terminalOutputs(4)) == hex("0100 0000 0000 0000 0000"); }));
    EXPECT_EQ(terminalOutputs(6), hex("0000"));
    controlGroup(board, 1, board::GroupCommand::Unsync);
    EXPECT_TRUE(outputsBecome(6, "1234"));
    controlGroup(board, 2, board::GroupCommand::Freeze);
    EXPECT_TRUE(refuses([&] { controlGroup(board, 2, board::GroupCommand::Sync); }, "not a sync group"));
    setMode(board, Mode::Stop);
    EXPECT_TRUE(refuses([&] { controlGroup(board, 1, board::GroupCommand::Sync); }, "failed"));
}

TEST_P(Online, Dpv1WorksInBothClassesAndWordsItsRefusals) {
    using enum board::Dpv1Operation;
    for (const int dpv1Class : {1, 2}) {
        const Bytes data(240, uint8_t(dpv1Class));
        EXPECT_TRUE(transferDpv1(board, {4, 1, 7, dpv1Class, 240, Write, data}).ok());
        EXPECT_EQ(transferDpv1(board, {4, 1, 7, dpv1Class}).data, data);
        EXPECT_EQ(transferDpv1(board, {4, 1, 7, dpv1Class, 3}).data.size(), 3U);
        EXPECT_EQ(transferDpv1(board, {4, 1, 8, dpv1Class, 240, WriteThenRead, hex("010203")}).data, hex("010203"));
    }
    EXPECT_TRUE(says(transferDpv1(board, {4, 1, 99}).text(), "invalid index (error bytes 80 B0 00)"));
    EXPECT_TRUE(says(transferDpv1(board, {4, 9, 1}).text(), "invalid slot"));
    EXPECT_TRUE(says(transferDpv1(board, {20, 1, 1}).text(), "data exchange"));
    EXPECT_TRUE(refuses([&] { transferDpv1(board, {4, 1, 1, 1, 240, Write, Bytes(241)}); }, "240"));
    const board::Identification id = readIdentification(board, 4);
    EXPECT_EQ(std::pair(id.orderId, id.softwareRevision), std::pair(u"EX-VFD-200"_s, u"V1.0.0"_s));
    setMode(board, Mode::Stop);
    EXPECT_EQ(transferDpv1(board, {4, 1, 7}).result, 6);
}

TEST_P(Online, AnAddressChangeIsRefusedWithItsReason) {
    const auto change = [&](const board::AddressChange& request) {
        return errorOf([&] { setSlaveAddress(board, request); });
    };
    EXPECT_TRUE(says(change({126, 4, 0xEA06}), "occupied"));
    EXPECT_TRUE(says(change({126, 1, 0xEA06}), "master's"));
    EXPECT_TRUE(says(change({5, 20, 0xEA03}), "in data exchange"));
    EXPECT_TRUE(says(change({125, 20, 0xEA06}), "No station answers"));
    if (isUnkind()) {
        control(u"mood plc-pipes off"_s); // The frame is never repeated, so a PLC's in between would leave its outcome
                                          // open.
        EXPECT_TRUE(says(change({126, 20, 0xEA06}), "self-test"));
        control(u"mood frame8-self-test off"_s);
    }
    EXPECT_TRUE(says(change({126, 20, 0xEA07}), "ident number"));
    EXPECT_TRUE(refuses(
        [&] {
            requireAddressSupport(board::AddressChange{6, 20, 0xEA04}, &configuration->project, {});
        },
        "Set_Slave_Add_supp"));
    EXPECT_FALSE(board::AddressChange().lock);
    EXPECT_TRUE(says(addressChangeWarning(board::AddressChange{.lock = true}, board.profile()), "permanent"));
    EXPECT_EQ(change({126, 20, 0xEA06, true}), QString());
    EXPECT_TRUE(readStatus(board).stations[20].online);
    EXPECT_TRUE(says(change({20, 21, 0xEA06}), "locked"));
}

TEST_P(Online, ClockLogSelfTestAndRestart) {
    setClock(board, QDateTime(QDate(2040, 2, 29), QTime(10, 20, 0)));
    EXPECT_TRUE(says(readStatus(board).device.clock.iso(), "2040-02-29T10:2"));
    EXPECT_TRUE(refuses([&] { runSelfTest(board); }, "Offline first"));
    setMode(board, Mode::Offline);
    runSelfTest(board);
    EXPECT_EQ(board.readWord(board::Address(0x2800)), 0);
    EXPECT_EQ(restart(board), board::Firmware::Working);
    EXPECT_EQ(await(allRunning)->device.restarts.value, 1);
    const auto critical = filterLog(readLog(board), {.criticalOnly = true});
    ASSERT_EQ(critical.size(), 3U); // Power on, configured, reset.
    EXPECT_EQ(filterLog(critical, {.since = u"2040-02-29"_s, .until = u"2040-02-29"_s}).size(), 1U);
}

TEST_P(Online, GatewaySettingsAreCheckedAndKept) {
    board::GatewaySettings settings = requireGatewaySettings(board);
    settings.name = u"一号线"_s;
    settings.portMode = board::GatewaySettings::PortMode::Independent;
    setField(fieldsOf(settings), u"ip1"_s, u"10.0.0.1"_s);
    setField(fieldsOf(settings), u"ip2"_s, u"10.0.0.2"_s);
    EXPECT_TRUE(refuses([&] { writeGatewaySettings(board, settings); }, "different subnets"));
    setField(fieldsOf(settings), u"ip2"_s, u"10.0.1.2"_s);
    writeGatewaySettings(board, settings);
    restart(board);
    EXPECT_TRUE(readGatewaySettings(board) == settings);
}

TEST_P(Online, LookingWritesAndClearsNothing) {
    server.with([](simulator::BoardModel& model) { model.memory().store(simulator::SlaveGStat, Words{1, 2}); });
    control(u"fault 3 1 0 6"_s);
    const qint64 writes = statistics().writes;
    link.setReadOnly(true);
    await([](const board::Snapshot& s) { return s.diagnoses.contains(3); });
    EXPECT_EQ(std::ranges::count(probe(board).rows, Tone::Bad, &Row::tone), isUnkind() ? 1 : 0)
        << "only for the read limit";
    EXPECT_EQ(readRegisters(board, u"firm_id"_s).at(0).value, 0x384D);
    EXPECT_EQ(readRegisters(board, {}).size(), board::registerMap().size());
    EXPECT_EQ(statistics().writes, writes);
    EXPECT_EQ(board.read(board::reg::groupState, 2), (Words{1, 2}));
}

TEST(Master, AutoStopWinsOverAutoRun) {
    project::Project project = simulator::demoProject();
    project.master.autoStop = true;
    Rig rig(project);
    rig.commission();
    const auto awaitMode = [&](Mode mode) {
        rig.await([=](const board::Snapshot& s) { return s.master.mode == mode; });
    };
    awaitMode(Mode::Operate);
    writeOutputs(rig.board, *rig.configuration, 6, {{0, 0xFF}});
    rig.control(u"unplug 5"_s);
    awaitMode(Mode::Clear);
    EXPECT_TRUE(eventually([&] { return rig.terminalOutputs(6) == hex("0000"); }));
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Operate); }, "AUTO STOP"));
    rig.control(u"plug 5"_s);
    awaitMode(Mode::Operate);
}

TEST(Master, WithoutAutoRunItWaitsAndARedundantOneChangesRoles) {
    project::Project project = simulator::demoProject();
    project.master = {.autoRun = false, .startFromLocal = false, .redundancy = project::Redundancy::BusMonitoring};
    const QTemporaryDir state;
    {
        Rig rig(project, quickProfile(), {}, state.path());
        EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Operate); }, "Download a project first"));
        rig.commission();
        EXPECT_EQ(readStatus(rig.board).master.mode, Mode::Clear);
        for (const Mode mode : {Mode::Operate, Mode::Clear, Mode::Stop, Mode::Offline}) {
            setMode(rig.board, mode);
            EXPECT_EQ(readStatus(rig.board).master.mode, mode);
        }
        controlRedundancy(rig.board, board::RedundancyCommand::Backup);
        EXPECT_EQ(readStatus(rig.board).master.redundancy, board::RedundancyState::Backup);
    }
    Rig again(project, quickProfile(), {}, state.path());
    EXPECT_EQ(readStatus(again.board).master.local, board::LocalConfiguration::Waiting);
    startLocalConfiguration(again.board);
    EXPECT_TRUE(again.await(allRunning)->mismatch.isEmpty());
}

TEST(Polling, AFullBusTakes41RequestsAndGivesWay) {
    Rig rig(fullBus());
    rig.commission();
    int requests = 0;
    rig.link.setTap([&](const transport::Exchange& exchange) {
        // Only a poll that follows a slow one asks for a sign of life, so that depends on the machine.
        const board::Address start = addressOf(rig.board.profile(), exchange.function, exchange.address);
        const bool asksForLife = start == board::reg::clock || start == board::reg::slaveAccesses;
        requests += asksForLife ? 0 : 1;
    });
    EXPECT_TRUE(rig.monitor.poll(rig.board, {rig.configuration})->data(34, project::Direction::Input));
    rig.link.setTap({});
    EXPECT_EQ(requests, 42);
    EXPECT_EQ(rig.monitor.poll(rig.board, {.configuration = rig.configuration, .giveWay = [] { return true; }}),
              nullptr);
}

TEST(Report, HoldsEveryStationAndKeepsNamesAsText) {
    project::Project project = simulator::demoProject();
    project.slaves[0].name = u"<script>x</script>"_s;
    project.slaves[1].name = u"=cmd()"_s;
    Rig rig(project);
    rig.commission();
    rig.control(u"fault 3 1 0 6"_s);
    const auto report =
        gatherReport(rig.board, rig.await([](const board::Snapshot& s) { return s.diagnoses.contains(3); }),
                     std::make_shared<gsd::Catalog>());
    const QTemporaryDir folder;
    for (const auto& [name, part] :
         {std::pair{u"r.html"_s, "&lt;script&gt;"}, {u"r.csv"_s, ",'=cmd(),"}, {u"r.JSON"_s, "\"simulated\": true"}}) {
        report.save(folder.filePath(name));
        const QString text = QString::fromUtf8(readFile(folder.filePath(name), mebibyte));
        for (const char* expected : {part, "Wire break", "EX-VFD-200", "Conveyor position"})
            EXPECT_TRUE(says(text, expected));
    }
    EXPECT_FALSE(report.html().contains(u"<script") || report.html().contains(u"src="));
}

} // namespace pb::test
