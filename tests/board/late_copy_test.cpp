// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/counters.h"
#include "board/operations/device_control.h"
#include "board/operations/download.h"
#include "board/operations/dpv1.h"
#include "board/operations/master_control.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/operations/set_address.h"
#include "board/protocol/pipe.h"
#include "firmware_update/upgrade.h"
#include "take_over/scan.h"
#include "tests/support/checks.h"
#include "tests/support/fewest_requests.h"

namespace pb::test {

/// The built-in profile, on a gateway whose reads are late by the parameter in milliseconds.
class LateCopy : public testing::TestWithParam<int> {
protected:
    TestTime time;
    Rig rig{time, {.keepsConfStat = true, .copyDelayMs = GetParam()}};
};

INSTANTIATE_TEST_SUITE_P(Delays, LateCopy, testing::Values(1, 7, 20, 60));

TEST_P(LateCopy, EveryDownloadDeliversEverySlaveAndShowsAsVerified) {
    constexpr int rounds = 8, framesOfFiveSlaves = 7;
    for (int round = 1; round <= rounds; ++round) {
        time.sleep(Milliseconds(round));
        download(rig.board, *rig.configuration);
        EXPECT_EQ(rig.statistics().commands[1], round * framesOfFiveSlaves);
        EXPECT_EQ(readStatus(rig.board).master.mark, rig.configuration->mark);
    }
}

TEST_P(LateCopy, ARefusalIsNotTakenForTheLastAcceptance) {
    rig.commission();
    rig.control(u"refuse on"_s);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "refused the configuration"));
}

TEST_P(LateCopy, TwoEqualFramesGetTheirOwnReplies) {
    board::Pipe pipe(rig.board);
    pipe.run(board::startFrame(), 0x0A);
    EXPECT_EQ(pipe.exchange(board::endFrame()), Words{0x0C});
    EXPECT_NE(pipe.exchange(board::endFrame()), Words{0x0C}); // Nothing is left to end.
}

TEST_P(LateCopy, WritesKeepTheirNeighboursAndBlameNobody) {
    rig.commission();
    for (int bit = 0; bit < 8; ++bit)
        writeOutputs(rig.board, *rig.configuration, 6, {{0, 0xFF, uint8_t(1 << bit)}});
    EXPECT_EQ(readSlaveData(rig.board, *rig.configuration, 6).outputs, hex("FF00"));
    // As after a write whose reply was lost.
    rig.board.writeWord(board::Address(0x1000), 0x0005);
    EXPECT_EQ(readOutputArea(rig.board, {0, 1}), hex("05"));
}

TEST_P(LateCopy, ARecordIsReadAfreshEachTime) {
    rig.commission();
    const auto started = time.now();
    for (const char* data : {"01", "02", "02"}) {
        EXPECT_TRUE(transferDpv1(rig.board, {4, 1, 7, 1, 240, board::Dpv1Operation::Write, hex(data)}).ok());
        EXPECT_EQ(transferDpv1(rig.board, {4, 1, 7}).data, hex(data));
        EXPECT_EQ(transferDpv1(rig.board, {4, 1, 7}).data, hex(data));
    }
    EXPECT_LT(time.now() - started, 4s) << "It waited for an answer that was its own.";
}

TEST_P(LateCopy, AGroupCommandGetsItsOwnResult) {
    rig.commission();
    controlGroup(rig.board, 1, board::GroupCommand::Freeze);
    controlGroup(rig.board, 1, board::GroupCommand::Unfreeze);
    rig.server.with([](simulator::BoardModel& model) { model.write(simulator::OpCtrl, Words{2}); });
    EXPECT_TRUE(refuses([&] { controlGroup(rig.board, 1, board::GroupCommand::Freeze); }, "group command failed"));
}

TEST_P(LateCopy, ModesAddressesCountersSelfTestAndScanWork) {
    rig.commission();
    setSlaveAddress(rig.board, {126, 20, 0xEA06});
    EXPECT_TRUE(readStatus(rig.board).stations[20].online);
    rig.server.with([](simulator::BoardModel& model) { model.memory()[simulator::SlaveRetry + 2 * 3] = 11; });
    EXPECT_EQ(askSlaveCounters(rig.board, 3).retries.value, 11);
    clearSlaveCounters(rig.board);
    EXPECT_EQ(readStatus(rig.board).stations[3].retries.value, 0);
    for (const board::Mode mode : {board::Mode::Stop, board::Mode::Operate, board::Mode::Offline}) {
        setMode(rig.board, mode);
        EXPECT_EQ(readOpStat(rig.board).mode, mode);
    }
    runSelfTest(rig.board);
    EXPECT_EQ(readStatus(rig.board).master.mark, rig.configuration->mark);
    setMode(rig.board, board::Mode::Stop);
    const take_over::Scan scan = take_over::identifyBus(rig.board, {});
    EXPECT_EQ(std::ranges::count_if(scan.stations, [](const auto& station) { return station.ident.has_value(); }), 6);
}

TEST_P(LateCopy, AFirmwareTransferLosesNoFragment) {
    const firmware::Package package{simulator::makeFirmwareImage(0x0205, 8192), {}, board::Version{2, 5}};
    upgrade(rig.board, package, {});
    EXPECT_EQ(rig.statistics().commands[7], 8192 / 256);
    EXPECT_EQ(readStatus(rig.board).device.workingVersion, (board::Version{2, 5}));
}

TEST(LateCopyBeyondTheProfile, ADownloadStillDeliversEverySlave) {
    TestTime time;
    Rig rig(time, {.copyDelayMs = 500});
    rig.commission();
    EXPECT_EQ(rig.statistics().commands[1], 7);
}

TEST(DownloadOfAFullBus, TakesLittleMoreThanTheFewestRequests) {
    TestTime time;
    Rig rig(fullBus(), board::builtInProfile(), {}, {}, {}, time);
    download(rig.board, *rig.configuration);
    EXPECT_LE(double(rig.statistics().requests), 1.2 * fewestDownloadRequests(*rig.configuration));
}

TEST(PollOfAFullBus, TakesAtMost43Requests) {
    TestTime time;
    Rig rig(fullBus(), board::builtInProfile(), {}, {}, {}, time);
    rig.commission();
    const qint64 before = rig.statistics().requests;
    rig.monitor.poll(rig.board, {rig.configuration});
    EXPECT_LE(rig.statistics().requests - before, 43);
}

TEST(UpgradeOf256KiB, TakesLittleMoreThanTheFewestRequests) {
    TestTime time;
    Rig rig(time);
    const firmware::Package package{simulator::makeFirmwareImage(0x0201, size_t(256) * 1024), {}, board::Version{2, 1}};
    upgrade(rig.board, package, {});
    EXPECT_LE(double(rig.statistics().requests), 1.2 * fewestRequests(fragmentFrames(package, rig.board.profile())));
}

TEST(PipeReply, AnotherClientsOfTheSameTypeIsNotTakenForOurs) {
    TestTime time;
    Rig rig(time);
    const std::vector<board::Frame> frames = rig.configuration->frames();
    board::Pipe pipe(rig.board);
    pipe.run(frames[0], 0x0A);
    // Between our look at the pipe and our write to the mailbox, another tool sends a slave of its own.
    rig.link.setTap([&, done = false](const transport::Exchange& exchange) mutable {
        if (isWrite(exchange.function) || done)
            return;
        done = true;
        rig.server.with([&](simulator::BoardModel& model) { model.runForeignCommand(1, frames[2].data); });
    });
    EXPECT_TRUE(refuses([&] { pipe.run(frames[1], 0x0B); }, "Another client"));
}

} // namespace pb::test
