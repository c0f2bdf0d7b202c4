// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recording.h"
#include "tests/support/fault_proxy.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"
#include "views/parts/table_view.h"
#include "views/parts/theme.h"

#include <QTcpServer>
#include <QTest>

namespace pb::test {

TEST_F(Window, AnUnreachableOrSilentGatewayLeavesItResponsive) {
    QTcpServer silent;
    ASSERT_TRUE(silent.listen(QHostAddress::LocalHost));
    const int port = silent.serverPort();
    document().open({.connection = {.timeoutMs = 600000}});
    connectTo(port);
    activate(u"Catalog"_s, u"VB-16"_s);
    waitForText(u"Bus"_s, u"VB-16"_s);
    EXPECT_EQ(session().state(), views::Session::State::Connecting);
    command(u"Disconnect"_s);
    silent.close();
    connectTo(port);
    EXPECT_TRUE(says(answer(u"OK"_s), "Cannot reach the gateway at 127.0.0.1"));
    EXPECT_FALSE(session().isConnected());
}

TEST_F(Window, OutputBytesAreEnabledStagedAndThenSent) {
    openDemo();
    showStation(u"Tank farm"_s, u"I/O data"_s);
    EXPECT_TRUE(refuses([&] { editCell(u"Outputs"_s, u"4|4|"_s, 4, u"1"_s); }, "cannot be edited"));
    click(u"Enable writing"_s);
    editCell(u"Outputs"_s, u"3|4|"_s, 4, u"11"_s);
    click(u"Discard"_s);
    editCell(u"Outputs"_s, u"0|2|"_s, 4, u"0000 0010"_s);
    editCell(u"Outputs"_s, u"4|4|"_s, 4, u"7f"_s);
    waitForText(u"Outputs"_s, u"0000 0000|7F"_s);
    EXPECT_EQ(terminals(3), Bytes(5));
    click(u"Send"_s);
    waitFor([&] { return terminals(3) == hex("02 0000 007F"); });
}

TEST_F(Window, ValuesGreyOutOnLinkLossAndNothingIsReplayed) {
    Rig gateway;
    gateway.commission();
    std::atomic<bool> down = false;
    const FaultProxy proxy(gateway.server, [&](int, const Bytes&) { return down ? Fault::CutBefore : Fault::None; });
    document().open(simulator::demoProject());
    connectTo(proxy.port());
    showStation(u"Tank farm"_s, u"I/O data"_s);
    waitForText(u"Outputs"_s, u"4|4|"_s);
    click(u"Enable writing"_s);
    editCell(u"Outputs"_s, u"4|4|"_s, 4, u"7f"_s);
    down = true;
    waitFor([&] { return session().state() == views::Session::State::Lost; });
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "Not live: these values are"));
    EXPECT_TRUE(says(find<QLabel>(u"Writing"_s)->text(), "link to the board was lost"));
    showTab(u"Channels"_s);
    EXPECT_EQ(rowWith(u"Channels"_s, u"%|not live"_s)
                  .siblingAtColumn(views::ChannelModel::ValueColumn)
                  .data(Qt::ForegroundRole),
              views::toneColor(Tone::Muted));
    command(u"Run"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "not sent"));
    showTab(u"Bus"_s);
    waitForText(u"Bus"_s, u"was: Data exchange"_s);
    down = false;
    waitForText(u"Bus"_s, u"Feed pump, Data exchange"_s);
    EXPECT_EQ(gateway.terminalOutputs(3), Bytes(5));
    m_studio.reset();
}

TEST_F(Window, ReadOnlyShowsABusWithoutAProjectAndWritesNothing) {
    Rig gateway(simulator::demoProject(), quickProfile(), simulator::demoPlant());
    gateway.commission();
    gateway.control(u"fault 3 1 0 6"_s);
    const qint64 writes = gateway.statistics().writes;
    connectTo(gateway.server.port(), true);

    waitForText(u"Live list"_s, u"126||no|yes"_s);
    activate(u"Live list"_s, u"Data exchange, with a fault"_s);
    waitForText(u"Diagnosis"_s, u"Wire break"_s);
    for (const QString& text : {u"Run"_s, u"Stop outputs"_s, u"Set slave address…"_s, u"Firmware upgrade…"_s})
        EXPECT_TRUE(refuses([&] { command(text); }, "No command"));
    EXPECT_EQ(gateway.statistics().writes, writes);
}

TEST_F(Window, SimulatedFaultsShowUpAsOnARealBus) {
    openDemo();

    showTab(u"Simulator"_s);
    select(u"Simulated plant"_s, u"MIO-16"_s);
    click(u"Channel fault…"_s);
    click(u"Apply"_s);
    showTab(u"Diagnostics"_s);
    waitForText(u"Diagnosis"_s, u"Wire break: Tank full (slot 1, channel 0)"_s);
    click(u"Take off the bus"_s);
    waitForStatus(3, u"✗ Absent"_s);
    showTab(u"Events"_s);
    waitForText(u"Events"_s, u"3|Tank farm I/O|Incoming|1|The station does not answer"_s);
}

TEST_F(Window, ServicesWork) {
    openDemo();
    showStation(u"Feed pump"_s, u"DP-V1"_s);
    showTab(u"Traffic"_s);
    click(u"Capture"_s);
    type(u"index"_s, u"9"_s);
    click(u"Read"_s);
    waitForText(u"History"_s, u"invalid index"_s);
    type(u"Hex bytes to write"_s, u"ca fe"_s);
    click(u"Write, then read"_s);
    answer(u"Write, then read"_s);
    waitForText(u"History"_s, u"|CA FE"_s);
    showTab(u"Traffic"_s);
    waitForText(u"Traffic"_s, u"DP-V1 answer of station 4"_s);

    select(u"Project tree"_s, u"126"_s);
    command(u"Set slave address…"_s);
    type(u"Take the ident number from a device…"_s, u"LS-10"_s);
    click(u"Set slave address"_s);
    EXPECT_TRUE(says(answer(u"Set slave address"_s), "first set to Stop"));
    EXPECT_TRUE(says(answer(u"OK"_s), "answers at address 8"));
    EXPECT_EQ(document().selectedAddress(), 8);
    showTab(u"Bus"_s);
    waitForText(u"Bus"_s, u"Master, Stop"_s);
    command(u"Run"_s);
    answer(u"Operate"_s);
    waitForText(u"Bus"_s, u"Master, Operate"_s);
    command(u"PDF…"_s);
    choosePath(m_folder.filePath(u"report"_s));
    waitFor([&] { return !session().isBusy(); });
    EXPECT_TRUE(readFile(m_folder.filePath(u"report.pdf"_s), 16 * mebibyte).startsWith("%PDF"));
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    waitForText(u"Bus"_s, u"Master, Stop"_s);
}

TEST_F(Window, TrendsAreFollowedRecordedAndOpenedAgain) {
    openDemo();
    controlOwnSimulator(u"input 7 0 00000100"_s);
    showTab(u"Trends"_s);
    select(u"Channels"_s, u"7: Position"_s);
    QTest::keyClick(find(u"Channels"_s), Qt::Key_Space);
    click(u"Record…"_s);
    choosePath(m_folder.filePath(u"r"_s));
    waitForText(u"Channels"_s, u"Position (steps)|256"_s);
    waitFor([&] {
        const online::Recording growing(m_folder.filePath(u"r.pbrec"_s));
        return growing.endMs > growing.startMs;
    });
    click(u"Stop recording"_s);
    click(u"Open recording…"_s);
    choosePath(m_folder.filePath(u"r.pbrec"_s));
    find(u"Back to live"_s);
    waitForText(u"Channels"_s, u"Position (steps)|256"_s);
    click(u"PNG…"_s);
    choosePath(m_folder.filePath(u"plot"_s));
    EXPECT_EQ(QImage(m_folder.filePath(u"plot.png"_s)).width(), 1400);
    click(u"CSV…"_s);
    choosePath(m_folder.filePath(u"plot"_s));
    waitFor([&] { return QFile::exists(m_folder.filePath(u"plot.csv"_s)); });
    EXPECT_TRUE(readFile(m_folder.filePath(u"plot.csv"_s), mebibyte).contains(",256\r\n"));
}

TEST_F(Window, TheWizardAsksBeforeBreakingOffAndOffersToRepeat) {
    Rig gateway;
    std::atomic<bool> stall = true;
    const FaultProxy proxy(gateway.server, [&](int, const Bytes&) {
        return stall && gateway.statistics().commands[7] > 3 ? Fault::Drop : Fault::None;
    });
    document().open({.connection = {.timeoutMs = 600000}});
    connectTo(proxy.port());
    waitFor([&] { return session().isLive(); });
    const auto upgrade = [&] {
        waitForText(u"Version"_s, u"|2.1"_s);
        click(u"Next >"_s);
        click(u"I have read this, and the plant may stop"_s);
        click(u"Upgrade"_s);
    };
    command(u"Firmware upgrade…"_s);
    upgrade();
    waitFor([&] { return gateway.statistics().commands[7] > 3; });
    front()->close();
    EXPECT_TRUE(says(answer(u"Abort"_s), "without firmware"));
    click(u"Finish"_s);
    command(u"Disconnect"_s);
    stall = false;
    connectTo(proxy.port());
    EXPECT_TRUE(says(answer(u"Upgrade"_s), "simulator-2.1.pbfw was interrupted"));
    upgrade();
    click(u"Finish"_s);
    EXPECT_EQ(readStatus(gateway.board).device.workingVersion.text(), u"2.1"_s);
    m_studio.reset();
}

TEST_F(Window, TheCardBenchExchangesEditedInputs) {
    command(u"M1-PN-V20 host bench"_s);
    click(u"Start the bench"_s);
    waitForText(u"Handshake"_s, u"Exchanging cyclic data"_s);
    editCell(u"Slots"_s, u"1|2|2|05"_s, 4, u"ABCD"_s);
    waitForText(u"Slots"_s, u"AB CD|AB CD"_s);
    click(u"PLC leaves"_s);
    waitForText(u"Handshake"_s, u"Waiting for the PLC"_s);
}

TEST_F(Window, TheGeneratorWritesWhatTheFormSays) {
    command(u"GSDML generator"_s);
    type(u"device-id"_s, u"0x42"_s);
    editCell(u"Data items"_s, u"Status word"_s, 0, u"State"_s);
    command(u"Generate GSDML and C header…"_s);
    choosePath(m_folder.path());
    answer(u"OK"_s);
    const QString header = QString::fromUtf8(readFile(m_folder.filePath(u"pn_fc_10_flow_controller.h"_s), mebibyte));
    EXPECT_TRUE(says(header, "DEVICE_ID 0x0042"));
    EXPECT_TRUE(says(header, "CONTROL_IN_STATE_SIZE 2"));
    front()->close();
    EXPECT_TRUE(says(answer(u"Discard"_s), "not saved"));
}

TEST_F(Window, ThePlannerChecksAndTriesAPlan) {
    m_studio->window().openPath(sourcePath("tests/samples/plan-v1.pbplan"));
    editCell(u"Slots"_s, u"3x input"_s, 3, u"61"_s);
    waitForText(u"Problems"_s, u"Slot 5: A word module"_s);
    command(u"Undo"_s);
    showTab(u"Try it from this PC"_s);
    click(u"Start the trial"_s);
    editCell(u"Result"_s, u"9|not sent"_s, 3, u"0050"_s);
    waitForText(u"Result"_s, u"00 50|Writing is not enabled"_s);
    click(u"Enable writing"_s);
    answer(u"Enable writing"_s);
    waitForText(u"Result"_s, u"9|written|00 50"_s);
}

} // namespace pb::test
