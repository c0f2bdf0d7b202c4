// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/reports/history_report.h"
#include "gsd/catalog.h"
#include "online/known_gateways.h"
#include "online/user_folders.h"
#include "project/channels.h"
#include "project/edits.h"
#include "project/project_file.h"
#include "simulator/control.h"
#include "tests/support/checks.h"
#include "tests/views/driver.h"
#include "text/files.h"
#include "views/station/rack_view.h"
#include "views/trends/trend_plot.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QComboBox>
#include <QDockWidget>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTest>

namespace pb::test {

TEST_F(Window, TheTreeFindsStationsAndTagsAndBackLeadsHome) {
    document().open(simulator::demoProject());
    const QString search = u"Find station or tag"_s;
    type(search, u"pump"_s);
    press(search, Qt::Key_Return);
    waitForWords(u"Page title"_s, u"4 Feed pump"_s);
    type(search, u"heater"_s);
    press(search, Qt::Key_Return);
    EXPECT_EQ(find<QAbstractItemView>(u"Channels"_s)->currentIndex().data().toString(), u"Heater power"_s);
    command(u"Back"_s);
    waitForWords(u"Page title"_s, u"4 Feed pump"_s);
    command(u"Back"_s);
    EXPECT_TRUE(isShown(u"Bus"_s));
    command(u"Forward"_s);
    waitForWords(u"Page title"_s, u"4 Feed pump"_s);
}

TEST_F(Window, TheCatalogFollowsThePageAndEachStationStartsWithAnEmptySearch) {
    project::Project project = stationThreeWith(exampleDevice(1), {0});
    pasteSlave(project, project.slaves[0]);
    document().open(project);
    EXPECT_TRUE(isShown(u"Catalog"_s));
    showStation(u"3 MIO"_s, u"Modules"_s);
    EXPECT_FALSE(isShown(u"Catalog"_s));
    type(u"Search modules"_s, u"AO"_s);
    EXPECT_EQ(contents(u"Available modules"_s), u"Analog outputs\n2 AO\n"_s);
    select(u"Project tree"_s, u"4 MIO"_s);
    EXPECT_TRUE(says(contents(u"Available modules"_s), "Digital inputs\n8 DI\n16 DI\n"));
    showTab(u"Channels"_s);
    EXPECT_FALSE(isShown(u"Available modules"_s));
}

TEST_F(Window, ADeviceIsListedOnceWithItsNewestRevisionFirst) {
    for (const auto& [file, revision] : {std::pair{u"a.gsd"_s, "V2.9"}, {u"b.gse"_s, "V2.10"}, {u"b.gsg"_s, "V2.10"}})
        saveFile(gsd::userGsdFolder() + u'/' + file,
                 gsdText(QByteArray("Revision=\"") + revision + "\"\nModule=\"M\" 0x10\nEndModule"));
    click(u"New project"_s);
    command(u"Reread GSD files"_s);
    type(u"Search name, order number or ident"_s, u"probe"_s);
    waitForText(u"Catalog"_s, u"Probe"_s);
    EXPECT_EQ(contents(u"Catalog"_s).count(u"Probe"), 1);
    EXPECT_EQ(find<QComboBox>(u"Revision and language"_s)->currentText(), u"V2.10, English (b.gse)"_s);
    type(u"Revision and language"_s, u"V2.9"_s);
    click(u"Add to the bus"_s);
    EXPECT_EQ(document().requireSlave().gsd.file->fileName, u"a.gsd"_s);
}

TEST_F(Window, SeveralModulesAreEditedCopiedAndRemovedAtOnce) {
    document().open(stationThreeWith(exampleDevice(1), {3, 0, 3}));
    showStation(u"MIO-16"_s, u"Modules"_s);
    auto* rack = static_cast<views::RackView*>(find(u"Rack"_s));
    QTest::mouseClick(rack->viewport(), Qt::LeftButton, {}, rack->picture().frontOf(0).center());
    QTest::mouseClick(rack->viewport(), Qt::LeftButton, Qt::ControlModifier, rack->picture().frontOf(2).center());
    type(u"Range"_s, u"0..10 V"_s);
    EXPECT_EQ(document().requireSlave().bytesAt(0).at(1), 0x80);
    EXPECT_EQ(document().requireSlave().bytesAt(2).at(1), 0x80);
    command(u"Cut modules"_s);
    command(u"Paste modules"_s);
    EXPECT_EQ(modulesOf(document().requireSlave()), u"8 DI, 4 AI, 4 AI"_s);
    click(u"Up"_s);
    EXPECT_EQ(modulesOf(document().requireSlave()), u"4 AI, 4 AI, 8 DI"_s);
    EXPECT_EQ(document().requireSlave().bytesAt(1).at(1), 0x80);
}

TEST_F(Window, SeveralStationsAreSetTogetherInTheTableAndInADialog) {
    document().open(simulator::demoProject());
    showTab(u"Stations"_s);
    auto* table = find<QAbstractItemView>(u"Stations"_s);
    select(u"Stations"_s, u"Tank farm"_s);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, Qt::ShiftModifier,
                      table->visualRect(rowWith(u"Stations"_s, u"Feed pump"_s)).center());
    constexpr int watchdogTimeColumn = 6;
    clickCell(u"Stations"_s, u"Feed pump"_s, watchdogTimeColumn);
    waitFor([&] { return table->indexWidget(table->currentIndex()); });
    typeInRow(u"Stations"_s, u"200"_s);
    const auto times = [&] {
        return std::vector{document().project().slaves[0].watchdogMs, document().project().slaves[1].watchdogMs,
                           document().project().slaves[2].watchdogMs};
    };
    EXPECT_EQ(times(), (std::vector<std::optional<int>>{200, 200, {}}));

    command(u"Set together…"_s);
    type(u"comment"_s, u"Hall 2"_s);
    click(u"Apply"_s);
    EXPECT_EQ(contents(u"Stations"_s).count(u"Hall 2"), 2);
    EXPECT_EQ(document().project().slaves[0].groups, 1) << "a field that was not touched stays each station's own";
}

TEST_F(Window, AnEditOnlineIsShownByStationAndTheOthersStayLive) {
    openDemo();
    controlOwnSimulator(u"input 7 0 01000000"_s);
    document().edit({}, [](project::Project& project) { insertModule(project.slaves[0], 4, 3); });
    waitForWords(u"Differences to the board"_s, u"Station 3 differs"_s);
    showStation(u"Conveyor"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Position|16777216"_s);
    click(u"Enable writing"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "exactly this project"));
    showStation(u"Tank farm"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Tank level|—|The board runs other modules"_s);

    click(u"Differences to the board"_s);
    EXPECT_TRUE(says(answer(u"Close"_s), "3 Tank farm I/O|Slot 5 added: 4 AI|Later inputs move"));
    command(u"Compile and download"_s);
    EXPECT_FALSE(find<QPushButton>(u"Stop plant and download"_s)->isDefault());
    EXPECT_TRUE(find<QPushButton>(u"Cancel"_s)->isDefault());
    const QString question = answer(u"Stop plant and download"_s);
    for (const char* words :
         {"Download to Simulator", "The plant stops. All outputs go to zero.", "5 tags move", "has not been verified"})
        EXPECT_TRUE(says(question, words));
    waitForText(u"Channels"_s, u" %|"_s);
    EXPECT_FALSE(isShown(u"Differences to the board"_s));
}

TEST_F(Window, AConfirmationEndsTheCaveatUntilTheNextRestart) {
    openDemo();
    controlOwnSimulator(u"power-cycle"_s);
    click(u"The board runs this project…"_s);
    answer(u"The board runs this project"_s);
    waitForWords(u"Writing"_s, u"confirmed by a user"_s);
    EXPECT_FALSE(isShown(u"Warning"_s));
    showTab(u"Events"_s);
    waitForText(u"Events"_s, u"Confirmation that the board runs the project \"Demo plant\""_s);
    controlOwnSimulator(u"power-cycle"_s);
    waitForWords(u"Warning"_s, u"configuration is not verified"_s);
}

TEST_F(Window, AGatewayHasItsNameInTheToolbarAndInQuestions) {
    Rig gateway;
    gateway.commission();
    document().open(simulator::demoProject());
    connectTo(gateway.server.port());
    waitFor([&] { return session().isLive(); });
    command(u"Gateways…"_s);
    waitForText(u"Gateways"_s, u"|Demo plant|"_s);
    click(u"Name…"_s);
    type(u"name"_s, u"Line 2 & 3"_s);
    click(u"Apply"_s);
    waitForText(u"Gateways"_s, u"Line 2 & 3|127.0.0.1:"_s);
    click(u"Close"_s);
    waitForWords(u"Gateway"_s, u"Line 2 & 3 · 127.0.0.1:"_s);
    command(u"Stop outputs"_s);
    EXPECT_TRUE(says(answer(u"Cancel"_s), "Line 2 & 3 (127.0.0.1:"));

    command(u"Disconnect"_s);
    document().open({});
    QMenu* menu = find<QPushButton>(u"Gateway"_s)->menu();
    Q_EMIT menu->aboutToShow();
    menu->actions().front()->trigger();
    click(u"Connect"_s);
    waitFor([&] { return session().isLive(); });
    EXPECT_EQ(session().gateway().name, u"Line 2 & 3"_s);

    command(u"Disconnect"_s);
    gateway.control(u"board other"_s);
    Q_EMIT menu->aboutToShow();
    menu->actions().front()->trigger();
    click(u"Connect"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "\"Line 2 & 3\" has the board"));
    m_studio.reset();
}

TEST_F(Window, AnotherGatewayEndsTheLoopCheckAndThePendingFaultsOfTheFirst) {
    Rig first, second;
    first.commission();
    second.commission();
    document().open(simulator::demoProject());
    const auto pending = [&] {
        return board::pendingFaults({session().events().begin(), session().events().end()}).size();
    };
    connectTo(first.server.port());
    first.control(u"fault 3 3 0 6"_s);
    waitFor([&] { return pending() == 1; });
    m_studio->workbench().loopProgress.setWatching(true);
    connectTo(second.server.port());
    waitForText(u"Events"_s, u"of another board"_s);
    EXPECT_EQ(pending(), 0);
    EXPECT_FALSE(m_studio->workbench().loopProgress.run().isWatching());
    connectTo(first.server.port());
    waitFor([&] { return pending() == 1; });
    m_studio.reset();
}

TEST_F(Window, TheModuleSearchKnowsStarsAndTheVersionsOfAnOrderNumber) {
    document().open(stationThreeWith(deviceWith(R"(Modular_Station=1
Max_Module=8
Module="6ES7 999-1XX01-0AA0 2DI" 0x10
EndModule
Module="6ES7 999-1XX01-0AA0* 2DI" 0x00
EndModule
Module="6ES7 999-7KF0*-0AB0 2AI" 0x51
EndModule)"),
                                     {0}));
    showStation(u"3 "_s, u"Modules"_s);
    for (const QString& search : {u"1XX01-0AA0*"_s, u"6ES7 999-7KF02-0AB0"_s, u"no such module"_s}) {
        type(u"Search modules"_s, search);
        press(u"Search modules"_s, Qt::Key_Return);
    }
    EXPECT_TRUE(says(contents(u"Slots"_s), "|* 2DI|"));
    ASSERT_EQ(document().requireSlave().slots.size(), 3);
    EXPECT_EQ(document().requireSlave().slots[2].module, 2);
}

TEST_F(Window, APastedColumnGoesIntoTheColumnThatWasClicked) {
    document().open(simulator::demoProject());
    QGuiApplication::clipboard()->setText(u"\"Door\nopen\"\n\"Shut\"\n"_s);
    showTab(u"Stations"_s);
    clickCell(u"Stations"_s, u"Feed pump"_s, 1);
    press(u"Stations"_s, Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(document().project().slaves[1].name + u'|' + document().project().slaves[2].name,
              u"Door open|\"Shut\""_s);
    showStation(u"Tank farm"_s, u"Channels"_s);
    constexpr int commentColumn = 7;
    clickCell(u"Channels"_s, u"Tank level"_s, commentColumn);
    press(u"Channels"_s, Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(requireChannel(document().project(), u"3/in/Tank level"_s).signal.comment, u"Door open"_s);
}

TEST_F(Window, AGatewayThatHasTheVersionIsNotTickedForTheUpgrade) {
    const online::GatewayStore store(online::gatewayFile());
    Rig old;
    store.noteMeeting({u"127.0.0.1"_s, old.server.port(), 1}, readStatus(old.board).device.idText(),
                      [](online::KnownGateway& gateway) { gateway.name = u"Old"_s; });
    store.noteMeeting({u"127.0.0.1"_s, 1, 1}, u"B"_s,
                      [](online::KnownGateway& gateway) { gateway.firmware = u"2.1"_s; });
    command(u"Upgrade several gateways…"_s);
    type(u"Firmware package"_s, sourcePath("examples/firmware/simulator-2.1.pbfw"));
    waitFor(
        [&] { return rowWith(u"Gateways that this PC knows"_s, u"Old"_s).data(Qt::CheckStateRole) == Qt::Checked; });
    EXPECT_EQ(rowWith(u"Gateways that this PC knows"_s, u"firmware 2.1"_s).data(Qt::CheckStateRole), Qt::Unchecked);
    click(u"Check the gateways"_s);
    waitForText(u"Result"_s, u"Old (127.0.0.1:"_s);
    EXPECT_EQ(contents(u"Result"_s).count(u"127.0.0.1"), 1);
}

TEST_F(Window, AConfigurationFaultIsATableOfSlots) {
    openDemo();
    controlOwnSimulator(u"swap 3 2 16 DI"_s);
    waitForStatus(3, u"Configuration fault"_s);
    click(u"Stations running"_s);
    waitForText(u"Configured modules"_s, u"2|8 DO||20|\n3|4 AI||53|\n"_s);
    waitForWords(u"Station status"_s, u"does not say which slot"_s);
}

TEST_F(Window, EventsEndWithTheirProjectAndAnEmptyPanelIsClosed) {
    openDemo();
    EXPECT_FALSE(isShown(u"Problems"_s) || isShown(u"Events"_s));
    controlOwnSimulator(u"unplug 6"_s);
    waitForText(u"Events"_s, u"does not answer"_s);
    command(u"New"_s);
    EXPECT_TRUE(session().events().empty());
    EXPECT_FALSE(isShown(u"Events"_s));
}

TEST_F(Window, TheWatchTableStandsBesideAnotherPageOrInItsOwnWindow) {
    openDemo();
    showTab(u"Watch table"_s);
    click(u"Open beside"_s);
    EXPECT_TRUE(isShown(u"Bus"_s) && isShown(u"Watch table"_s));
    const QWidget* former = &m_studio->window();
    command(u"Dark"_s);
    waitFor([&] { return &m_studio->window() != former; });
    EXPECT_TRUE(isShown(u"Bus"_s) && isShown(u"Watch table"_s));
    showTab(u"Watch table"_s);
    click(u"Open in a window"_s);
    auto* dock = m_studio->window().findChild<QDockWidget*>();
    EXPECT_TRUE(dock->isFloating());
    dock->close();
    showTab(u"Watch table"_s);
    EXPECT_EQ(find(u"Watch table"_s)->window(), &m_studio->window());
}

TEST_F(Window, TrendsHaveUnitsAndValuesAndAreSavedWithTheProject) {
    openDemo();
    controlOwnSimulator(u"input 7 0 01000000"_s);
    document().requestTrend({u"7/in/Position"_s, u"3/in/Tank level"_s, u"3/out/Heater power"_s});
    auto* plot = static_cast<views::TrendPlot*>(find(u"Trends"_s)->parentWidget());
    waitFor([&] { return plot->legendTexts().contains(u"7: Position   16777216 steps"_s); });
    EXPECT_EQ(plot->axisLabels(), (QStringList{u"%"_s, u"steps"_s}));

    const project::Project saved = project::parseProject(toXml(document().project()), {});
    document().open({});
    EXPECT_TRUE(m_studio->workbench().trends.ticked().empty());
    document().open(saved);
    EXPECT_EQ(m_studio->workbench().trends.ticked().size(), 3);
}

TEST_F(Window, NewWindowStartsTheProgramAgain) {
    m_studio->program =
        QStringList{QCoreApplication::applicationFilePath(), u"--gtest_list_tests"_s, u"--gtest_filter=none"_s,
                    u"--gtest_output=xml:"_s + m_folder.filePath(u"started.xml"_s)};
    command(u"New window"_s);
    waitFor([&] { return savedText(u"started.xml"_s).contains(u"</testsuites>"); });
    m_studio->program = QStringList{m_folder.filePath(u"missing"_s)};
    command(u"New window"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "could not be started"));
}

} // namespace pb::test
