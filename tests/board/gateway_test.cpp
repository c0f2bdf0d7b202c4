// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/probe.h"
#include "board/operations/process_image.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

TEST(Gateway, BusyOnAnyOneRequestCostsNothing) {
    Rig rig;
    const FaultProxy proxy(rig.server,
                           [](int number, const Bytes&) { return number % 2 == 0 ? Fault::Exception : Fault::None; });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, quickProfile());
    download(client, *rig.configuration);
    EXPECT_EQ(rig.statistics().commands[1], 7);
    EXPECT_EQ(board::Monitor().poll(client, {rig.configuration})->master.mode, board::Mode::Operate);
    EXPECT_EQ(link.generation(), 1);
}

TEST(Gateway, AnIdleConnectionThatWasClosedIsReopenedQuietly) {
    Rig rig(simulator::Mood{.idleCloseMs = 200});
    rig.commission();
    const int connections = rig.link.generation();
    Job().sleep(600ms);
    EXPECT_TRUE(std::ranges::none_of(rig.monitor.poll(rig.board, {rig.configuration})->events, &board::Event::isFault));
    Job().sleep(600ms);
    const qint64 writes = rig.statistics().writes;
    rig.board.writeWord(board::reg::hostTest, 5);
    EXPECT_EQ(rig.statistics().writes, writes + 1);
    EXPECT_GT(rig.link.generation(), connections);
}

TEST(Gateway, TheProbeFindsItsReadLimitAndGoesOn) {
    for (const int limit : {64, 17}) {
        Rig rig(simulator::Mood{.maxConnections = 1, .readLimit = limit});
        const Table table = probe(rig.board);
        const QByteArray proposal = "max-read=\"" + QByteArray::number(limit) + '"';
        EXPECT_TRUE(says(toPlainText(table), proposal.constData()));
        EXPECT_TRUE(says(toPlainText(table), "System log"));
        EXPECT_EQ(std::ranges::count(table.rows, Tone::Bad, &Row::tone), 1);

        board::Profile misplaced = quickProfile();
        misplaced.window.base = 1;
        EXPECT_TRUE(refuses([&] { board::Board(rig.link, misplaced).identify(); }, proposal.constData()));
    }
}

} // namespace pb::test
