// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/device_control.h"
#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/reports/explanation.h"
#include "board/reports/questions.h"
#include "simulator/control.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

using board::Mode;

TEST(Safety, AProjectWithOtherModulesOfTheSameSizeWritesNothing) {
    Rig rig;
    rig.commission();
    project::Project reordered = rig.configuration->project;
    moveModule(reordered.slaves[0], 3, 0);
    const auto other = board::configure(reordered, rig.board.profile());
    ASSERT_TRUE(other->registers == rig.configuration->registers);
    EXPECT_TRUE(refuses([&] { writeOutputs(rig.board, *other, 3, {{0, 0xFF}}); }, "modules or parameters differ"));
    setMode(rig.board, Mode::Offline);
    runSelfTest(rig.board);
    EXPECT_TRUE(refuses([&] { readSlaveData(rig.board, *other, 3); }, "modules or parameters differ"));
    EXPECT_TRUE(says(writeOutputs(rig.board, *rig.configuration, 3, {{0, 0xFF}}).message, "stored on the board"));
}

TEST(Safety, ABrokenDownloadNeverPassesForTheNewProject) {
    project::Project smaller = simulator::demoProject();
    removeModule(smaller.slaves[0], 3);
    const auto next = board::configure(smaller, quickProfile());
    int refusals = 0;
    for (int position = 0; position < 60; ++position) {
        Rig rig;
        rig.commission();
        const qint64 before = rig.statistics().commands[1];
        {
            const FaultProxy proxy(rig.server, faultAt(position, Fault::CutBefore));
            transport::TcpLink link(proxy.settings());
            board::Board client(link, quickProfile());
            errorOf([&] { download(client, *next); });
        }
        if (rig.statistics().commands[1] > before)
            continue; // The board has taken the start frame, and dropped the old slaves.
        EXPECT_TRUE(refuses([&] { writeOutputs(rig.board, *next, 4, {{0, 0xFF}}); }, "does not run this project"));
        refusals += errorOf([&] { setMode(rig.board, Mode::Operate); }).contains(u"did not finish") ? 1 : 0;
    }
    EXPECT_GT(refusals, 0);
}

TEST(Safety, ClearNeverStartsAStoppedPlant) {
    project::Project project = simulator::demoProject();
    project.master.autoStop = true;
    Rig rig(project);
    rig.commission();
    setMode(rig.board, Mode::Stop);
    EXPECT_TRUE(refuses([&] { setMode(rig.board, Mode::Clear); }, "straight to Operate"));
    EXPECT_EQ(readStatus(rig.board).master.mode, Mode::Stop);
}

TEST(Safety, AStopNamesSlavesWithoutAWatchdog) {
    project::Project project = simulator::demoProject();
    project.slaves[3].watchdog = false;
    EXPECT_TRUE(says(modeWarning(Mode::Stop, board::configure(project).get()), "STAY ON: 6."));
}

TEST(Safety, ADiagnosisTurnsOldWithTheLinkAndEndsWithAPowerCycle) {
    Rig rig;
    rig.commission();
    rig.control(u"fault 3 3 1 6"_s);
    const auto faulty = rig.await([](const board::Snapshot& s) { return s.diagnoses.contains(3); });
    EXPECT_EQ(explainStation(*faulty, 3, {}).word, u"Data exchange, with a fault"_s);
    EXPECT_EQ(explainStation(*board::Monitor(faulty).poll(rig.board, {rig.configuration}), 3, {}).word,
              u"Old diagnosis"_s);
    rig.monitor.noteLinkLoss({}, Job().epochMs());
    rig.server.with([](simulator::BoardModel& model) {
        control(model, u"repair 3"_s);
        model.cyclePower();
    });
    board::SnapshotPtr after;
    ASSERT_TRUE(eventually(
        [&] { return errorOf([&] { after = rig.monitor.poll(rig.board, {rig.configuration}); }).isEmpty(); }));
    EXPECT_FALSE(after->diagnoses.contains(3));
    EXPECT_EQ(std::ranges::count(after->events, u"The board has restarted"_s, &board::Event::text), 1);
}

} // namespace pb::test
