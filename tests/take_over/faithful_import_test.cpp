// SPDX-License-Identifier: GPL-3.0-or-later
// Nothing that the user supplied is dropped, or replaced by a default, without a word.
#include "board/reports/configuration_report.h"
#include "gsd/pasted_telegram.h"
#include "project/project_file.h"
#include "project/signal_import.h"
#include "take_over/review.h"
#include "take_over/scan.h"
#include "take_over/step7.h"
#include "tests/support/checks.h"
#include "text/csv.h"

namespace pb::test {
namespace {

const QByteArray inAndOut =
    "Modular_Station=1\nModule=\"Byte in\" 0x10\nEndModule\nModule=\"Byte out\" 0x20\nEndModule\n";

gsd::DeviceFilePtr revision(const QString& fileName, const QByteArray& body) {
    return gsd::makeDeviceFile(fileName, QString::fromUtf8(gsdText(body + inAndOut)));
}

QByteArray stationExport(const QByteArray& gsdName, const QByteArray& slot) {
    return "FILEVERSION \"3.2\"\nDPSUBSYSTEM 1, DPADDRESS 5, \"" + gsdName +
           "\", \"Pump\"\nBEGIN\n  PNO_IDENT_NO \"4660\"\n  NORMSLAVE_PARAM_DATA \"00 00\"\nEND\n" + slot;
}

QByteArray slotNamed(const QByteArray& module, const QByteArray& symbols = {}) {
    return "DPSUBSYSTEM 1, DPADDRESS 5, SLOT 1, \"" + module + "\", \"8DE\"\nBEGIN\n  SLAVE_CFG_DATA \"01 00 10\"\n" +
           symbols + "END\n";
}

take_over::Outcome importWith(const QByteArray& content, const std::map<QString, QByteArray>& gsdBodies) {
    const QTemporaryDir folder;
    for (const auto& [name, body] : gsdBodies)
        saveFile(folder.filePath(name), gsdText(body));
    return take_over::importStep7(content, u"s.cfg"_s, {}, gsd::scanCatalog({{folder.path()}}));
}

/// Four analog outputs at station 5, then eight digital ones.
project::Project withOutputs() {
    return projectWith(
        deviceWith("Modular_Station=1\nModule=\"4 AO\" 0x63\nEndModule\nModule=\"8 DO\" 0x20\nEndModule"), {0, 1});
}

} // namespace

TEST(Revisions, TheFileThatNeedsNoImportedBytesIsTaken) {
    const QByteArray constants = "Ext_User_Prm_Data_Const(0)=0,0,0,5\n";
    const auto v0 = revision(u"v0.gsd"_s, constants);
    const auto v1 = revision(u"v1.gsd"_s, "DPV1_Slave=1\n" + constants);
    for (const auto& files : {std::vector{v0, v1}, std::vector{v1, v0}}) {
        const project::Slave slave = take_over::slaveFromBytes({5, hex("880A0A0B123400 80000005"), hex("1020")}, files);
        EXPECT_EQ(slave.gsd.file, v1);
        EXPECT_TRUE(slave.dpv1);
        EXPECT_EQ(slave.parameters, gsd::ParameterValues());
    }
}

TEST(Revisions, TheFileThatTheExportNamesIsTakenOrItsAbsenceIsSaid) {
    const std::map<QString, QByteArray> files{{u"a.gsd"_s, inAndOut}, {u"b.gse"_s, "Revision=\"2\"\n" + inAndOut}};
    for (const char* named : {"B.GSE", "B.GSG"}) {
        const take_over::Outcome outcome = importWith(stationExport(named, slotNamed("Byte in")), files);
        EXPECT_EQ(outcome.project.slaves.at(0).gsd.file->fileName, u"b.gse"_s);
        EXPECT_FALSE(allMessages(outcome.notes).contains(u"stands in"));
    }
    EXPECT_TRUE(says(allMessages(importWith(stationExport("C.GSD", slotNamed("Byte in")), files).notes),
                     "names the GSD C.GSD"));
}

TEST(Step7Import, AModuleIsFoundByItsOrderNumberOrBothNamesAreGiven) {
    const std::map<QString, QByteArray> files{{u"a.gsd"_s,
                                               "Modular_Station=1\nModule=\"100-455 4-20 mA\" 0x10\nEndModule\n"
                                               "Module=\"100-453 0-20 mA\" 0x10\nEndModule\n"}};
    const take_over::Outcome found = importWith(stationExport("A.GSD", slotNamed("10x-453 0-20mA")), files);
    EXPECT_EQ(found.project.slaves.at(0).moduleAt(0).name, u"100-453 0-20 mA"_s);
    EXPECT_FALSE(allMessages(found.notes).contains(u"slot"));
    const QString notes = problemsOf(importWith(stationExport("A.GSD", slotNamed("100-459 0-10 V")), files).project);
    EXPECT_TRUE(says(notes, "100-459 0-10 V"));
    EXPECT_TRUE(says(notes, "100-455 4-20 mA"));
}

TEST(Step7Import, WhatIsLeftOutComesFirstAndStaysInTheProject) {
    const take_over::Outcome outcome =
        importWith(stationExport("A.GSD", slotNamed("Byte in", "SYMBOL I , 9, \"Beyond\", \"\"\n")) +
                       "DPSUBSYSTEM 1, DPADDRESS 6, \"_S7H_DP_S7_ISLAVE_CT\", \"Saw\"\nBEGIN\nEND\n",
                   {});
    const Problems problems = outcome.problems(board::builtInProfile());
    EXPECT_TRUE(says(problems.at(0).message, "Station 6 (Saw) is left out"));
    EXPECT_TRUE(says(outcome.summary(problems), "Slaves imported: 1. Errors: 1."));
    const QString later = problemsOf(project::parseProject(toXml(outcome.project), {}));
    EXPECT_TRUE(says(later, "Station 6 (Saw) is left out"));
    EXPECT_TRUE(says(later, "\"Beyond\""));
}

TEST(Step7Import, NoBreakSpacesAreBlanks) {
    QByteArray content = stationExport("A.GSD", slotNamed("Byte in", "SYMBOL  I , 3, \"Pump runs\", \"\"\n"));
    const project::Signal signal =
        importWith(content.replace(" ", "\xC2\xA0"), {}).project.slaves.at(0).slots.at(0).signals.at(0);
    EXPECT_EQ(std::tuple(signal.name, signal.bit), std::tuple(u"Pump runs"_s, 3));
}

TEST(Step7Import, JunkAndProjectFilesAreRefusedWithTheCause) {
    const QByteArray junk = "FILEVERSION \"3.2\"\n" + QByteArray("a b c d\n").repeated(200000);
    EXPECT_TRUE(refuses([&] { take_over::importStep7(junk, u"j.cfg"_s, {}, {}); }, "more entries"));
    EXPECT_TRUE(refuses([] { take_over::importStep7("", u"Line.S7P"_s, {}, {}); }, "Station → Export"));
}

TEST(OldParameterForm, IsOfferedAndFitsItsOwnBytes) {
    const auto file =
        revision(u"a.gsd"_s, "ExtUserPrmData=1 \"Steps\"\nUnsigned16 256 1-8192\nEndExtUserPrmData\n"
                             "User_Prm_Data=0x00,0x0A,0x01,0x00,0,0,0,0x33\nExt_User_Prm_Data_Ref(2)=1\n");
    project::Project project = projectWith(file, {0});
    project::Slave& slave = project.slaves[0];
    EXPECT_EQ(slave.bytesAt(-1), hex("00000100"));
    EXPECT_TRUE(says(problemsOf(project), "00 0A 01 00 00 00 00 33"));
    take_over::proposalsFor(slave, project).at(0).apply(slave);
    EXPECT_EQ(project::parseProject(toXml(project), {}).slaves[0].bytesAt(-1), hex("000A0100 00000033"));
    EXPECT_FALSE(problemsOf(project).contains(u"two forms"));

    const take_over::SlaveBytes running{5, hex("880A0A0B123400 000A0200 00000033"), hex("10")};
    const project::Slave imported = take_over::slaveFromBytes(running, {file});
    EXPECT_EQ(imported.gsd.file, file);
    EXPECT_EQ(take_over::bytesOf(imported, {}).setPrm, running.setPrm);
}

TEST(Watchdog, ABaseOf1msThatTheGsdDoesNotDeclareIsWarnedOf) {
    project::Project project =
        projectWith(deviceWith("ExtUserPrmData=1 \"DP-Watchdog-Base\"\nBit(2) 1 0-1\nEndExtUserPrmData\n"
                               "Ext_User_Prm_Data_Ref(0)=1\nModule=\"M\" 0x10\nEndModule"));
    project.slaves[0].watchdogMs = 490;
    EXPECT_TRUE(says(problemsOf(project), "then 49 ms, and not 490 ms"));
}

TEST(TagList, CellsThatContradictEachOtherAreRefusedOrWarnedOf) {
    const auto outcomeOf = [](const QByteArray& rows) {
        project::Project project = withOutputs();
        QString warnings;
        const QByteArray head = "station;slot;direction;byte;bit;name;type;scale;raw range;range\n";
        const QString refusal =
            errorOf([&] { warnings = allMessages(importSignals(project, head + rows, {}).warnings); });
        return refusal + warnings;
    };
    EXPECT_TRUE(says(outcomeOf("5;1;out;0;5;Horn;BYTE"), "names bit 5"));
    EXPECT_TRUE(says(outcomeOf("5;0;out;0;;Speed;INT;;0..27648;0..1.500"), "may mark thousands"));
    EXPECT_TRUE(says(outcomeOf("5;0;out;0;;Speed;INT;;0..27.648;0..100"), "whole numbers"));
    EXPECT_TRUE(says(outcomeOf("5;0;out;0;;Speed;INT;2;0..27648;0..100"), "scale is not used"));
    EXPECT_TRUE(says(outcomeOf("5;1;out;0;5;Horn\n5;1;out;0;5;Lamp"), "same place as \"Horn\""));
}

TEST(PastedBytes, MayBeAWholeTelegramOrAFilledBuffer) {
    using gsd::Service;
    const Bytes healthy = hex("00 0C 00 01 EA 04");
    EXPECT_EQ(gsd::dataOfPasted(hex("68 0B 0B 68 81 86 08 3E 3C 00 0C 00 01 EA 04 84 16"), Service::SlaveDiag),
              healthy);
    EXPECT_EQ(gsd::dataOfPasted(hex("A2 81 86 08 3E 3C 00 0C 00 01 EA 04 84 16"), Service::SlaveDiag), healthy);
    EXPECT_EQ(gsd::dataOfPasted(healthy, Service::SlaveDiag), healthy);
    const Bytes chkCfg = hex("68 07 07 68 86 81 7D 3E 3E 10 20 30 16");
    EXPECT_EQ(gsd::dataOfPasted(chkCfg, Service::ChkCfg), hex("10 20"));
    EXPECT_TRUE(refuses([&] { gsd::dataOfPasted(chkCfg, Service::SlaveDiag); }, "but not"));
    EXPECT_TRUE(
        refuses([] { gsd::dataOfPasted(hex("68 0B 0B 68 81 86 08 3E 3C 00 0C"), Service::SlaveDiag); }, "checksum"));
    EXPECT_TRUE(
        std::ranges::none_of(gsd::decodeDiagnosis(hex("00 0C 00 01 EA 04 00 00 00 00"), {}), &gsd::Finding::isFault));
}

TEST(TagList, ARowWithoutATypeGetsThatOfItsChannel) {
    project::Project project = withOutputs();
    const project::SignalImport result =
        importSignals(project, "station,slot,direction,byte,name\n5,0,out,2,Valve", {});
    EXPECT_EQ(project.slaves[0].slots[0].signals.at(0).type, project::SignalType::Int16);
    EXPECT_TRUE(result.warnings.empty());
}

TEST(TagList, UsualHeadingsAndIecTypesAreKnownAndOthersAreNamed) {
    project::Project project = withOutputs();
    const project::SignalImport result = importSignals(project,
                                                       "Station;Slot no.;I/O;Byte;Bit no;Tag name;Data type;Cable\n"
                                                       "5;1;Q;0;3;Horn;BOOL;W1\n5;0;Q;4;;Flow;REAL;W2",
                                                       {});
    EXPECT_EQ(project.slaves[0].slots[1].signals.at(0).bit, 3);
    EXPECT_EQ(project.slaves[0].slots[0].signals.at(0).type, project::SignalType::Float32);
    EXPECT_TRUE(says(allMessages(result.warnings), "not read: \"Cable\"."));
}

TEST(TagList, AnUnknownColumnThatMayHoldTheBitIsRefused) {
    project::Project project = withOutputs();
    EXPECT_TRUE(refuses([&] { importSignals(project, "station,slot,direction,byte,pin,name\n5,1,out,0,3,Horn", {}); },
                        "\"pin\""));
}

TEST(TagList, OurOwnExportHasNoUnknownColumn) {
    project::Project project = simulator::demoProject();
    EXPECT_EQ(allMessages(importSignals(project, toCsv({ioMapTable(*board::configure(project))}), {}).warnings),
              allMessages({}));
}

TEST(TagRange, IsReadAsPeopleWriteIt) {
    const std::map<QString, project::ValueRange> forms{
        {u"0...100"_s, {0, 100}},     {u"0…100"_s, {0, 100}},     {u"0 … 100"_s, {0, 100}},
        {u"4-20"_s, {4, 20}},         {u"4 – 20"_s, {4, 20}},     {u"4～20"_s, {4, 20}},
        {u"4 to 20"_s, {4, 20}},      {u"-10...-5"_s, {-10, -5}}, {u"0,5..1,5"_s, {0.5, 1.5}},
        {u"0.5...1.5"_s, {0.5, 1.5}}, {u"0 .. .5"_s, {0, 0.5}},   {u"1e-3..1e3"_s, {0.001, 1000}}};
    for (const auto& [text, range] : forms) {
        project::Signal signal;
        setField(fieldsOf(signal), u"range"_s, text);
        EXPECT_EQ(signal.range, range) << qPrintable(text);
    }
    for (const QString& text : {u"0.100"_s, u"1..2..3"_s, u"100"_s, u"0..100 bar"_s}) {
        project::Signal signal;
        EXPECT_NE(errorOf([&] { setField(fieldsOf(signal), u"range"_s, text); }), QString()) << qPrintable(text);
    }
}

TEST(Scan, ATrialPutsANewBoardOnTheBusAtTheGivenRate) {
    for (const std::optional<gsd::Rate> rate : {std::optional<gsd::Rate>(), std::optional(gsd::Rate::K500)}) {
        TestTime time;
        Rig rig(time);
        const take_over::Scan scan = take_over::identifyBus(rig.board, {}, rate);
        ASSERT_EQ(scan.stations.size(), simulator::demoPlant().size());
        EXPECT_EQ(scan.stations[0].ident, 0xEA01);
        EXPECT_EQ(projectOfScan(scan).project.master.rate, rate.value_or(gsd::Rate::M1_5));
        EXPECT_EQ(readStatus(rig.board).master.mode, board::Mode::Stop);
    }
}

TEST(ProjectFile, Version3OpensWholeAndNeedsNothingBesideIt) {
    const QString path = sourcePath("tests/samples/project-v3.pbproj");
    const project::Project project = project::loadProject(path);
    EXPECT_EQ(toXml(project), readFile(path, mebibyte));
    EXPECT_EQ(board::profileOf(project.connection, path).window.base, 0x1000);
    EXPECT_EQ(project.leftOut.size(), 1);
    EXPECT_EQ(project.slaves.at(0).frame.diagnosisBytes, 16);
    EXPECT_EQ(project.slaves.at(0).parameters.surplus, hex("00000033"));
}

TEST(FileNames, OfArchivesAreReadInTheirCodePage) {
    EXPECT_EQ(decodeFileName("\xD0\xC2.gsd"), u"新.gsd"_s);
    EXPECT_EQ(decodeFileName("Ger\x84t gro\xE1.gsd"), u"Gerät groß.gsd"_s);
    EXPECT_EQ(decodeFileName("Gr\x94\xE1"
                             "e.gsd"),
              u"Größe.gsd"_s);
    EXPECT_EQ(decodeFileName("Ger\xE4t.gsd"), u"Gerät.gsd"_s);
    EXPECT_EQ(decodeFileName("Ger\xC3\xA4t.gsd"), u"Gerät.gsd"_s);
}

} // namespace pb::test
