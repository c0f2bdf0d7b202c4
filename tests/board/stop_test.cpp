// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

using board::Mode;

namespace {

bool writesOpCtrl(const Bytes& request) {
    return request[7] == 16 && makeWord(request[8], request[9]) == simulator::OpCtrl / 2;
}

project::Project manualDemo() {
    project::Project project = simulator::demoProject();
    project.master.autoRun = false;
    return project;
}

} // namespace

TEST(Stop, ClearIsRefusedBeforeAnyWriteWhereAutoRunWouldEndIt) {
    project::Project project = simulator::demoProject();
    for (const bool autoStop : {false, true}) {
        project.master.autoStop = autoStop;
        Rig rig(project);
        rig.commission();
        rig.control(u"unplug 5"_s);
        rig.await([](const board::Snapshot& s) { return !s.stations[5].isRunning(); });
        const qint64 writes = rig.statistics().writes;
        EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Clear); }, "Choose Stop"));
        EXPECT_EQ(rig.statistics().writes, writes);
    }
}

TEST(Stop, ChoosesStopWhereTheBoardHidesAutoRun) {
    Rig rig(manualDemo(), quickProfile(), {}, {}, {.forgetsRegisters = true});
    rig.commission();
    EXPECT_EQ(safestStop(readStatus(rig.board).master), Mode::Clear);
    rig.cyclePower();
    EXPECT_EQ(safestStop(readStatus(rig.board).master), Mode::Stop);
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Clear); }, "Choose Stop"));
}

TEST(Stop, IsSentAgainToABoardThatMissedIt) {
    Rig rig;
    rig.commission();
    rig.control(u"hang on"_s);
    int stops = 0;
    const FaultProxy proxy(rig.server, [&](int, const Bytes& request) {
        if (writesOpCtrl(request) && ++stops == 2)
            rig.control(u"hang off"_s);
        return Fault::None;
    });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, board::builtInProfile());
    setMode(client, Mode::Stop);
    EXPECT_EQ(readOpStat(rig.board).mode, Mode::Stop);
}

TEST(Stop, ARunThatFailsDoesNotStartThePlantLater) {
    project::Project project = simulator::demoProject();
    project.master.autoStop = true;
    Rig rig(project);
    rig.commission();
    setMode(rig.board, Mode::Stop);
    rig.control(u"unplug 5"_s);
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Operate); }, "stopped again"));
    EXPECT_EQ(readOpStat(rig.board).mode, Mode::Stop);
}

TEST(Stop, IsAmongTheFirstThreeRequests) {
    for (const Mode mode : {Mode::Clear, Mode::Stop, Mode::Offline}) {
        Rig rig(manualDemo());
        rig.commission();
        setMode(rig.board, Mode::Operate);
        std::atomic<int> position = -1;
        const FaultProxy proxy(rig.server, [&](int number, const Bytes& request) {
            position = writesOpCtrl(request) ? number : position.load();
            return Fault::None;
        });
        transport::TcpLink link(proxy.settings(20s));
        board::Board client(link, quickProfile());
        setMode(client, mode);
        EXPECT_TRUE(position >= 0 && position < 3) << position;
    }
}

TEST(Stop, SurvivesAFaultOnAnyOfItsFirstRequests) {
    for (const Fault fault : {Fault::Exception, Fault::CutBefore, Fault::CutAfter, Fault::Drop})
        for (int position = 0; position < 4; ++position) {
            Rig rig;
            rig.commission();
            const FaultProxy proxy(rig.server, faultAt(position, fault));
            transport::TcpLink link(proxy.settings(500ms));
            board::Board client(link, quickProfile());
            EXPECT_EQ(errorOf([&] { setMode(client, Mode::Stop); }), QString()) << int(fault) << " at " << position;
            EXPECT_EQ(readOpStat(rig.board).mode, Mode::Stop);
        }
}

TEST(Stop, ThatDoesNotHoldIsAFailure) {
    Rig rig;
    rig.commission();
    const FaultProxy proxy(rig.server, [&](int number, const Bytes&) {
        if (number == 3) // After the stop was seen once, a PLC starts the master again.
            rig.server.with([](simulator::BoardModel& model) { model.write(simulator::OpCtrl, Words{4}); });
        return Fault::None;
    });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, quickProfile());
    EXPECT_TRUE(refuses([&] { setMode(client, Mode::Stop); }, "did not hold"));
}

TEST(Master, EachReasonNotToRunGivesTheNextStep) {
    project::Project project = simulator::demoProject();
    project.master.startFromLocal = false;
    Rig rig(project, quickProfile(), {}, {}, {.forgetsRegisters = true});
    rig.commission();
    rig.control(u"hang on"_s);
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Stop); }, "processor stands still"));
    rig.cyclePower();
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Operate); }, "Start local configuration"));
    startLocalConfiguration(rig.board);
    EXPECT_EQ(readOpStat(rig.board).redundancy, board::RedundancyState::Primary);
    rig.control(u"offline on"_s);
    rig.await([](const board::Snapshot& s) { return s.master.mode == Mode::Offline; });
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Operate); }, "offline switch"));
}

} // namespace pb::test
