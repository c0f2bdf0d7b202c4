// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/configuration_report.h"
#include "project/diff.h"
#include "project/project_file.h"
#include "project/replace_gsd.h"
#include "project/signal_import.h"
#include "tests/support/checks.h"
#include "tests/support/random_edit.h"
#include "text/csv.h"

namespace pb::test {

TEST(ProjectFile, SaveThenLoadIsTheIdentity) {
    std::mt19937 random(4);
    project::Project project;
    for (int step = 0; step < 500; ++step) {
        project::Project edited = project;
        if (errorOf([&] { randomEdit(edited, random); }).isEmpty())
            project = edited;
        const QByteArray saved = toXml(project);
        const project::Project loaded = project::parseProject(saved, {});
        ASSERT_TRUE(loaded == project) << step;
        ASSERT_EQ(toXml(loaded), saved);
    }
}

TEST(ProjectFile, NeedsNoGsdFileAndEmbedsEachOnce) {
    QTemporaryDir folder;
    saveFile(folder.filePath(u"a.gsd"_s), gsdText("; ]]> \x01\r\nModule=\"f\xFCr\" 0x10\nEndModule"));
    project::Project project = projectWith(gsd::loadDeviceFile(folder.filePath(u"a.gsd"_s)));
    pasteSlave(project, project.slaves[0]);
    const QByteArray saved = toXml(project);
    folder.remove();
    EXPECT_EQ(saved.count("#Profibus_DP"), 1);
    EXPECT_TRUE(project::parseProject(QByteArray(saved).replace("\n", "\r\n"), {}) == project);
}

TEST(ProjectFile, OpensAgainWithAGsdThatHasTwoByteOrderMarks) {
    const QByteArray text = "\xEF\xBB\xBF\xEF\xBB\xBF; converted twice\n" + gsdText("Module=\"A\" 0x10\nEndModule");
    const project::Project project = projectWith(gsd::makeDeviceFile(u"a.gsd"_s, decodeText(text)));
    EXPECT_TRUE(project::parseProject(toXml(project), {}) == project);
}

TEST(ProjectFile, DamageIsRefusedWithPlaceAndCause) {
    const QByteArray good = toXml(simulator::demoProject());
    const auto damaged = [&](const char* from, const char* to) {
        return errorOf([&] { project::parseProject(QByteArray(good).replace(from, to), u"p"_s); });
    };
    EXPECT_TRUE(says(damaged("version=\"5\"", "version=\"6\""), "p:2: The file has format version 6"));
    EXPECT_TRUE(says(damaged("hsa=\"126\"", "hsa=\"200\""), "p:3: Highest station address"));
    EXPECT_TRUE(says(damaged("hsa=", "colour="), "p:3: \"colour\""));
    EXPECT_TRUE(says(damaged("Module = \"8 DI\" 0x10", "Module = \"8 DI\" 0x11"), "digest"));
    EXPECT_TRUE(refuses([&] { project::parseProject(good.left(2000), u"p"_s); }, "cut off"));
}

TEST(ProjectFile, TheFrozenSampleOpensWhole) {
    const project::Project project = project::loadProject(sourcePath("tests/samples/project-v1.pbproj"));
    const auto configuration = board::configure(project);
    EXPECT_EQ(project.name, u"样例 <1>"_s);
    EXPECT_EQ(project.connection.port, 1502);
    EXPECT_EQ(configuration->bus.tslot, 400);
    EXPECT_EQ(project.slaves.at(0).slots.at(1).signals.at(0).unit, u"°C"_s);
    // Lock, sync, freeze, watchdog 10 x 10; DP-V1, fail-safe, process alarm; 8 DI in slot 1; 4 AI in slot 2 with offset
    // -2.
    EXPECT_EQ(configuration->slaves[0].setPrm, hex("B8 0A 0A 0B EA01 01  C0 40 00 01  01 01  02 82 FFFE"));
    EXPECT_EQ(toHex(configuration->slaves.at(1).setPrm).mid(14), u"AABB"_s);
}

TEST(ProjectFile, TrailingBlanksDoNotMatter) {
    const project::Project demo = simulator::demoProject();
    EXPECT_EQ(toXml(project::parseProject(toXml(demo).replace("\n", " \t\r\n"), {})), toXml(demo));
}

TEST(ProjectFile, TheDemoEmbedsTheExampleFiles) {
    for (const project::Slave& slave : simulator::demoProject().slaves)
        EXPECT_EQ(slave.gsd.file->id, exampleDevice(slave.address - 2)->id);
}

TEST(Slots, PresetsAndRulesAreHonoured) {
    const auto file =
        deviceWith("Modular_Station=1\nFixPresetModules=1\nModule=\"A\" 0x10\n1\nEndModule\nModule=\"Head\" "
                   "0x00\n2\nPreset=1\nEndModule\nModule=\"B\" 0x20\n3\nEndModule\n"
                   "SlotDefinition\nSlot(1)=\"h\" 2 2\nSlot(2)=\"x\" 3 3\nEndSlotDefinition");
    project::Slave slave = project::makeSlave(file, 3);
    EXPECT_EQ(slave.moduleAt(0).name + slave.moduleAt(1).name, u"HeadB"_s);
    EXPECT_TRUE(refuses([&] { removeModule(slave, 0); }, "fixed"));
    EXPECT_TRUE(refuses([&] { insertModule(slave, 1, 0); }, "does not allow \"A\""));
    EXPECT_TRUE(refuses([&] { insertModule(slave, 2, 1); }, "does not allow \"Head\""));
    insertModule(slave, 2, 0);
    EXPECT_EQ(slave.slots.size(), 3U);
}

TEST(Slots, SignalsAndSlotNumbersFollowTheirModule) {
    project::Project project = simulator::demoProject();
    moveModule(project.slaves[0], 2, 0);
    const auto configuration = board::configure(project);
    const auto signals = configuration->signalsOf(configuration->slaves[0]);
    EXPECT_EQ(std::pair(signals[0].signal.name, signals[0].offset), std::pair(u"Tank level"_s, 0));
    EXPECT_EQ(std::pair(signals[2].signal.name, signals[2].offset), std::pair(u"Tank full"_s, 8));
    EXPECT_EQ(project.slaves[0].bytesAt(1)[0], 2);
}

TEST(Slots, ANewGsdKeepsWhatFitsAndListsTheRest) {
    project::Slave slave = simulator::demoProject().slaves[0];
    findParameter(slave.device(), slave.blockAt(2), u"Range"_s).set(slave.valuesAt(2), 0);
    findParameter(slave.device(), slave.blockAt(2), u"Offset (digits)"_s).set(slave.valuesAt(2), 900);
    const QString text = QString(slave.gsd.file->text)
                             .replace(u"-1000-1000"_s, u"-500-500"_s)
                             .replace(u"\"8 DO\" 0x20"_s, u"\"16 DO\" 0x21"_s);
    const QString losses = replaceGsd(slave, gsd::makeDeviceFile(u"new.gsd"_s, text)).join(u'\n');
    EXPECT_TRUE(says(losses, "no module \"8 DO\""));
    EXPECT_TRUE(says(losses, "\"Offset (digits)\" cannot stay at 900"));
    EXPECT_EQ(slave.bytesAt(1), hex("02 80 0000"));
    EXPECT_EQ(slave.slots[1].signals.size(), 2U);
}

TEST(Diff, TellsEachChangeOnce) {
    const project::Project before = simulator::demoProject();
    project::Project after = before;
    EXPECT_TRUE(describeDifferences(before, after).isEmpty());
    after.master.rate = gsd::Rate::K500;
    insertModule(after.slaves[0], 0, 1);
    after.slaves[1].address = 20;
    after.slaves.pop_back();
    EXPECT_EQ(describeDifferences(before, after),
              (QStringList{u"Project: Baud rate changes from \"1.5 Mbit/s\" to \"500 kbit/s\"."_s,
                           u"Station 3 (Tank farm I/O): \"16 DI\" is added in slot 1."_s,
                           u"Station 20 (Feed pump): Address changes from \"4\" to \"20\"."_s,
                           u"Station 7 (Conveyor position) is removed."_s}));
}

TEST(Signals, DecodeEachOrderAndRoundTrip) {
    using enum project::ByteOrder;
    for (const auto& [order, bytes] :
         {std::pair{Big, "41C80000"}, {Little, "0000C841"}, {WordsSwapped, "000041C8"}, {BytesSwapped, "C8410000"}})
        EXPECT_EQ(decodeSignal(project::Signal{.type = project::SignalType::Float32, .order = order}, hex(bytes)),
                  25.0);
    EXPECT_EQ(decodeSignal(project::Signal{.type = project::SignalType::Int16, .scale = 0.5}, hex("FFFC")), -2.0);
    EXPECT_TRUE(refuses([] { encodeSignal(project::Signal(), 0, 256); }, "0 to 255"));
    std::mt19937 random(5);
    for (int round = 0; round < 2000; ++round) {
        const project::Signal signal{.type = project::SignalType(random() % 7),
                                     .bit = int(random() % 8),
                                     .order = project::ByteOrder(random() % 4),
                                     .scale = 0.1};
        const Bytes data{uint8_t(random()), uint8_t(random()), uint8_t(random()), uint8_t(random())};
        for (const project::ByteEdit& edit : encodeSignal(signal, 0, decodeSignal(signal, data)))
            ASSERT_EQ(edit.appliedTo(data[edit.offset]), data[edit.offset]);
    }
}

TEST(IoMap, GivesRegistersAndComesBackThroughCsv) {
    const project::Project demo = simulator::demoProject();
    const Table map = ioMapTable(*board::configure(demo));
    // Station 3 has nine input bytes, so station 4 starts at byte 10: register 0x3000 / 2 + 5. Speed is its second
    // word.
    const auto speed = std::ranges::find_if(map.rows, [](const Row& row) { return row.cells.contains(u"Speed"); });
    EXPECT_EQ(speed->cells.mid(map.columns.indexOf(u"register"), 3), (QStringList{u"6150"_s, u"46151"_s, u"low"_s}));
    project::Project bare = demo;
    for (project::Slave& slave : bare.slaves)
        for (project::Slot& slot : slave.slots)
            slot.signals.clear();
    for (int round = 0; round < 2; ++round)
        importSignals(bare, toCsv({map}), {});
    EXPECT_EQ(describeDifferences(demo, bare), QStringList());
}

TEST(IoMap, ImportsWhatSpreadsheetsSave) {
    project::Project project = simulator::demoProject();
    EXPECT_EQ(
        importSignals(project,
                      "Signal list;;;\r\n;;;\r\nName;Station;Slot;Direction;Byte;Type;Scale\r\n\"\xD2\xBA\xCE\xBB; "
                      "\xB8\xDF\";3,0;3;IN;0;int16;0,5\r\n",
                      {})
            .count,
        1);
    const project::Signal& signal = project.slaves[0].slots[2].signals[0];
    EXPECT_EQ(std::tuple(signal.name, signal.scale, signal.unit), std::tuple(u"液位; 高"_s, 0.5, u"%"_s));
    EXPECT_TRUE(refuses([&] { importSignals(project, "station,slot,direction,byte,name\n\n3,1,in,1,X", u"f"_s); },
                        "f:3: \"X\" lies outside"));
    const QByteArray head = "station;slot;direction;byte;name;type;scale\n";
    importSignals(project, head + "３;3;ｉｎ;0;Level;int16;２", {});
    EXPECT_EQ(project.slaves[0].slots[2].signals[0].scale, 2);
    EXPECT_TRUE(refuses([&] { importSignals(project, head + "3;3;in;0;A;int16;0,5\n3;3;in;2;B;int16;1.500", u"f"_s); },
                        "f:3: Other numbers have a decimal comma"));
}

TEST(SignalImport, TakesTheWindowsWordsAndRefusesABitWithoutItsNumber) {
    project::Project project = projectWith(deviceWith("Module=\"M\" 0x53\nEndModule"));
    const QByteArray start =
        "station,slot,direction,byte,name,type,byte_order\n" + QByteArray::number(project.slaves[0].address);
    EXPECT_EQ(importSignals(project, start + ",0,Input,0,Flow,uint32,CDAB", {}).count, 1);
    EXPECT_EQ(project.slaves[0].slots[0].signals.at(0).order, project::ByteOrder::WordsSwapped);
    EXPECT_TRUE(
        refuses([&] { importSignals(project, start + ",0,in,4,Ready,bit,", u"s.csv"_s); }, "s.csv:2: The type is bit"));
}

TEST(Signals, ADecimalScaleGivesADecimalValue) {
    EXPECT_EQ(devices::decodeSignal({.type = project::SignalType::Int16, .scale = 0.1}, hex("034B")), 84.3);
}

TEST(ProjectFile, Version2OpensWholeAndVersion1StaysVersion1) {
    const project::Project project = project::loadProject(sourcePath("tests/samples/project-v2.pbproj"));
    EXPECT_EQ(board::configure(project)->slaves.at(0).setPrm.at(project::MinTsdrByte), 0);
    EXPECT_EQ(project.slaves[0].slots.at(0).signals.at(0).oldAddress, u"Q 4.1"_s);
    EXPECT_TRUE(toXml(project).contains("version=\"2\"") && project::parseProject(toXml(project), {}) == project);
    EXPECT_TRUE(toXml(project::loadProject(sourcePath("tests/samples/project-v1.pbproj")))
                    .contains("<pbstudio-project version=\"1\""));
}

} // namespace pb::test
