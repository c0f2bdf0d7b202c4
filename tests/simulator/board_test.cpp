// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/protocol/pipe.h"
#include "simulator/gateway.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(SimulatedBoard, KeepsTheAccessRules) {
    simulator::BoardModel model(board::builtInProfile(), {});
    const auto answer = [&](const char* request) { return answerAsGateway(model, 1, hex(request)); };
    EXPECT_EQ(answer("03 0009 0001"), hex("03 02 384D"));
    EXPECT_EQ(answer("06 0009 0000"), hex("86 02")); // Read-only.
    EXPECT_EQ(answer("06 1800 0001"), hex("86 02")); // The inputs.
    EXPECT_EQ(answer("06 002C 0001"), hex("06 002C 0001"));
    EXPECT_EQ(answer("03 002C 0001"), hex("03 02 0000")); // Write-only.
    EXPECT_EQ(model.statistics().violations, 3);
    EXPECT_EQ(answer("03 0000 007E"), hex("83 03"));
    EXPECT_EQ(answer("2B 0E"), hex("AB 01"));
    model.memory()[simulator::SlaveGStat] = 1;
    EXPECT_EQ(answer("03 0060 0001"), hex("03 02 0001"));
    EXPECT_EQ(answer("03 0060 0001"), hex("03 02 0000"));
}

TEST(SimulatedBoard, RefusesAWrongCheckWordAndFramesOutOfTurn) {
    Rig rig;
    board::Profile unchecked = quickProfile();
    unchecked.check = board::Profile::Check::None;
    board::Board client(rig.link, unchecked);
    EXPECT_TRUE(refuses([&] { download(client, *rig.configuration); }, "refused"));
    EXPECT_TRUE(refuses([&] { board::Pipe(rig.board).run(board::endFrame(), 0x0C); }, "refused"));
}

TEST(SimulatedBoard, ServesSeveralClientsAndMovesItsInputs) {
    Rig rig;
    rig.commission();
    transport::TcpLink second({u"127.0.0.1"_s, rig.server.port()});
    second.open();
    const Words first = second.read(transport::Function::ReadHolding, 0x1800, 4);
    EXPECT_TRUE(eventually([&] { return rig.board.read(board::Address(0x3000), 4) != first; }));
    EXPECT_TRUE(second.isOpen());
}

TEST(SimulatedStation, WalksItsStatesAndJudgesParameterValues) {
    using enum simulator::Station::Phase;
    const project::Project project = projectWith(exampleDevice(1), {3});
    simulator::Station station(project.slaves[0]);
    const auto phaseAfter = [&](const char* user) {
        Bytes prm = hex("88 02 02 0B EA01 00");
        append(prm, hex(user));
        station.setParameters(prm, 1);
        EXPECT_EQ(station.phase(), WaitCfg);
        station.checkConfiguration(hex("53"));
        return station.phase();
    };
    EXPECT_EQ(phaseAfter("80000001 01 82 03E8"), DataExchange);
    for (const char* bad : {"80000001 01 82 03E9", "80000001 02 82 0000", "80000001 01 83 0000", "80000001 01 82 00"}) {
        EXPECT_EQ(phaseAfter(bad), WaitPrm) << bad;
        EXPECT_EQ(station.takeDiagnosis()[0], 0x42);
    }
    for (int channel = 0; channel < 30; ++channel)
        station.raiseChannelFault(1, channel, 6);
    const Bytes diagnosis = station.takeDiagnosis();
    EXPECT_EQ(std::pair(diagnosis.size(), diagnosis[2]), std::pair(size_t(62), uint8_t(0x80)));
}

} // namespace pb::test
