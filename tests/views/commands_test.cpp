// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/views/driver.h"

namespace pb::test {

TEST_F(Window, SlotButtonsAndFileCommandsEditTheProject) {
    document().open(simulator::demoProject());
    showTab(u"I/O map"_s);
    click(u"Import tags…"_s);
    choosePath(sourcePath("tests/samples/signals.csv"));
    EXPECT_TRUE(says(answer(u"OK"_s), "Tags imported: 4."));
    click(u"Export CSV…"_s);
    choosePath(m_folder.filePath(u"map"_s));
    waitFor([&] { return QFile::exists(m_folder.filePath(u"map.csv"_s)); });
    EXPECT_TRUE(readFile(m_folder.filePath(u"map.csv"_s), mebibyte).contains("Torque limit"));
    command(u"Save as…"_s);
    choosePath(m_folder.filePath(u"before"_s));
    waitFor([&] { return !document().path().isEmpty(); });

    showStation(u"Tank farm"_s, u"Modules"_s);
    select(u"Slots"_s, u"8 DO"_s);
    click(u"Remove"_s);
    select(u"Slots"_s, u"4 AI"_s);
    select(u"Available modules"_s, u"16 DI"_s);
    click(u"Insert"_s);
    click(u"Down"_s);
    select(u"Available modules"_s, u"8 DO"_s);
    click(u"Replace"_s);
    EXPECT_EQ(modulesOf(document().requireSlave()), u"8 DI, 4 AI, 8 DO, 2 AO"_s);

    QByteArray newer = readFile(sourcePath("examples/gsd/EXA_EA01.gsd"), mebibyte);
    saveFile(m_folder.filePath(u"newer.gsd"_s), newer.replace("\"2 AO\" 0x61", "\"1 AO\" 0x60"));
    command(u"Replace GSD…"_s);
    choosePath(m_folder.filePath(u"newer.gsd"_s));
    waitForText(u"Replace GSD"_s, u"2 AO"_s);
    click(u"Close"_s);
    EXPECT_EQ(document().slave()->gsd.file->fileName, u"newer.gsd"_s);

    select(u"Project tree"_s, u"Feed pump"_s);
    command(u"Remove slave"_s);
    command(u"Compare with a project…"_s);
    choosePath(m_folder.filePath(u"before.pbproj"_s));
    waitForText(u"Compare with a project"_s, u"Feed pump"_s);
}

TEST_F(Window, BoardCommandsReachTheBoard) {
    openDemo();
    const auto confirmed = [&](const QString& text) {
        click(text);
        answer(text);
        waitFor([&] { return !session().isBusy(); });
    };
    const auto master = [&] { return session().snapshot()->master; };
    command(u"Inventory…"_s);
    waitForText(u"Inventory (I&M0)"_s, u"EX-VFD-200"_s);
    click(u"Close"_s);

    showTab(u"Gateway"_s);
    controlOwnSimulator(u"noise 6 10"_s);
    waitFor([&] { return master().receiveErrors.value > 0; });
    controlOwnSimulator(u"repair 6"_s);
    confirmed(u"Clear error counters"_s);
    waitFor([&] { return master().receiveErrors.value == 0; });

    showTab(u"Device operation"_s);
    confirmed(u"DPRAM self-test"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "Offline first"));
    confirmed(u"Restart the board"_s);
    waitForText(u"Device"_s, u"Restarts|1"_s);
}

TEST_F(Window, TheSimulatorPanelRaisesEachKindOfFault) {
    openDemo();
    showTab(u"Simulator"_s);
    const auto apply = [&](const QString& device, const QString& button, const QString& field, const QString& value) {
        select(u"Simulated plant"_s, device);
        click(button);
        type(field, value);
        click(u"Apply"_s);
    };
    apply(u"MIO-16"_s, u"Swap a module…"_s, u"Module"_s, u"16 DI"_s);
    waitForText(u"Bus"_s, u"Tank farm I/O, Configuration fault"_s);
    apply(u"VFD-200"_s, u"Other master…"_s, u"Master address"_s, u"9"_s);
    waitForText(u"Bus"_s, u"Feed pump, Other master"_s);
    apply(u"VB-16"_s, u"Line noise…"_s, u"Percent"_s, u"10"_s);
    waitForText(u"Bus"_s, u"Filling valves, Many retries"_s);
    apply(u"AE-25"_s, u"Set an input…"_s, u"Hex bytes"_s, u"01 02 03 04"_s);
    showStation(u"Conveyor"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Position|16909060"_s);
    showTab(u"Bus"_s);
    select(u"Simulated plant"_s, u"PT-40"_s);
    click(u"Other device…"_s);
    choosePath(sourcePath("examples/gsd/EXA_EA04.gsd"));
    waitForText(u"Bus"_s, u"Line pressure, Wrong device"_s);
}

TEST_F(Window, ASignalListInADoubtfulEncodingIsAskedAbout) {
    saveFile(m_folder.filePath(u"list.csv"_s),
             "station,slot,direction,byte,bit,name,type\r\n3,1,in,0,2,Größe \xB0 stray,bit\r\n");
    document().open(simulator::demoProject());
    showTab(u"I/O map"_s);
    click(u"Import tags…"_s);
    choosePath(m_folder.filePath(u"list.csv"_s));
    type(u"Text encoding"_s, u"Windows-1251"_s);
    click(u"Apply"_s);
    answer(u"OK"_s);
    EXPECT_TRUE(says(contents(u"I/O map"_s), "GrГ¶Гџe °"));
}

} // namespace pb::test
