// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/status.h"
#include "simulator/gateway.h"
#include "tests/support/checks.h"

namespace pb::test {
namespace {

/// A board without a plant, asked in Modbus PDUs on a clock that only the test moves.
struct BareGateway {
    explicit BareGateway(const simulator::Mood& mood) : model(board::builtInProfile(), {}, {}, mood, 1, time) {}

    Bytes ask(const char* request) { return answerAsGateway(model, 1, hex(request)); }

    void pass(Milliseconds span) {
        time.sleep(span);
        model.advance(time.now());
    }

    TestTime time;
    simulator::BoardModel model;
};

Bytes askRig(Rig& rig, const QString& request) {
    return rig.server.with([&](simulator::BoardModel& model) { return answerAsGateway(model, 1, parseHex(request)); });
}

/// The error code in the reply to frame 0x0003.
uint16_t countersCode(Rig& rig, uint16_t address, bool damaged) {
    Words frame = board::encodeFrame({board::frame::counters, {address}}, rig.board.profile());
    frame.back() ^= uint16_t(damaged);
    rig.board.write(board::reg::generalPipe, frame);
    rig.board.writeWord(board::reg::masterMailbox, 1);
    const Words reply = rig.board.read(board::reg::generalPipe, 3);
    return reply[0] == 0x8003 ? reply[2] : 0xFFFF;
}

} // namespace

TEST(GatewayHabits, ALateCopyShowsAWriteOnlyAfterItsDelay) {
    BareGateway gateway({.copyDelayMs = 20});
    gateway.ask("06 000D 1234");
    EXPECT_EQ(gateway.model.memory()[simulator::HostTest], 0x1234);
    gateway.pass(9ms);
    EXPECT_EQ(gateway.ask("03 000D 0001"), hex("03 02 0000"));
    gateway.pass(11ms);
    EXPECT_EQ(gateway.ask("03 000D 0001"), hex("03 02 1234"));
}

TEST(GatewayHabits, ReservedWordsAndTheTestRegisterAreRefused) {
    BareGateway gateway({.refusesReserved = true, .refusesHostTest = true});
    EXPECT_EQ(gateway.ask("03 0013 000C").size(), 26U); // SYS_STATE to RUNTIME_MSEC.
    EXPECT_EQ(gateway.ask("03 0013 000D"), hex("83 02"));
    EXPECT_EQ(gateway.ask("03 000D 0001"), hex("03 02 0000"));
    EXPECT_EQ(gateway.ask("06 000D 1234"), hex("86 02"));
}

TEST(GatewayHabits, OnlyFunction6WritesAndOutputsReadAsZero) {
    BareGateway gateway({.onlyFunction6 = true, .outputsReadZero = true});
    EXPECT_EQ(gateway.ask("10 0800 0001 02 1234"), hex("90 01"));
    EXPECT_EQ(gateway.ask("06 0800 1234"), hex("06 0800 1234"));
    EXPECT_EQ(gateway.model.memory()[0x1000], 0x1234);
    EXPECT_EQ(gateway.ask("03 0800 0001"), hex("03 02 0000"));
}

TEST(GatewayHabits, OnlyFunction4ShowsTheInputs) {
    BareGateway gateway({.inputsByFunction4 = true});
    gateway.model.memory()[0x3000] = 0x1234;
    EXPECT_EQ(gateway.ask("03 1800 0001"), hex("03 02 0000"));
    EXPECT_EQ(gateway.ask("04 1800 0001"), hex("04 02 1234"));
    EXPECT_EQ(gateway.ask("04 0009 0001"), hex("84 01"));
}

TEST(GatewayHabits, ASmallImageEndsWithTheLastSlave) {
    TestTime time;
    Rig rig(time);
    rig.commission();
    rig.control(u"mood small-image on"_s);
    const int end = 0x0800 + rig.configuration->outputImageBytes / 2;
    EXPECT_EQ(askRig(rig, u"03 %1 0001"_s.arg(end - 1, 4, 16, QChar(u'0'))).size(), 4U);
    EXPECT_EQ(askRig(rig, u"03 %1 0001"_s.arg(end, 4, 16, QChar(u'0'))), hex("83 02"));
    EXPECT_EQ(BareGateway({.smallImage = true}).ask("03 1800 0001"), hex("83 02"));
}

TEST(GatewayHabits, ASlowPipeAnswersTheFrameThatWasTriggered) {
    BareGateway gateway({.pipeDelayMs = 2500});
    gateway.ask("10 0180 0005 0A 0001 0002 0000 0000 2580");
    gateway.ask("06 3FFF 0001");
    gateway.ask("06 0180 0003");
    gateway.pass(2499ms);
    EXPECT_EQ(gateway.ask("03 0180 0001"), hex("03 02 0003"));
    gateway.pass(1ms);
    EXPECT_EQ(gateway.ask("03 0180 0003"), hex("03 06 8001 0001 000A"));
}

TEST(GatewayHabits, AWrongChecksumAndAnUnknownSlaveAreBothErrors) {
    TestTime time;
    Rig rig(time, {.refusesUnknownSlaves = true});
    rig.commission();
    EXPECT_EQ(countersCode(rig, 3, false), 0);
    const uint16_t unknownSlave = countersCode(rig, 99, false);
    EXPECT_NE(unknownSlave, 0);
    EXPECT_NE(countersCode(rig, 3, true), 0);
    EXPECT_NE(countersCode(rig, 3, true), unknownSlave);
    rig.control(u"mood one-error-code on"_s);
    EXPECT_EQ(countersCode(rig, 3, true), unknownSlave);
    rig.control(u"mood ignore-bad-frames on"_s);
    EXPECT_EQ(countersCode(rig, 3, true), 0xFFFF);
}

TEST(GatewayHabits, AnotherBoardAnswersWhileTheFirstKeepsRunning) {
    using simulator::WhichBoard;
    TestTime time;
    Rig rig(time);
    rig.commission();
    const board::Status first = readStatus(rig.board);
    rig.control(u"board other"_s);
    EXPECT_THROW(rig.link.read(transport::Function::ReadHolding, 9, 1), transport::LinkFailure);
    board::Board newcomer(rig.link, board::builtInProfile());
    const board::Status other = readStatus(newcomer);
    EXPECT_NE(other.device.id, first.device.id);
    EXPECT_FALSE(other.master.isConfigured());
    EXPECT_EQ(rig.server.withBoard(WhichBoard::Other, [](auto& model) { return model.statistics().writes; }), 0);
    time.sleep(1s);
    rig.control(u"board first"_s);
    rig.link.close();
    const board::Status again = readStatus(rig.board);
    EXPECT_TRUE(allRunning(again));
    EXPECT_GT(again.master.slaveAccesses, first.master.slaveAccesses + 100);
}

} // namespace pb::test
