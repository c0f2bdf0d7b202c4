// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "project/channels.h"
#include "project/edits.h"
#include "simulator/control.h"
#include "tests/support/checks.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QLineEdit>

namespace pb::test {

// What the everyday jobs cost. Each starts from the Bus page, and each limit is the target that the job was given.

TEST_F(Window, TwelveModulesOfThreeKindsTakeAtMostTwelveActions) {
    click(u"New project"_s);
    const QString devices = u"Search name, order number or ident"_s, modules = u"Search modules"_s;
    m_studio->window().activateWindow();
    EXPECT_LE(actionsOf([&] {
                  command(u"Catalog"_s);
                  type(devices, u"mio"_s);
                  press(devices, Qt::Key_Return);
                  waitFor([&] { return find(modules)->hasFocus(); });
                  for (const QString& order : {u"8 DI x5"_s, u"8do x4"_s, u"4 ai x3"_s}) {
                      type(modules, order);
                      press(modules, Qt::Key_Return);
                  }
              }),
              12);
    EXPECT_EQ(modulesOf(document().requireSlave()),
              u"8 DI, 8 DI, 8 DI, 8 DI, 8 DI, 8 DO, 8 DO, 8 DO, 8 DO, 4 AI, 4 AI, 4 AI"_s);
}

TEST_F(Window, ThirtyChannelsOfPackedModulesAreNamedInFourActions) {
    const auto device = deviceWith("Modular_Station=1\nMax_Module=32\nModule=\"2 DI\" 0x10\nEndModule\nModule=\"*2 "
                                   "DI\" 0x00\nEndModule\nModule=\"4 DO\" 0x20\nEndModule");
    document().open(stationThreeWith(device, {0, 2, 1, 1, 2, 0, 2, 1, 2, 2}));
    QStringList names;
    for (int number = 0; number < 30; ++number)
        names << u"T%1"_s.arg(number);
    QGuiApplication::clipboard()->setText(names.join(u"\r\n"));
    EXPECT_LE(actionsOf([&] {
                  showStation(u"Probe"_s, u"Channels"_s);
                  select(u"Channels"_s, u"|0|In 0|"_s);
                  press(u"Channels"_s, Qt::Key_V, Qt::ControlModifier);
              }),
              4);
    EXPECT_EQ(contents(u"Channels"_s).count(u'\n'), 30);
    EXPECT_TRUE(says(contents(u"Channels"_s), "|2|In 1|T7|"));
    EXPECT_EQ(requireChannel(document().project(), u"3/in/T7"_s).key(), u"3/0/in/0.3"_s);
    click(u"Show unused bits"_s);
    EXPECT_EQ(contents(u"Channels"_s).count(u'\n'), 7 * 8);
}

TEST_F(Window, AnAnalogInputIsScaledInFourActions) {
    document().open(stationThreeWith(deviceWith("Module=\"6ES7 999-4XX00-0AB0 2AI I\" 0x51\nEndModule")));
    showStation(u"Probe"_s, u"Channels"_s);
    EXPECT_LE(actionsOf([&] {
                  select(u"Channels"_s, u"In 1"_s);
                  click(u"Scale…"_s);
                  type(u"range"_s, u"-1..9 bar"_s);
                  press(u"range"_s, Qt::Key_Return);
              }),
              4);
    EXPECT_EQ(signalText(requireChannel(document().project(), u"3/0/in/2"_s).signal, hex("6C00")), u"9 bar"_s);
}

TEST_F(Window, OneParameterIsSetOnSixLikeModulesInFourActions) {
    document().open(stationThreeWith(exampleDevice(1), {3, 3, 0, 3, 3, 3, 3}));
    showStation(u"MIO-16"_s, u"Modules"_s);
    EXPECT_LE(actionsOf([&] {
                  select(u"Slots"_s, u"2|4 AI"_s);
                  type(u"Range"_s, u"0..10 V"_s);
                  click(u"Apply to like modules…"_s);
                  click(u"To 5 modules of this station"_s);
              }),
              4);
    for (const int position : {0, 1, 3, 4, 5, 6})
        EXPECT_EQ(document().requireSlave().bytesAt(position).at(1), 0x80) << position;
    EXPECT_EQ(find(u"Range"_s)->accessibleDescription(), u"Differs from the default"_s);
}

TEST_F(Window, TwoStationsJoinAGroupInFiveActions) {
    document().open(simulator::demoProject());
    EXPECT_LE(actionsOf([&] {
                  showTab(u"Groups"_s);
                  EXPECT_TRUE(says(contents(u"Groups"_s), "group is off"));
                  type(u"group3"_s, u"Freeze"_s);
                  clickCell(u"Groups"_s, u"Tank farm"_s, 3);
                  clickCell(u"Groups"_s, u"Feed pump"_s, 3);
              }),
              5);
    EXPECT_EQ(document().project().slaveAt(3)->groups, 0x05);
    EXPECT_EQ(document().project().slaveAt(4)->groups, 0x04);

    document().addSlave(deviceWith("Module=\"M\" 0x10\nEndModule"));
    EXPECT_TRUE(says(contents(u"Groups"_s), "|has no Freeze|"));
    clickCell(u"Groups"_s, u"Probe"_s, 3);
    EXPECT_EQ(document().requireSlave().groups, 0);
}

TEST_F(Window, OneActionLeadsFromTheStatusBarToSlotChannelAndTag) {
    openDemo();
    controlOwnSimulator(u"fault 3 3 1 6"_s);
    EXPECT_EQ(actionsOf([&] { click(u"Stations with a fault"_s); }), 1);
    EXPECT_EQ(document().selection().slot, 2);
    const QModelIndex current = find<QAbstractItemView>(u"Channels"_s)->currentIndex();
    EXPECT_EQ(current.data().toString(), u"Tank temperature"_s);
    EXPECT_EQ(current.siblingAtColumn(views::ChannelModel::StateColumn).data().toString(), u"✗ Wire break"_s);
    waitForWords(u"Fault"_s, u"Wire break: Tank temperature\nSlot 3 (4 AI), channel 1"_s);
    waitForText(u"Events"_s, u"Incoming|1|Wire break: Tank temperature (slot 3, channel 1)"_s);

    click(u"Watch"_s);
    showTab(u"Watch table"_s);
    waitForText(u"Watch table"_s, u"|✗ Wire break|"_s);
    showTab(u"Loop check"_s);
    select(u"Loop check"_s, u"Tank temperature|still open||✗ Wire break"_s);
    click(u"Failed"_s);
    waitForText(u"Loop check"_s, u"|✗ Wire break|Wire break"_s);
}

TEST_F(Window, AFailedDeviceIsReplacedInThreeActions) {
    openDemo();
    session().plantFollowsProject = false;
    document().addSlave(exampleDevice(6));
    downloadAsAsked();
    waitForWords(u"Stations running"_s, u"5 of 6 in data exchange (down: 8)"_s);
    waitForStatus(126, u"Not configured"_s);
    EXPECT_EQ(actionsOf([&] {
                  click(u"Stations running"_s);
                  click(u"Replace device…"_s);
                  EXPECT_TRUE(says(answer(u"Stop plant and replace"_s), "The plant stops for a moment"));
              }),
              3);
    waitForWords(u"Message"_s, u"is replaced, and exchanges data"_s);
    waitForWords(u"Stations running"_s, u"✓ 6 of 6"_s);
}

} // namespace pb::test
