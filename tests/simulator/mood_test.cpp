// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/protocol/pipe.h"
#include "simulator/gateway.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(SimulatedStation, ItsWatchdogDropsTheOutputsAndWithoutOneTheyStay) {
    // 2 x 5 x 10 ms; the same with the 1 ms base; the watchdog off.
    for (const auto& [prm, timeMs] : {std::pair{"88 02 05 0B 1234 00 000000", 100},
                                      {"88 02 05 0B 1234 00 040000", 10},
                                      {"80 01 01 0B 1234 00 000000", 0}}) {
        simulator::Station station(
            projectWith(deviceWith("DPV1_Slave=1\nUser_Prm_Data=0,0,0\nModule=\"M\" 0x20\nEndModule")).slaves[0]);
        station.setParameters(hex(prm), 1);
        station.checkConfiguration(hex("20"));
        station.exchange(hex("5A"), 0);
        const auto start = Clock::now();
        station.runWatchdog(start);
        station.runWatchdog(start + Milliseconds(timeMs));
        EXPECT_EQ(station.outputs(), hex("5A")) << prm;
        station.runWatchdog(start + Milliseconds(timeMs == 0 ? 3600000 : timeMs + 1));
        EXPECT_EQ(station.outputs(), hex(timeMs == 0 ? "5A" : "00")) << prm;
    }
}

TEST(Mood, TheGatewayIsBusyAndLimitsReads) {
    simulator::BoardModel model(board::builtInProfile(), {}, {}, {.busyEvery = 3, .readLimit = 64});
    EXPECT_EQ(answerAsGateway(model, 1, hex("03 1800 0041")), hex("83 03"));
    EXPECT_EQ(answerAsGateway(model, 1, hex("03 1800 0040")).size(), 130U);
    EXPECT_EQ(answerAsGateway(model, 1, hex("06 000D 1234")), hex("86 06"));
    EXPECT_EQ(model.memory()[simulator::HostTest], 0);
}

TEST(Mood, TheGatewayTakesOneConnectionAndClosesItWhenIdle) {
    Rig rig(simulator::Mood{.maxConnections = 1});
    rig.board.identify();
    transport::TcpLink second({u"127.0.0.1"_s, rig.server.port()});
    const auto isServed = [&] {
        return errorOf([&] {
                   second.open();
                   second.read(transport::Function::ReadHolding, 9, 1);
               })
            .isEmpty();
    };
    EXPECT_FALSE(isServed());
    rig.control(u"mood idle-close-ms 50"_s);
    rig.board.identify();
    EXPECT_TRUE(eventually(isServed));
}

TEST(Mood, DiagnosesOverwriteEachOtherWithNoQueue) {
    simulator::Memory memory(board::builtInProfile(), Timebase::real());
    for (int address = 3; address < 8; ++address)
        memory.postDiagnosis(address, 0, Bytes(6));
    memory.deliver(Clock::now(), true);
    std::set<int> found;
    for (int pipe = 0; pipe < simulator::asyncPipeCount; ++pipe) {
        found.insert(lowByte(memory[simulator::asyncPipeAt(pipe) + 14]));
        memory[simulator::asyncPipeAt(pipe)] = 0;
    }
    EXPECT_EQ(found, (std::set{5, 6, 7}));
    memory.deliver(Clock::now(), true);
    EXPECT_EQ(memory[simulator::AsyncPipes], 0);
}

TEST(Mood, ALocalStartRunsWithTheHostsRegistersAtZero) {
    Rig rig(simulator::Mood{.forgetsRegisters = true});
    rig.commission();
    rig.cyclePower();
    rig.await(
        [](const board::Snapshot& s) { return s.master.mode == board::Mode::Operate && s.stations[7].isRunning(); });
    EXPECT_EQ(rig.board.read(board::reg::busParameters, 9), Words(9));
    EXPECT_EQ(rig.board.read(board::reg::groupConfig, 9), Words(9));
}

TEST(Mood, APlcWritesItsControlWordAndCollectsItsAnswers) {
    Rig rig(simulator::Mood{.plcWritesOutputs = true, .plcUsesPipes = true});
    rig.commission();
    EXPECT_TRUE(eventually([&] { return toHex(rig.terminalOutputs(4)).startsWith(u"047F"); }));
    EXPECT_TRUE(eventually(
        [&] { return rig.server.with([](simulator::BoardModel& m) { return m.plc().answersCollected(); }) > 0; }));
}

} // namespace pb::test
