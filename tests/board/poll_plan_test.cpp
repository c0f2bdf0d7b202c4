// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/verdict.h"
#include "board/operations/master_state.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(PollPlan, OneSlaveOfAFullBusCostsLittleMoreThanFourRequests) {
    TestTime time;
    Rig rig(fullBus(), quickProfile(), {}, {}, {}, time);
    rig.commission();
    const board::PollOptions options{rig.configuration, {.inputs = {20}, .shownOutputs = {20}}};
    board::SnapshotPtr snapshot;
    constexpr int polls = 240;
    const qint64 before = rig.statistics().requests;
    for (int i = 0; i < polls; ++i) {
        const Clock::time_point started = time.now();
        snapshot = rig.monitor.poll(rig.board, options);
        time.sleep(started + 100ms - time.now());
    }
    EXPECT_LE(double(rig.statistics().requests - before) / polls, 4.5);
    EXPECT_TRUE(snapshot->data(20, project::Direction::Input));
    EXPECT_TRUE(snapshot->data(20, project::Direction::Output));
    EXPECT_FALSE(snapshot->data(21, project::Direction::Input));
}

TEST(PollPlan, AFrugalPollStillSeesEveryKindOfChange) {
    TestTime time;
    Rig rig(time);
    rig.commission();
    const board::PollOptions options{rig.configuration, {.inputs = {3}}};
    const auto sees = [&](const QString& command, const std::function<bool(const board::Snapshot&)>& condition) {
        rig.control(command);
        return rig.board.job().waitUntil(5s, [&] { return condition(*rig.monitor.poll(rig.board, options)); });
    };
    EXPECT_TRUE(
        sees(u"fault 3 1 0 6"_s, [](const auto& s) { return judgeStation(s, 3) == board::Verdict::Diagnosis; }));
    EXPECT_TRUE(sees(u"noise 5 30"_s, [](const auto& s) { return s.stations[5].retries.value > 0; }));
    EXPECT_TRUE(
        sees(u"swap 4 1 #1"_s, [](const auto& s) { return judgeStation(s, 4) == board::Verdict::ConfigurationFault; }));
    EXPECT_TRUE(sees(u"hang on"_s, [](const auto& s) { return s.stalled && !s.data(3, project::Direction::Input); }));
    EXPECT_TRUE(sees(u"hang off"_s, [](const auto& s) { return s.data(3, project::Direction::Input).has_value(); }));
    setMode(rig.board, board::Mode::Stop);
    EXPECT_FALSE(rig.monitor.poll(rig.board, options)->data(3, project::Direction::Input));
}

TEST(PollPlan, NeighboursShareARequestAndASlowGatewayRests) {
    EXPECT_EQ(inputSpans(*board::configure(simulator::demoProject()), {3, 7}, 125).size(), 1U);
    EXPECT_EQ(inputSpans(*board::configure(fullBus()), {3, 5}, 125).size(), 2U);
    board::Pacer pacer;
    EXPECT_EQ(pacer.pauseAfter(865ms, 50), 865ms);
    EXPECT_EQ(pacer.pauseAfter(60ms, 25), 180ms);
    EXPECT_EQ(pacer.pauseAfter(9s, 50), 1s);
    EXPECT_EQ(pacer.pauseAfter(3s, 50), 3s);
    EXPECT_EQ(pacer.pauseAfter(3s, 100), 0s);
}

} // namespace pb::test
