// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/names.h"
#include "board/operations/system_log.h"
#include "board/protocol/async_pipes.h"
#include "online/history/recording.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

#include <QStringEncoder>
#include <cmath>

namespace pb::test {

TEST(Status, TemperaturesAreSignedAndBit15IsOverflow) {
    Rig rig;
    rig.server.with([](simulator::BoardModel& model) {
        model.memory()[simulator::SysState] = 0x0206;
        model.memory()[simulator::SlaveRetry + 2 * 126] = 0x8005;
        model.memory()[simulator::RunTem + 4] = 0xFFF6;
    });
    const board::Status status = readStatus(rig.board);
    EXPECT_EQ(status.device.temperatureC.max, -10);
    EXPECT_EQ(status.stations[126].retries, (board::Counter{5, true}));
    EXPECT_EQ(faultNames(status.device.state), (QStringList{u"Supply voltage too high"_s, u"Temperature too low"_s}));
}

TEST(AsyncPipes, Bit15IsIgnoredAndImpossibleLengthsAreDropped) {
    for (const char* frame : {"0001 0009 07EA 0301 0C05 1388 0020 0607 0C08 0100 3412",
                              "8001 0009 07EA 0301 0C05 1388 0020 0607 0C08 0100 3412"}) {
        const auto diagnosis = std::get<board::DiagnosisFrame>(board::decodeAsyncFrame(hexWords(frame)));
        EXPECT_EQ(std::tuple(diagnosis.address, diagnosis.time.iso(), diagnosis.data),
                  std::tuple(7, u"2026-03-01T12:05:05.000"_s, hex("08 0C 00 01 12 34")));
    }
    for (const char* frame :
         {"0001 FFFF", "0001 0002 0000 0000", "0001 0007 0000 0000 0000 0000 0000 F007 0000", "0002 0001 0501"})
        EXPECT_EQ(board::decodeAsyncFrame(hexWords(frame)).index(), 0U);
}

TEST(AsyncPipes, AFrameOverwrittenWhileItIsReadIsReadAgain) {
    Rig rig;
    board::Profile profile = quickProfile();
    profile.window.maxRead = 9; // So that the frame takes two requests.
    const auto post = [&](const char* frame) {
        rig.server.with(
            [&](simulator::BoardModel& model) { model.memory().store(simulator::AsyncPipes, hexWords(frame)); });
    };
    post("0001 0009 07EA 0301 0C05 0001 0000 0607 1111 1111 1111");
    const FaultProxy proxy(rig.server, [&](int number, const Bytes&) {
        if (number == 2)
            post("0001 0009 07EA 0301 0C05 0002 0000 0608 2222 2222 2222");
        return Fault::None;
    });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, profile);
    readAsyncPipes(client);
    const auto& inbox = client.pipeMemory().diagnosisInbox;
    ASSERT_EQ(inbox.size(), 1U);
    EXPECT_EQ(std::pair(inbox[0].address, inbox[0].data), std::pair(8, Bytes(6, 0x22)));
}

TEST(SystemLog, IsARingOfFiveWordEntries) {
    const auto entries =
        board::decodeLog(hexWords("07EA 0302 0000 0000 0013  FFFF 0000 0000 0000 0001  0000 0000 0000 0000 0001  07EA "
                                  "0301 173B EA5F 0012  07EA 0302 0000 0000 0020  1234"));
    ASSERT_EQ(entries.size(), 3U);
    EXPECT_EQ(entries[0].time.iso(), u"2026-03-01T23:59:59.999"_s);
    EXPECT_EQ(std::pair(entries[1].event, entries[2].event), std::pair(0x20, 0x13));
    EXPECT_TRUE(entries[0].isCritical() && !entries[2].isCritical());
}

TEST(Series, KeepsSpikesAndGapsWhenReducedAndStaysBounded) {
    online::Series series;
    for (int t = 0; t < 100000; ++t)
        series.add(t, t == 51234 ? 99 : t == 70001 ? std::nan("") : t % 2, 60000);
    EXPECT_EQ(series.samples.size(), 60000U);
    const auto points = series.reduced(0, 100000, 50);
    EXPECT_LE(points.size(), 4U * 52);
    EXPECT_EQ(std::ranges::count(points, 99.0, &online::Sample::value), 1);
    EXPECT_EQ(std::ranges::count_if(points, [](const online::Sample& sample) { return std::isnan(sample.value); }), 1);
    EXPECT_TRUE(std::isnan(series.valueAt(100001)));
}

} // namespace pb::test
