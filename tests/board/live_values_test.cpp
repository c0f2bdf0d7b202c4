// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/image_requests.h"
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/reports/status_report.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

using board::Verdict;
using project::Direction;

namespace {

bool hasEvent(const board::Snapshot& snapshot, const char* text, bool came) {
    return std::ranges::any_of(snapshot.events,
                               [&](const board::Event& e) { return e.came == came && says(e.text, text); });
}

/// A diagnosis of station 3 in the first pipe, stamped this long ago.
void plantDiagnosis(Rig& rig, qint64 ageSeconds, uint16_t diagStat, const Bytes& data) {
    Words frame{1, 0};
    append(
        frame,
        board::clockFrame(QDateTime::currentDateTime().addSecs(-ageSeconds), board::Profile::ClockSpan::Minute).data);
    append(frame, Words{diagStat, makeWord(data.size(), 3)});
    append(frame, board::packBytes(data));
    frame[1] = uint16_t(frame.size() - 2);
    rig.server.with([&](simulator::BoardModel& model) { model.memory().store(simulator::AsyncPipes, frame); });
}

} // namespace

TEST(LiveValues, AHungBoardIsNeverShownAsLive) {
    TestTime time;
    Rig rig(time);
    rig.commission();
    rig.control(u"hang on"_s);
    time.sleep(500ms); // The clock has moved since the last poll, which proves nothing now.
    const board::SnapshotPtr hung = rig.monitor.poll(rig.board, {rig.configuration});
    EXPECT_TRUE(hung->stalled && hasEvent(*hung, "stands still", true));
    EXPECT_EQ(judgeStation(*hung, 3), Verdict::Stalled);
    EXPECT_TRUE(statusJson(*hung, {}, true)[u"slaves"][0][u"inputs"].isNull());
    EXPECT_TRUE(board::Monitor().poll(rig.board, {})->stalled) << "also at the first look";
    EXPECT_FALSE(readSlaveData(rig.board, *rig.configuration, 3).inputs);
    EXPECT_TRUE(refuses([&] { writeOutputs(rig.board, *rig.configuration, 3, {{0, 1}}); }, "No output was changed"));
    rig.control(u"hang off"_s);
    EXPECT_TRUE(hasEvent(*rig.await([](const board::Snapshot& s) { return !s.stalled; }), "stands still", false));
}

TEST(LiveValues, WatchingWritesNothingUnlessTheProfileAcknowledges) {
    for (const bool acknowledges : {false, true}) {
        board::Profile profile = quickProfile();
        profile.acknowledgeDiagnoses = acknowledges;
        Rig rig(simulator::demoProject(), profile);
        rig.commission();
        const qint64 writes = rig.statistics().writes;
        rig.control(u"fault 3 1 0 6"_s);
        rig.await([](const board::Snapshot& s) { return judgeStation(s, 3) == Verdict::Diagnosis; });
        EXPECT_FALSE(rig.monitor.poll(rig.board, {rig.configuration})->diagnoses.at(3).isOld);
        rig.control(u"repair 3"_s);
        rig.await([](const board::Snapshot& s) { return judgeStation(s, 3) == Verdict::Running; });
        EXPECT_EQ(rig.statistics().writes - writes, acknowledges ? 2 : 0);
    }
}

TEST(LiveValues, ADiagnosisShowsItsAgeAndTurnsOldWhenAnotherClientTakesIt) {
    Rig rig;
    rig.commission();
    const Bytes lineBreak = hex("08 0C 00 01 EA01 80 40 26");
    plantDiagnosis(rig, 49 * 86400 + 7200, 0x0220, lineBreak);
    const board::Explanation ancient = explainStation(*board::Monitor().poll(rig.board, {rig.configuration}), 3, {});
    EXPECT_TRUE(says(ancient.finding, "49 days ago"));
    EXPECT_EQ(ancient.word, u"Old diagnosis"_s);

    plantDiagnosis(rig, 0, 0x0220, lineBreak);
    const board::Explanation fresh = explainStation(*rig.monitor.poll(rig.board, {rig.configuration}), 3, {});
    EXPECT_TRUE(says(fresh.finding, " s ago"));
    EXPECT_EQ(fresh.word, u"Data exchange, with a fault"_s);
    rig.server.with([](simulator::BoardModel& model) { model.memory()[simulator::AsyncPipes] = 0; });
    EXPECT_EQ(explainStation(*rig.monitor.poll(rig.board, {rig.configuration}), 3, {}).word, u"Old diagnosis"_s);
}

TEST(LiveValues, EachBitOfDiagStatThatNamesACauseIsUsed) {
    Rig rig;
    rig.commission();
    rig.control(u"static 3 on"_s);
    board::Snapshot snapshot =
        *rig.await([](const board::Snapshot& s) { return judgeStation(s, 3) == Verdict::StaticDiagnosis; });
    snapshot.diagnoses[3].data = hex("00 0C 00 01 EA01"); // Nothing but the master's bits tells the cause.
    for (const auto& [bit, words] : {std::pair{0, "Max_Diag_Data_Len"},
                                     {1, "Another device type"},
                                     {2, "owned by"},
                                     {3, "owned by"},
                                     {4, "cannot supply valid data"},
                                     {5, "extended diagnosis"},
                                     {7, "refuses its parameters or"},
                                     {8, "not ready"}}) {
        snapshot.diagnoses[3].flags = board::DiagStat::fromWord(uint16_t(1 << bit));
        EXPECT_TRUE(says(explainStation(snapshot, 3, {}).finding, words)) << bit;
    }
}

TEST(LiveValues, ABackupMasterSaysSoInEveryVerdictAndWrite) {
    project::Project project = simulator::demoProject();
    project.master.redundancy = project::Redundancy::BusMonitoring;
    Rig rig(project);
    rig.commission();
    rig.control(u"unplug 7"_s);
    for (const auto& [command, words] : {std::pair{board::RedundancyCommand::Backup, "is the backup"},
                                         {board::RedundancyCommand::Fail, "error state"}}) {
        controlRedundancy(rig.board, command);
        const board::SnapshotPtr snapshot = rig.monitor.poll(rig.board, {rig.configuration});
        EXPECT_EQ(judgeStation(*snapshot, 3), Verdict::NotPrimary);
        const board::WriteResult write = writeOutputs(rig.board, *rig.configuration, 6, {{0, 1}});
        EXPECT_FALSE(write.reachesSlave);
        for (const QString& text :
             {explainStation(*snapshot, 3, {}).finding, explainStation(*snapshot, 7, {}).finding, write.message,
              setSlaveOutputs(rig.board, 6, true), controlGroup(rig.board, 1, board::GroupCommand::Unsync),
              setMode(rig.board, board::Mode::Operate)})
            EXPECT_TRUE(says(text, words));
    }
}

TEST(LiveValues, HiddenRegistersAreUnknownAndTheBusStillShows) {
    Rig rig(simulator::Mood{.forgetsRegisters = true});
    rig.commission();
    rig.control(u"unplug 7"_s);
    rig.control(u"swap 4 1 #1"_s);
    rig.cyclePower();
    const board::SnapshotPtr snapshot = rig.await([](const board::Snapshot& s) {
        return judgeStation(s, 4) == Verdict::ConfigurationFault && s.stations[3].isRunning();
    });
    EXPECT_EQ(judgeStation(*snapshot, 7), Verdict::Absent);
    EXPECT_EQ(judgeStation(*snapshot, 126), Verdict::NotConfigured);
    EXPECT_TRUE(statusJson(*snapshot, {})[u"master"][u"auto_run"].isNull());
    EXPECT_TRUE(says(caveatsOf(*snapshot).join(u' '), "configuration is not verified"));
    EXPECT_EQ(controlGroup(rig.board, 1, board::GroupCommand::Unsync), QString());
}

TEST(LiveValues, NoValueIsTornBetweenTwoRequests) {
    // 4 x 62 bytes put the next slave's first value across image byte 250.
    const auto device =
        deviceWith("Modular_Station=1\nModule=\"Pad\" 0x40,0x3D\nEndModule\nModule=\"Value\" 0xD1\nEndModule");
    project::Project project = projectWith(device, {0, 0});
    addSlave(project, project::makeSlave(device, 6, {0, 0}));
    addSlave(project, project::makeSlave(device, 7, {1, 0, 1, 1}));
    for (const int limit : {125, 64, 34}) {
        Rig rig(project, quickProfile(), {}, {}, {.readLimit = limit});
        rig.commission();
        const FaultProxy proxy(rig.server, [&](int number, const Bytes&) {
            rig.server.with([&](simulator::BoardModel& model) {
                for (const int offset : {0, 66, 70}) {
                    const Bytes value = hex(number % 2 == 0 ? "0000FFFF" : "00010000");
                    stationAt(model.plant(), 7)->forceInputs(offset, value);
                    model.memory().storeInputs(248 + offset, value);
                }
            });
            return Fault::None;
        });
        transport::TcpLink link(proxy.settings(20s));
        board::Board client(link, quickProfile());
        const board::SnapshotPtr snapshot = board::Monitor().poll(client, {rig.configuration});
        for (const int offset : {0, 66, 70}) {
            const QString value = toHex(snapshot->data(7, Direction::Input).value().subspan(offset, 4));
            EXPECT_TRUE(value == u"0000FFFF" || value == u"00010000") << value.toStdString() << " with " << limit;
        }
    }
}

TEST(LiveValues, ABlockLongerThanARequestIsCutBetweenItsSignals) {
    project::Project project = projectWith(deviceWith("Module=\"Long\" 0x40,0xFF\nEndModule"));
    putSignal(project.slaves[0], 0, -1, {.name = u"Count"_s, .byteOffset = 38, .type = project::SignalType::UInt32});
    const auto requests = cutIntoRequests(*board::configure(project), Direction::Input, {0, 128}, 20);
    ASSERT_EQ(requests.size(), 4U);
    EXPECT_EQ(requests[0].bytes, 36);
    EXPECT_EQ(requests[3].offset + requests[3].bytes, 128);
}

TEST(LiveValues, ARepairedDrivesStatusBlockIsNoFault) {
    Rig rig;
    rig.commission();
    rig.control(u"diagnosis 4 0"_s);
    const auto hasFault = [](const board::Snapshot& s) {
        return std::ranges::any_of(s.findings(4), &gsd::Finding::isFault);
    };
    rig.await(hasFault);
    rig.control(u"repair 4"_s);
    const board::SnapshotPtr repaired = rig.await(std::not_fn(hasFault));
    EXPECT_EQ(std::ranges::count(repaired->findings(4), gsd::Finding::Kind::Status, &gsd::Finding::kind), 1);
}

} // namespace pb::test
