// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/rtu_line.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"
#include "transport/host_name.h"
#include "transport/rtu_link.h"

#include <QTcpServer>

#include <random>
#include <thread>

namespace pb::test {

using transport::Function;

TEST(TcpLink, RecoversFromLateSlowAndShortReplies) {
    for (const Fault fault : {Fault::Delay, Fault::Trickle, Fault::Truncate, Fault::Drop}) {
        Rig rig;
        const FaultProxy proxy(rig.server, faultAt(0, fault));
        transport::TcpLink link(proxy.settings());
        link.open();
        EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 0, 1); }, "did not answer within 150 ms"));
        EXPECT_FALSE(link.isOpen());
        Words id;
        EXPECT_TRUE(eventually([&] {
            return errorOf([&] {
                       link.open();
                       id = link.read(Function::ReadHolding, 9, 1);
                   })
                .isEmpty();
        }));
        EXPECT_EQ(id, Words{0x384D});
    }
}

TEST(TcpLink, JoinsASplitReplyAndKeepsTheConnectionAfterAnException) {
    Rig rig;
    std::atomic<bool> busy = true;
    const FaultProxy proxy(rig.server, [&](int, const Bytes&) { return busy ? Fault::Exception : Fault::Split; });
    transport::TcpLink link(proxy.settings(20s));
    link.open();
    EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 9, 1); }, "device busy"));
    EXPECT_LE(proxy.requests(), 10) << "the retries are bounded";
    busy = false;
    EXPECT_EQ(link.read(Function::ReadHolding, 9, 1), Words{0x384D});
}

TEST(TcpLink, AnUnreachablePeerIsExplained) {
    QTcpServer closed;
    ASSERT_TRUE(closed.listen(QHostAddress::LocalHost));
    transport::TcpLink link({u"127.0.0.1"_s, closed.serverPort()});
    closed.close();
    EXPECT_TRUE(refuses([&] { link.open(); }, "refused the connection"));
}

TEST(TcpLink, CancellingEndsARequestThatWouldWaitForAnHour) {
    Rig rig;
    std::stop_source stop;
    const FaultProxy proxy(rig.server,
                           [&](int, const Bytes&) { return stop.request_stop() ? Fault::Drop : Fault::None; });
    transport::TcpLink link(proxy.settings(1h));
    link.setJob({stop.get_token()});
    link.open();
    EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 0, 1); }, "Cancelled"));
}

TEST(RtuFrames, AreTheManuals) {
    using enum Function;
    for (const auto& [request, frame] :
         {std::pair{transport::Request{1, ReadCoils, 0x13, 24}, "01 01 00 13 00 18 CD C5"},
          {{2, ReadDiscreteInputs, 0x0E, 8}, "02 02 00 0E 00 08 18 3C"},
          {{3, ReadHolding, 0, 4}, "03 03 00 00 00 04 45 EB"},
          {{4, ReadInput, 0x63, 6}, "04 04 00 63 00 06 80 43"},
          {{5, WriteCoils, 9, 8, {0x05}}, "05 0F 00 09 00 08 01 05 E3 64"},
          {{7, WriteCoil, 0, 1, {0x01}}, "07 05 00 00 FF 00 8C 5C"},
          {{8, WriteRegister, 0, 1, {0x00, 0x50}}, "08 06 00 00 00 50 89 6F"}})
        EXPECT_EQ(rtuFrame(request), hex(frame));
}

class RtuLine : public testing::Test {
protected:
    simulator::RtuLine line{
        simulator::makePlanDevices({.entries = {{.flow = profinet::PlanEntry::Flow::Output, .count = 4}}})};
    transport::RtuLink link{{line.pty().path(), {115200}, 1, 500ms}};
};

TEST_F(RtuLine, ALateReplyIsNotTakenForTheNextOne) {
    link.open();
    link.write(0, Words{0x1111, 0x2222});
    line.control(u"late 650"_s);
    EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 0, 1); }, "did not answer"));
    EXPECT_EQ(link.read(Function::ReadHolding, 1, 1), Words{0x2222});
}

TEST_F(RtuLine, NorIsOneThatOutlastsThePause) {
    transport::RtuLink hasty({line.pty().path(), {115200}, 1, 360ms});
    hasty.open();
    hasty.write(0, Words{0x1111, 0x2222});
    line.control(u"late 900"_s);
    EXPECT_TRUE(refuses([&] { hasty.read(Function::ReadHolding, 0, 1); }, "did not answer"));
    Words second;
    EXPECT_TRUE(
        eventually([&] { return errorOf([&] { second = hasty.read(Function::ReadHolding, 1, 1); }).isEmpty(); }));
    EXPECT_EQ(second, Words{0x2222});
}

TEST_F(RtuLine, APortHasOneUserAtATime) {
    link.open();
    transport::RtuLink other({line.pty().path(), {9600}});
    EXPECT_TRUE(refuses([&] { other.open(); }, "is using it"));
    EXPECT_EQ(line.pty().rate(), 115200);
    link.close();
    EXPECT_EQ(errorOf([&] { other.open(); }), QString());
}

TEST_F(RtuLine, AnEchoIsNamedForEveryFunction) {
    line.control(u"echo"_s);
    link.open();
    for (const transport::Request& request : {transport::Request{1, Function::WriteRegister, 0, 1, {1, 2}},
                                              {9, Function::WriteCoil, 0, 1, {1}},
                                              {1, Function::ReadHolding, 0, 4},
                                              {1, Function::ReadHolding, 0x0300, 1},
                                              {1, Function::ReadHolding, 0x4000, 1},
                                              {1, Function::WriteRegisters, 0, 1, {1, 2}}})
        EXPECT_TRUE(refuses([&] { link.transact(request); }, "echoes"));
}

TEST_F(RtuLine, FailuresAreToldApart) {
    link.open();
    EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 50, 1); }, "address not available"));
    line.control(u"garble 1"_s);
    EXPECT_TRUE(refuses([&] { link.read(Function::ReadHolding, 0, 1); }, "CRC error"));
    link.setReadOnly(true);
    EXPECT_TRUE(refuses([&] { link.transact({1, Function::WriteRegister}); }, "read-only"));
    EXPECT_TRUE(
        refuses([] { transport::RtuLink({u"/no/such/port"_s}).open(); }, "/no/such/port: there is no such port"));
}

TEST_F(RtuLine, AnUnusualRateIsReallySet) {
    for (const int baud : {14400, 187500, 2000000, 2250000}) {
        transport::RtuLink unusual({line.pty().path(), {baud}});
        unusual.open();
        EXPECT_EQ(line.pty().rate(), baud);
    }
}

TEST(HostName, AnAddressIsFourDecimalNumbers) {
    for (const QString& host : {u"127.0.0.010"_s, u" 127.000.000.10 "_s, u"１２７。0．0.10"_s})
        EXPECT_EQ(board::tcpSettings({.host = host}, quickProfile()).host, u"127.0.0.10"_s);
    for (const QString& host :
         {u"127.0.1"_s, u"2130706433"_s, u"0x7f.0.0.1"_s, u"127.0.0.256"_s, u"127.0.0.1."_s, u"127.0.0.010 x"_s})
        EXPECT_TRUE(refuses([&] { transport::canonicalHost(host); }, "four numbers"));
    for (const QString& host : {u"localhost"_s, u"1.line.example"_s, u"::1"_s})
        EXPECT_EQ(transport::canonicalHost(host), host);
}

TEST(Cancelling, EndsASleepAtWhateverMomentItComes) {
    constexpr int rounds = 2000, mostSpins = 200;
    std::minstd_rand random(1);
    int cancelled = 0;
    for (int round = 0; round < rounds; ++round) {
        std::atomic<bool> hasStarted = false;
        const std::jthread sleeper([&](const std::stop_token& stop) {
            hasStarted = true;
            cancelled += int(errorOf([&] { Job{stop}.sleep(1h); }) == u"Cancelled.");
        });
        while (!hasStarted)
            std::this_thread::yield();
        for (std::atomic<int> spins = int(random() % mostSpins); spins > 0;)
            --spins;
    }
    EXPECT_EQ(cancelled, rounds);
}

} // namespace pb::test
