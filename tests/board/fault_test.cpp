// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/dpv1.h"
#include "board/operations/process_image.h"
#include "board/operations/set_address.h"
#include "firmware_update/upgrade.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

#include <QRegularExpression>

#include <random>

namespace pb::test {
namespace {

struct Operation {
    const char* name;
    std::function<void(board::Board&, const Rig&)> run;
    std::function<bool(Rig&)> tookEffect; ///< Judged at the simulator, not by the client.
    int frameType;                        ///< 0 if it uses no pipe.
    int frames;
    const char* states; ///< A pattern for what a failure must say of the board.
    int sample = 0;     ///< Cut at this many seeded positions instead of at all.
};

Operation upgradeOf(const char* name, size_t bytes, int sample) {
    return {name,
            [bytes](board::Board& board, const Rig&) {
                // Made here, because the list of operations is built each time the test program starts.
                const Bytes image = simulator::makeFirmwareImage(0x0205, bytes);
                upgrade(board, firmware::Package{image, {1, 2, 3, 4}, board::Version{2, 5}}, {});
            },
            [](Rig& rig) {
                return rig.server.with([](simulator::BoardModel& m) {
                    return m.memory().words(simulator::WorkFirmVer, 2) == Words{0x0205, 0x384D};
                });
            },
            7,
            int((bytes + 255) / 256) + 1,
            "firmware is unchanged|[Rr]epeat the upgrade",
            sample};
}

std::vector<Operation> operations() {
    return {
        {"Download",
         [](board::Board& board, const Rig& rig) {
             download(board, *rig.configuration, {.withController = rig.hasPlc});
         },
         [](Rig& rig) {
             return rig.server.with([](simulator::BoardModel& m) { return (m.memory()[simulator::OpStat] & 7) == 4; });
         },
         1, 7, "unchanged|Download again"},
        {"Dpv1Write",
         [](board::Board& board, const Rig&) {
             if (const auto result = transferDpv1(board, {4, 1, 7, 1, 240, board::Dpv1Operation::Write, Bytes(240, 1)});
                 !result.ok())
                 throw Error(result.text() + u" The record is unchanged."_s);
         },
         [](Rig& rig) {
             return rig.server.with(
                 [](simulator::BoardModel& m) { return stationAt(m.plant(), 4)->recordWrites() > 0; });
         },
         4, 1, "record is unchanged|may have been written"},
        {"AddressChange",
         [](board::Board& board, const Rig&) {
             setSlaveAddress(board, {126, 20, 0xEA06});
         },
         [](Rig& rig) {
             return rig.server.with([](simulator::BoardModel& m) { return stationAt(m.plant(), 20) != nullptr; });
         },
         8, 1, "address is unchanged|may have changed"},
        {"OutputWrite",
         [](board::Board& board, const Rig& rig) {
             writeOutputs(board, *rig.configuration, 3, {{1, 0x5A}});
         },
         [](Rig& rig) {
             return rig.server.with([](simulator::BoardModel& m) { return m.memory().outputs(1, 1)[0] == 0x5A; });
         },
         0, 0, "No output was changed|is not repeated"},
        upgradeOf("Upgrade", 700, 0),
        upgradeOf("LargeUpgrade", 100000, 12)};
}

board::Profile faultProfile() {
    board::Profile profile = quickProfile();
    profile.restartTimeoutMs = 2000;
    return profile;
}

/// Returns the number of requests that the attempt made.
int attempt(const Operation& operation, int position, Fault fault, const simulator::Mood& mood) {
    SCOPED_TRACE(testing::Message() << "fault " << int(fault) << " at request " << position);
    Rig rig(simulator::demoProject(), faultProfile(), simulator::demoPlant(), {}, mood);
    if (operation.frameType != 1)
        rig.commission();
    const qint64 commandsBefore = rig.statistics().commands[operation.frameType];
    rig.link.close(); // The gateway may take only one connection.
    QString failure;
    int requests = 0;
    {
        const FaultProxy proxy(rig.server, faultAt(position, fault));
        transport::TcpLink link(proxy.settings(fault == Fault::None ? 20s : FaultProxy::clientTimeout));
        board::Board client(link, faultProfile());
        failure = errorOf([&] { operation.run(client, rig); });
        requests = proxy.requests();
    }
    const bool tookEffect = operation.tookEffect(rig);
    // A download starts again from its first frame if a PLC's gets in between.
    if (operation.frameType != 1 || !mood.plcUsesPipes) {
        EXPECT_LE(rig.statistics().commands[operation.frameType] - commandsBefore, operation.frames)
            << "a command ran twice";
    }
    if (failure.isEmpty()) {
        EXPECT_TRUE(tookEffect) << "a false success";
        return requests;
    }
    EXPECT_NE(fault, Fault::None) << failure.toStdString();
    EXPECT_TRUE(failure.contains(QRegularExpression(QString::fromLatin1(operation.states)))) << failure.toStdString();
    EXPECT_FALSE(tookEffect && (failure.contains(u"unchanged") || failure.contains(u"No output was changed")))
        << failure.toStdString();
    rig.await([&](const board::Snapshot& s) {
        return operation.frameType == 1 || operation.frameType == 7 || allRunning(s);
    });
    const QString again = errorOf([&] { operation.run(rig.board, rig); });
    EXPECT_TRUE(again.isEmpty() || (tookEffect && again.contains(u"made already"))) << again.toStdString();
    EXPECT_TRUE(operation.tookEffect(rig));
    return requests;
}

} // namespace

class Faults : public testing::TestWithParam<std::tuple<int, Fault>> {};

TEST_P(Faults, EveryOperationFinishesOrSaysWhatItLeft) {
    const Operation operation = operations()[std::get<0>(GetParam())];
    const int requests = attempt(operation, -1, Fault::None, {});
    std::mt19937 random(6);
    // Fault::None stands for a seeded mix of all the other kinds.
    const auto fault = [&] {
        return std::get<1>(GetParam()) != Fault::None ? std::get<1>(GetParam())
                                                      : Fault(int(Fault::Drop) + random() % 7);
    };
    for (int i = 0; i < (operation.sample > 0 ? operation.sample : requests); ++i)
        attempt(operation, operation.sample > 0 ? int(random() % requests) : i, fault(), {});
}

INSTANTIATE_TEST_SUITE_P(AtEachRequest, Faults,
                         testing::Combine(testing::Range(0, 6),
                                          testing::Values(Fault::CutBefore, Fault::CutAfter, Fault::None)),
                         [](const auto& info) {
                             const Fault fault = std::get<1>(info.param);
                             return operations()[std::get<0>(info.param)].name +
                                    std::string(fault == Fault::None        ? "Mixed"
                                                : fault == Fault::CutBefore ? "CutBefore"
                                                                            : "CutAfter");
                         });

class UnkindFaults : public testing::TestWithParam<int> {};

TEST_P(UnkindFaults, EveryOperationFinishesOrSaysWhatItLeft) {
    const Operation operation = operations()[GetParam()];
    simulator::Mood mood = simulator::Mood::unkind();
    // Either would keep an address change from ever counting as a success. Each has a test of its own.
    mood.frame8IsSelfTest = false;
    mood.plcUsesPipes = operation.frameType != 8;
    const int requests = attempt(operation, -1, Fault::None, mood);
    std::mt19937 random(7);
    for (int i = 0; i < 18; ++i)
        attempt(operation, int(random() % requests), Fault(1 + i % int(Fault::Reboot)), mood);
}

INSTANTIATE_TEST_SUITE_P(AtSeededRequests, UnkindFaults, testing::Range(0, 5),
                         [](const auto& info) { return std::string(operations()[info.param].name); });

TEST(Faults, APendingOutputWriteIsNeverReplayed) {
    Rig rig;
    rig.commission();
    std::atomic<int> writes = 0;
    const FaultProxy proxy(rig.server, [&](int, const Bytes& request) {
        return request[7] == 16 && writes++ == 0 ? Fault::CutBefore : Fault::None;
    });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, quickProfile());
    EXPECT_TRUE(refuses([&] { writeOutputs(client, *rig.configuration, 6, {{0, 0xFF}}); }, "not repeated"));
    EXPECT_EQ(readSlaveData(client, *rig.configuration, 6).outputs, hex("0000"));
    EXPECT_EQ(writes, 1);
}

} // namespace pb::test
