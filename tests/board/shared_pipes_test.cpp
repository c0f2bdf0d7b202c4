// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/counters.h"
#include "board/operations/download.h"
#include "board/operations/dpv1.h"
#include "board/operations/inventory.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {
namespace {

/// A client whose pipe commands are followed at once by a PLC's, on the occasions that `when` chooses.
class Crowded {
public:
    Crowded(Rig& rig, uint16_t type, const Words& data, const std::function<bool(int command)>& when)
        : m_proxy(rig.server, [=, &rig, rung = false, count = 0](int, const Bytes& request) mutable {
              const bool ringsMailbox =
                  request[7] == 16 && makeWord(request[8], request[9]) == simulator::MasterMailbox / 2;
              if (std::exchange(rung, ringsMailbox) && when(count++))
                  rig.server.with([&](simulator::BoardModel& model) { model.runForeignCommand(type, data); });
              return Fault::None;
          }) {}

    board::Board& client() { return m_board; }

private:
    FaultProxy m_proxy;
    transport::TcpLink m_link{m_proxy.settings(20s)};
    board::Board m_board{m_link, quickProfile()};
};

int answersInThePipes(Rig& rig) {
    return int(std::ranges::count_if(readAsyncPipes(rig.board), &board::PipeContent::holdsAnswer));
}

} // namespace

TEST(SharedPipes, APlcsAnswerStaysWhileWeUseDpv1) {
    Rig rig;
    rig.commission();
    // Class 2, slave 4, slot 0, index 0: the same slave and class as the inventory's.
    rig.server.with([](simulator::BoardModel& model) { model.runForeignCommand(5, Words{4, 0x0006, 0, 8}); });
    const Words waiting = rig.board.read(board::reg::asyncPipes, 12);
    ASSERT_EQ(waiting[0], 2);
    EXPECT_EQ(readInventory(rig.board, rig.configuration.get()).at(1).orderId, u"EX-VFD-200"_s);
    EXPECT_EQ(rig.board.read(board::reg::asyncPipes, 12), waiting);
    EXPECT_EQ(answersInThePipes(rig), 1);
}

TEST(SharedPipes, AbandonedAnswersDoNotBlockDpv1ForEver) {
    Rig rig;
    rig.commission();
    for (int i = 0; i < 3; ++i)
        rig.server.with([](simulator::BoardModel& model) { model.runForeignCommand(4, Words{3, 0x0005, 0, 8}); });
    EXPECT_TRUE(transferDpv1(rig.board, {4, 0, 0}).ok());
    EXPECT_EQ(answersInThePipes(rig), 2);
}

TEST(SharedPipes, AnotherSlavesCountersAreNeverShownAsOurs) {
    Rig rig;
    rig.commission();
    rig.server.with([](simulator::BoardModel& model) {
        model.memory()[simulator::SlaveRetry + 2 * 3] = 11;
        model.memory()[simulator::SlaveRetry + 2 * 7] = 77;
    });
    EXPECT_EQ(
        askSlaveCounters(Crowded(rig, 3, {7}, [](int command) { return command == 0; }).client(), 3).retries.value, 11);
    EXPECT_TRUE(refuses([&] { askSlaveCounters(Crowded(rig, 3, {7}, [](int) { return true; }).client(), 3); },
                        "another client's"));
}

TEST(SharedPipes, ADownloadAndARecordGetThroughBesideAPlc) {
    Rig rig;
    download(Crowded(rig, 3, {7}, [](int command) { return command == 3; }).client(), *rig.configuration);
    rig.await(allRunning);
    Crowded crowded(rig, 3, {7}, [](int) { return true; });
    EXPECT_TRUE(transferDpv1(crowded.client(), {4, 1, 7, 1, 240, board::Dpv1Operation::Write, hex("01")}).ok());
    EXPECT_EQ(transferDpv1(crowded.client(), {4, 1, 7}).data, hex("01"));
    EXPECT_EQ(rig.server.with([](simulator::BoardModel& m) { return stationAt(m.plant(), 4)->recordWrites(); }), 1);
}

TEST(Dpv1, WaitsAsLongAsTheGsdSaysAndLeavesNoAnswerBehind) {
    Rig rig(projectWith(deviceWith("DPV1_Slave=1\nC1_Read_Write_supp=1\nC1_Response_Timeout=1000\nUser_Prm_Data=0,0,"
                                   "0\nModule=\"M\" 0x10\nEndModule")));
    rig.commission();
    rig.control(u"delay 5 700"_s); // The profile alone would wait 200 ms.
    EXPECT_TRUE(transferDpv1(rig.board, {5, 0, 0}).ok());
    EXPECT_EQ(answersInThePipes(rig), 0);
}

} // namespace pb::test
