// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/views/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>
#include <QTableView>

namespace pb::test {

TEST_F(Window, FreezeSyncAndOutputsOffAskPlainlyAndAreMarkedAndLogged) {
    openDemo();
    const auto send = [&](const QString& verb) {
        showTab(u"Gateway"_s);
        const QList<QAction*> ofFirstGroup =
            find<QPushButton>(u"Sync and freeze"_s)->menu()->actions().front()->menu()->actions();
        (*std::ranges::find(ofFirstGroup, verb, &QAction::text))->trigger();
        QString question = answer(verb);
        waitFor([&] { return !session().isBusy(); });
        showStation(u"Tank farm"_s, u"Channels"_s);
        return question;
    };
    EXPECT_TRUE(says(send(u"Freeze"_s), "Send Freeze to group 1? Its inputs then stand still"));
    waitForText(u"Channels"_s, u"%|Inputs frozen from here"_s);
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "Group 1 was frozen from here"));
    EXPECT_TRUE(says(send(u"Unfreeze"_s), "Stations: 3, 6."));
    send(u"Sync"_s);
    waitForText(u"Channels"_s, u"Horn|0|Outputs held by Sync from here"_s);
    send(u"Unsync"_s);
    showTab(u"Diagnostics"_s);
    click(u"Outputs off"_s);
    EXPECT_TRUE(says(answer(u"Switch outputs off"_s), "station 3 off?"));
    waitForStatus(3, u"▲ Outputs off from here"_s);
    click(u"Outputs on"_s);
    answer(u"Switch outputs on"_s);
    waitForStatus(3, u"✓ Data exchange"_s);
    showTab(u"Events"_s);
    click(u"Export CSV…"_s);
    choosePath(m_folder.filePath(u"events"_s));
    for (const char* event : {"Freeze for group 1", "Unsync for group 1", "from here: Outputs on"})
        EXPECT_TRUE(says(savedText(u"events.csv"_s), event));
}

TEST_F(Window, TheMastersButtonsReachTheBoard) {
    project::Project project = simulator::demoProject();
    project.master.autoRun = project.master.startFromLocal = false;
    project.master.redundancy = project::Redundancy::BusMonitoring;
    document().open(project);
    command(u"Connect…"_s);
    click(u"A simulated board with this project's devices"_s);
    click(u"Connect"_s);
    waitFor([&] { return session().isLive(); });
    downloadAsAsked();
    const auto awaitState = [&](const QString& text) {
        waitForText(u"Master"_s, text);
        waitFor([&] { return !session().isBusy() && session().isLive(); });
    };
    showTab(u"Gateway"_s);
    awaitState(u"configuration|accepted"_s);
    auto* parameters = find<QTableView>(u"Bus parameters"_s);
    EXPECT_LE(parameters->columnViewportPosition(2) + 80, parameters->viewport()->width()) << "the project's column";
    for (const QString& mode : {u"Operate"_s, u"Clear"_s, u"Stop"_s}) {
        click(mode);
        answer(mode);
        awaitState(u"State|"_s + mode);
    }
    command(u"Become backup"_s);
    EXPECT_TRUE(says(answer(u"Become backup"_s), "Send \"Become backup\""));
    awaitState(u"Redundancy|backup"_s);
    controlOwnSimulator(u"power-cycle"_s);
    awaitState(u"valid, not started"_s);
    click(u"Start local configuration"_s);
    answer(u"Start local configuration"_s);
    awaitState(u"valid, started"_s);
    click(u"Offline"_s);
    answer(u"Offline"_s);
    awaitState(u"State|Offline"_s);
}

TEST_F(Window, ClockNameCountersAndIdentificationAreReached) {
    openDemo();
    const auto idle = [&] { waitFor([&] { return !session().isBusy(); }); };
    showTab(u"Gateway"_s);
    showTab(u"Device operation"_s);
    click(u"Set clock from this PC"_s);
    EXPECT_TRUE(says(answer(u"Set the clock"_s), "Set the board's clock to 20"));
    idle();
    EXPECT_EQ(session().simulator()->with([](simulator::BoardModel& board) { return board.statistics().commands[6]; }),
              1);
    showTab(u"Network, firmware and profile"_s);
    click(u"Name and network…"_s);
    type(u"name"_s, u"Line 4"_s);
    click(u"Write"_s);
    answer(u"Write"_s);
    idle();
    command(u"Name and network…"_s);
    EXPECT_EQ(find<QLineEdit>(u"name"_s)->text(), u"Line 4"_s);
    click(u"Cancel"_s);
    showTab(u"Overview"_s);
    controlOwnSimulator(u"noise 6 20"_s);
    waitFor([&] { return session().snapshot()->stations[6].retries.value > 0; });
    controlOwnSimulator(u"repair 6"_s);
    click(u"Clear all slave counters"_s);
    answer(u"Clear all slave counters"_s);
    waitFor([&] { return session().snapshot()->stations[6].retries.value == 0 && !session().isBusy(); });
    click(u"Set slave address…"_s);
    click(u"Cancel"_s);
    showStation(u"Feed pump"_s, u"DP-V1"_s);
    click(u"Read IM0"_s);
    waitForText(u"Inventory (I&M0)"_s, u"EX-VFD-200"_s);
    click(u"Close"_s);
    select(u"Project tree"_s, u"126"_s);
    command(u"Set address…"_s);
    EXPECT_EQ(find<QSpinBox>(u"from"_s)->value(), 126);
}

TEST_F(Window, TheLogRegistersTrafficAndReportsShowWhatWasAsked) {
    openDemo();
    showTab(u"System log"_s);
    showTab(u"Simulator"_s);
    waitForText(u"System log"_s, u"(0x00"_s);
    const QString lastEvent = contents(u"System log"_s).trimmed().section(u'(', -1).left(6);
    type(u"event"_s, lastEvent);
    EXPECT_GT(contents(u"System log"_s).count(lastEvent), 0);
    EXPECT_EQ(contents(u"System log"_s).count(lastEvent), contents(u"System log"_s).count(u'\n'));
    click(u"Export CSV…"_s);
    choosePath(m_folder.filePath(u"log"_s));
    EXPECT_TRUE(savedText(u"log.csv"_s).contains(lastEvent));
    type(u"until"_s, u"1999-01-01"_s);
    EXPECT_EQ(contents(u"System log"_s), QString());

    showTab(u"Overview"_s);
    showTab(u"Traffic"_s);
    click(u"Capture"_s);
    click(u"Include polling"_s);
    waitForText(u"Traffic"_s, u"SLAVE_ONLINE0"_s);
    click(u"Capture"_s);
    showTab(u"Registers"_s);
    type(u"Part of the name"_s, u"C2RSP"_s);
    click(u"Read"_s);
    select(u"Registers"_s, u"MASTER_C2RSP_TOUT"_s);
    type(u"Value"_s, u"0x123"_s);
    click(u"Write"_s);
    answer(u"Write"_s);
    waitForText(u"Registers"_s, u"|0x0123|291"_s);
    for (const QString& format : {u"HTML"_s, u"CSV"_s, u"JSON"_s}) {
        waitFor([&] { return !session().isBusy() && session().isLive(); });
        command(format + u'…');
        choosePath(m_folder.filePath(u"report"_s));
        EXPECT_TRUE(says(savedText(u"report."_s + format.toLower()), "Feed pump"));
    }
}

TEST_F(Window, AProfileIsSavedChosenAndProbedWith) {
    Rig gateway;
    click(u"New project"_s);
    command(u"Connect…"_s);
    click(u"A gateway over Modbus/TCP"_s);
    click(u"Save this profile…"_s);
    choosePath(m_folder.filePath(u"own"_s));
    click(u"Choose a profile…"_s);
    choosePath(m_folder.filePath(u"own.xml"_s));
    type(u"host"_s, u"127.0.0.1"_s);
    type(u"port"_s, QString::number(gateway.server.port()));
    type(u"share"_s, u"25"_s);
    click(u"Connect"_s);
    waitFor([&] { return session().isLive(); });
    EXPECT_TRUE(session().profile().path.endsWith(u"own.xml"));
    EXPECT_EQ(session().settings().gatewaySharePercent, 25);
    command(u"Disconnect"_s);
    command(u"Probe the gateway…"_s);
    answer(u"Probe"_s);
    click(u"Copy"_s);
    EXPECT_TRUE(says(QGuiApplication::clipboard()->text(), "DPRAM window"));
}

TEST_F(Window, TheSimulatorsOtherControlsAct) {
    openDemo();
    showTab(u"Simulator"_s);
    const auto model = [&](const auto& look) { return session().simulator()->with(look); };
    const auto awaitPump = [&](const QString& state) { waitForStatus(4, state); };
    select(u"Simulated plant"_s, u"VFD-200"_s);
    click(u"Device fault…"_s);
    type(u"Fault"_s, u"Motor too hot"_s);
    click(u"Apply"_s);
    showTab(u"Diagnostics"_s);
    waitForText(u"Diagnosis"_s, u"Motor too hot"_s);
    click(u"Slow DP-V1…"_s);
    click(u"Apply"_s);
    EXPECT_EQ(model([](simulator::BoardModel& board) { return stationAt(board.plant(), 4)->recordDelay; }), 3s);
    click(u"Static diagnosis"_s);
    awaitPump(u"✗ Static diagnosis"_s);
    click(u"Repair"_s);
    awaitPump(u"▲ Runs"_s);
    click(u"Take off the bus"_s);
    awaitPump(u"✗ Absent"_s);
    click(u"Put on the bus"_s);
    awaitPump(u"▲ Runs"_s);
    click(u"Plant follows each download"_s);
    EXPECT_FALSE(session().plantFollowsProject);
    click(u"Simulation options…"_s);
    click(u"Worst-case simulation"_s);
    click(u"Normal simulation"_s);
    click(u"Apply"_s);
    EXPECT_TRUE(model([](simulator::BoardModel& board) { return board.mood == simulator::Mood(); }));
    click(u"Refuse downloads"_s);
    downloadAsAsked();
    EXPECT_TRUE(says(answer(u"OK"_s), "refused"));
    click(u"Offline switch"_s);
    EXPECT_TRUE(model([](simulator::BoardModel& board) { return board.offlineSwitch; }));
    command(u"Disconnect"_s);
    showTab(u"Simulator"_s);
    click(u"Simulate this project"_s);
    awaitPump(u"✓"_s);
}

TEST_F(Window, ARecordingShowsItsEventsWithTheStationsNames) {
    openDemo();
    showTab(u"Trends"_s);
    click(u"Record…"_s);
    choosePath(m_folder.filePath(u"r"_s));
    const board::SnapshotPtr first = session().snapshot();
    waitFor([&] { return session().snapshot()->timeMs > first->timeMs + 300; });
    controlOwnSimulator(u"unplug 6"_s);
    waitForStatus(6, u"Absent"_s);
    click(u"Stop recording"_s);
    command(u"Open recording…"_s);
    choosePath(m_folder.filePath(u"r.pbrec"_s));
    click(u"Events…"_s);
    waitFor([&] { return front()->windowTitle() == u"Events"; });
    waitForText(u"Events"_s, u"6|Filling valves|Incoming"_s);
    click(u"Close"_s);
    click(u"Back to live"_s);
    EXPECT_TRUE(find<QCheckBox>(u"Pause"_s)->isEnabled());
}

} // namespace pb::test
