// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"
#include "project/watch_table.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"
#include "views/trends/trend_plot.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QCoreApplication>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QTableView>
#include <QTest>

namespace pb::test {

namespace {

constexpr int nameColumn = views::ChannelModel::NameColumn, valueColumn = views::ChannelModel::ValueColumn;

bool showsAllRows(const QAbstractItemView* view) {
    const QModelIndex last = view->model()->index(view->model()->rowCount() - 1, 0);
    return view->visualRect(last).bottom() <= view->viewport()->height() &&
           view->visualRect(last.siblingAtRow(0)).top() >= 0;
}

} // namespace

TEST_F(Window, ThreeDeadStationsAmong32AreSeenFromAnywhere) {
    simulate(fullBus());
    for (const int address : {22, 27, 30})
        controlOwnSimulator(u"unplug %1"_s.arg(address));
    showTab(u"Frames"_s);
    waitFor([&] {
        return find<QAbstractButton>(u"Stations running"_s)->text() ==
               u"✗ 29 of 32 in data exchange (down: 22, 27, 30)";
    });
    EXPECT_EQ(actionsOf([&] { click(u"Stations running"_s); }), 1);
    waitForWords(u"Station status"_s, u"Nothing answers"_s);
    EXPECT_EQ(document().selectedAddress(), 22);
    click(u"Stations running"_s);
    EXPECT_EQ(document().selectedAddress(), 27) << "each click leads to the next";
    showTab(u"Bus"_s);
    EXPECT_EQ(contents(u"Bus"_s).count(u"Absent"), 3);
    EXPECT_TRUE(showsAllRows(find<QAbstractItemView>(u"Bus"_s)));
    showTab(u"Overview"_s);
    EXPECT_EQ(contents(u"Pending faults"_s).count(u"Nothing answers"), 3);
    EXPECT_TRUE(says(contents(u"All addresses"_s), "\n✓|✓|✗|✓|✓|✓|✓|✗|✓|✓|✗|✓"));
    clickCell(u"All addresses"_s, u"✗"_s, 10);
    EXPECT_EQ(document().selectedAddress(), 30);
}

TEST_F(Window, OnlyWhatIsShownIsPolled) {
    simulate(fullBus());
    showStation(u"20 "_s, u"Channels"_s);
    waitFor([&] { return session().snapshot()->data(20, project::Direction::Input).has_value(); });
    EXPECT_EQ(session().snapshot()->unreadInputs.size(), 31U);
    EXPECT_EQ(session().snapshot()->outputs.size(), 1U);
    showTab(u"Overview"_s);
    waitFor([&] { return session().snapshot()->unreadInputs.size() == 32 && session().snapshot()->outputs.empty(); });
}

TEST_F(Window, AChannelIsNamedByTypingAndAColumnByPasting) {
    document().open(stationThreeWith(exampleDevice(1), {0, 3}));
    showStation(u"MIO-16"_s, u"Channels"_s);
    const auto nameOf = [&](const char* key) {
        return requireChannel(document().project(), QString::fromLatin1(key)).signal.name;
    };
    EXPECT_EQ(actionsOf([&] {
                  clickCell(u"Channels"_s, u"Input 0.0"_s, valueColumn);
                  typeInRow(u"Channels"_s, u"Door"_s);
                  typeInRow(u"Channels"_s, u"Hatch"_s);
              }),
              3);
    EXPECT_EQ(nameOf("3/1/in/0.0") + nameOf("3/1/in/0.1"), u"DoorHatch"_s);
    QGuiApplication::clipboard()->setText(u"液位高\tLS-101\r\nGuard\r\n"_s);
    EXPECT_EQ(actionsOf([&] { press(u"Channels"_s, Qt::Key_V, Qt::ControlModifier); }), 1);
    EXPECT_TRUE(says(contents(u"Channels"_s), "In 2|液位高|—||6144.2|LS-101\n"));
    command(u"Undo"_s);
    EXPECT_EQ(nameOf("3/1/in/0.3"), u"Input 0.3"_s);

    select(u"Channels"_s, u"Input word 2"_s);
    click(u"Tag…"_s);
    type(u"name"_s, u"Flow"_s);
    find<QComboBox>(u"raw-range"_s)->setCurrentIndex(0);
    type(u"range"_s, u"4..20"_s);
    click(u"Apply"_s);
    EXPECT_EQ(decodeSignal(requireChannel(document().project(), u"3/in/Flow"_s).signal, hex("6C00")), 20);
    editCell(u"Channels"_s, u"Flow"_s, views::ChannelModel::CommentColumn, u"FT-7"_s);
    click(u"Tag…"_s);
    front()->close();
    select(u"Channels"_s, u"FT-7"_s);
    click(u"Tag…"_s);
    type(u"name"_s, u"Flow too"_s);
    click(u"Add it as a further tag"_s);
    click(u"Apply"_s);
    select(u"Channels"_s, u"|Flow|"_s);
    click(u"Tag…"_s);
    click(u"Remove the tag"_s);
    EXPECT_EQ(nameOf("3/2/in/2"), u"Flow too"_s);
    type(u"Filter"_s, u"hatch"_s);
    EXPECT_EQ(contents(u"Channels"_s).count(u'\n'), 1);
}

TEST_F(Window, ValuesShowWithNothingTypedAndBadOnesAsNoNumber) {
    openDemo();
    showStation(u"Line pressure"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u" bar|good"_s);
    controlOwnSimulator(u"input 5 0 4148000024"_s);
    waitForText(u"Channels"_s, u"Pressure|no valid value|✗ bad, maintenance alarm"_s);
    select(u"Project tree"_s, u"Feed pump"_s);
    waitForText(u"Channels"_s, u"Status word|0x0240|switching on inhibited, control requested"_s);
    clickCell(u"Channels"_s, u"Control word"_s, views::ChannelModel::PlaceColumn);
    click(u"Enable writing"_s);
    clickCell(u"Channels"_s, u"Bit 10 control by PLC|0"_s, valueColumn);
    waitFor([&] { return terminals(4)[0] == 0x04; });
}

TEST_F(Window, TheWatchTableIsFilledBySearchAndDragAndWritesWithOneAction) {
    openDemo();
    showTab(u"Watch table"_s);
    const QString search = u"Search a channel, and add it with Enter"_s;
    EXPECT_EQ(actionsOf([&] {
                  type(search, u"horn"_s);
                  press(search, Qt::Key_Return);
              }),
              2);
    type(search, u"pressure"_s);
    activate(u"Channels found"_s, u"Temperature"_s);
    type(search, u"tank 2 AO out"_s);
    click(u"Add all found"_s);
    showStation(u"Conveyor"_s, u"Channels"_s);
    auto* channels = find<QAbstractItemView>(u"Channels"_s);
    const std::unique_ptr<QMimeData> dragged(channels->model()->mimeData({rowWith(u"Channels"_s, u"Position"_s)}));
    select(u"Project tree"_s, u"Filling"_s);
    select(u"Channels"_s, u"Valve 1 open"_s);
    click(u"Watch"_s);
    showTab(u"Watch table"_s);
    drop(find(u"Watch table"_s)->parentWidget(), *dragged);
    select(u"Watch table"_s, u"Temperature"_s);
    click(u"Remove"_s);
    for (const char* name : {"Horn", "Heater power", "Valve 1 open", "Position"})
        EXPECT_TRUE(says(contents(u"Watch table"_s), name));
    EXPECT_FALSE(contents(u"Watch table"_s).contains(u"Temperature"));
    EXPECT_TRUE(toXml(document().project()).contains("<watch "));

    clickCell(u"Watch table"_s, u"Horn|0"_s, valueColumn);
    EXPECT_FALSE(session().isBusy());
    const auto hornAt = [&] {
        auto* table = find<QAbstractItemView>(u"Watch table"_s);
        return table->viewport()->mapToGlobal(
            table->visualRect(rowWith(u"Watch table"_s, u"Horn"_s).siblingAtColumn(valueColumn)).center());
    };
    const QPoint before = hornAt();
    click(u"Enable writing"_s);
    QTest::qWait(20);
    EXPECT_EQ(hornAt(), before);
    select(u"Watch table"_s, u"Horn"_s);
    QKeyEvent heldSpace(QEvent::KeyPress, Qt::Key_Space, Qt::NoModifier, u" "_s, true);
    QCoreApplication::sendEvent(find(u"Watch table"_s), &heldSpace);
    EXPECT_FALSE(session().isBusy()) << "a held key switches nothing";
    EXPECT_EQ(actionsOf([&] { clickCell(u"Watch table"_s, u"Horn|0"_s, valueColumn); }), 1);
    EXPECT_EQ(actionsOf([&] {
                  clickCell(u"Watch table"_s, u"Heater power"_s, valueColumn);
                  typeInRow(u"Watch table"_s, u"50"_s);
              }),
              2);
    waitFor([&] { return terminals(3) == hex("02 30D4 0000"); });
    clickCell(u"Watch table"_s, u"Heater power|50 %"_s, valueColumn);
    QTest::keyClicks(find(u"Watch table"_s)->findChildren<QLineEdit*>().back(), u"7"_s);
    clickCell(u"Watch table"_s, u"Position"_s, nameColumn);
    EXPECT_FALSE(session().isBusy()) << "a value goes out with Enter only";
    showTab(u"Events"_s);
    waitForText(u"Events"_s, u"Commanded from here: Heater power = 50"_s);

    click(u"Enable writing"_s);
    EXPECT_TRUE(says(answer(u"Restore outputs"_s), "stations: 3."));
    waitFor([&] { return terminals(3) == Bytes(5); });
}

TEST_F(Window, WritingEndsByItselfAndLeavingOffersToRestore) {
    openDemo();
    views::Writing& writing = m_studio->workbench().writing;
    const auto switchHorn = [&](const char* expected) {
        showStation(u"Tank farm"_s, u"Channels"_s);
        waitForText(u"Channels"_s, u"Horn|0"_s);
        click(u"Enable writing"_s);
        clickCell(u"Channels"_s, u"Horn"_s, valueColumn);
        waitFor([&] { return terminals(3)[0] == hex(expected)[0] && !session().isBusy(); });
    };
    const auto awaitHornOff = [&] { waitFor([&] { return terminals(3)[0] == 0 && !session().isBusy(); }); };
    switchHorn("02");
    writing.setIdleLimit(10ms);
    EXPECT_TRUE(says(answer(u"Restore outputs"_s), "nobody was working"));
    awaitHornOff();
    writing.setIdleLimit(1h);

    switchHorn("02");
    document().edit({}, [](project::Project& project) { removeModule(project.slaves[0], 0); });
    EXPECT_TRUE(says(find<QLabel>(u"Writing"_s)->text(), "I/O layout changed"));
    command(u"Undo"_s);
    EXPECT_FALSE(writing.isEnabled());
    click(u"Restore outputs"_s);
    awaitHornOff();

    switchHorn("02");
    for (const QString& way : {u"Disconnect"_s, u"Quit"_s}) {
        command(way);
        EXPECT_TRUE(says(answer(u"Cancel"_s), "You have changed outputs"));
    }
    downloadAsAsked();
    waitFor([&] { return writing.changedStations().empty() && !session().isBusy(); });
    switchHorn("02");
    command(u"Disconnect"_s);
    answer(u"Leave them"_s);
    EXPECT_FALSE(session().isConnected());
}

TEST_F(Window, AnyChannelIsTrendedWithBitsInLanesInTheWholeWindow) {
    openDemo();
    controlOwnSimulator(u"input 3 0 20 0000 0000 0000 0123"_s);
    showStation(u"Tank farm"_s, u"Channels"_s);
    EXPECT_EQ(actionsOf([&] {
                  select(u"Channels"_s, u"Input 0.5"_s);
                  click(u"Trend"_s);
              }),
              2);
    waitForText(u"Channels"_s, u"3: Slot 1, Input 0.5|1"_s);
    type(u"Search, then tick what to follow"_s, u"tank word 6"_s);
    select(u"Channels"_s, u"Input word 6"_s);
    press(u"Channels"_s, Qt::Key_Space);
    waitForText(u"Channels"_s, u"Input word 6|291"_s);
    auto* plot = static_cast<views::TrendPlot*>(find(u"Trends"_s)->parentWidget());
    EXPECT_EQ(plot->laneCount(), 1);
    const auto span = [&] { return double(plot->rangeMs().second - plot->rangeMs().first); };
    click(u"Pause"_s);
    click(u"Own scales"_s);
    click(u"Zoom in"_s);
    EXPECT_NEAR(span(), 30000, 100);
    click(u"Zoom out"_s);
    EXPECT_NEAR(span(), 60000, 100);
    click(u"Whole window"_s);
    waitFor([&] { return plot->width() > 1300 && plot->height() > 520; });
    command(u"Watch table"_s);
    EXPECT_TRUE(isShown(u"Project tree"_s));
}

TEST_F(Window, ListsSortAndFilterAndAFlappingStationIsOneRow) {
    openDemo();
    showTab(u"Overview"_s);
    for (const bool plugged : {false, true, false, true}) {
        controlOwnSimulator(plugged ? u"plug 6"_s : u"unplug 6"_s);
        waitFor([&] { return session().snapshot()->stations[6].isRunning() == plugged; });
    }
    find<QTableView>(u"Live list"_s)->horizontalHeader()->setSortIndicator(0, Qt::DescendingOrder);
    EXPECT_TRUE(contents(u"Live list"_s).startsWith(u"126|"));
    type(u"Filter for Live list"_s, u"drop"_s);
    EXPECT_EQ(contents(u"Live list"_s).count(u'\n'), 1);
    EXPECT_TRUE(says(contents(u"Live list"_s), "Runs, drop-outs: 2"));
    showTab(u"Events"_s);
    type(u"Filter for Events"_s, u"valves exchange"_s);
    EXPECT_EQ(contents(u"Events"_s).section(u'|', 1), u"6|Filling valves|Outgoing|2|Not in data exchange\n"_s);
    click(u"Count repeats"_s);
    EXPECT_TRUE(says(contents(u"Events"_s).section(u'\n', 0, 0), "Outgoing")) << "the newest comes first";
    EXPECT_EQ(contents(u"Events"_s).count(u"Incoming|Not in data exchange"), 2);
    click(u"Empty the list"_s);
    EXPECT_FALSE(isShown(u"Events"_s));
}

TEST_F(Window, LookingAtABusShowsTheBoardsValuesAndKeepsTheAddress) {
    project::Project running = simulator::demoProject();
    running.master.rate = gsd::Rate::M6;
    Rig gateway(running);
    gateway.commission();
    connectTo(gateway.server.port());
    waitForText(u"Live list"_s, u"Data exchange"_s);
    showTab(u"Master"_s);
    waitForText(u"Bus parameters"_s, u"Baud rate|6"_s);
    EXPECT_FALSE(isShown(u"AUTO RUN"_s) || isShown(u"Project name"_s));
    EXPECT_TRUE(refuses([&] { command(u"Compile and download"_s); }, "No command"));
    document().addSlave(exampleDevice(4));
    command(u"Compile and download"_s);
    EXPECT_TRUE(says(answer(u"Cancel"_s), "4 stations are REMOVED from the board: 4-7."));
    command(u"Connect…"_s);
    EXPECT_EQ(find<QLineEdit>(u"host"_s)->text(), u"127.0.0.1"_s);
}

TEST_F(Window, TheWizardLetsTheSimulatorsSwitchBeReached) {
    openDemo();
    showTab(u"Simulator"_s);
    command(u"Firmware upgrade…"_s);
    click(u"Next >"_s);
    type(u"Enter the boot firmware"_s, u"SW3"_s);
    click(u"I have read this, and the plant may stop"_s);
    click(u"Upgrade"_s);
    ASSERT_EQ(QApplication::activeModalWidget(), nullptr);
    m_worksBehindDialog = true;
    waitFor([&] { return session().progress().step.contains(u"SW3"); });
    click(u"Switch SW3"_s);
    click(u"Cycle the power"_s);
    waitFor([&] {
        return session().simulator()->with(
            [](simulator::BoardModel& board) { return board.statistics().commands[7] > 0; });
    });
    waitFor([&] { return !session().isBusy() || session().progress().step.contains(u"SW3"); });
    click(u"Switch SW3"_s);
    click(u"Cycle the power"_s);
    waitFor([&] { return !session().isBusy() && session().snapshot()->device.workingVersion.text() == u"2.1"; });
}

} // namespace pb::test
