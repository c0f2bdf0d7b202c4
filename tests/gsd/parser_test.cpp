// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/identifier.h"
#include "tests/support/checks.h"

#include <QStringEncoder>

namespace pb::test {
namespace {

constexpr const char* oneModule = "\nModule=\"M\" 0x10\nEndModule\n";

gsd::ParseResult parsedWithModule(const QByteArray& body) {
    return gsd::parseGsd(gsdText(body + oneModule), u"t.gsd"_s);
}

Bytes stationBytes(const QByteArray& body) {
    const gsd::ParseResult result = parsedWithModule(body);
    EXPECT_TRUE(result.problems.empty()) << allMessages(result.problems).toStdString();
    return encodeBlock(result.device, result.device.prm);
}

QByteArray definition(int id, const char* type) {
    return "ExtUserPrmData=" + QByteArray::number(id) + " \"P" + QByteArray::number(id) + "\"\n" + type +
           "\nEndExtUserPrmData\n";
}

} // namespace

TEST(GsdParameters, ReferencesAloneMakeTheBytes) {
    EXPECT_EQ(stationBytes("DPV1_Slave=1\n" + definition(1, "Unsigned8 7 0-9") +
                           definition(2, "Unsigned32 0x01020304") +
                           "Ext_User_Prm_Data_Ref(0)=1\nExt_User_Prm_Data_Ref(1)=2"),
              hex("07 01020304"));
}

TEST(GsdParameters, TheExtFormReplacesTheOldOne) {
    EXPECT_EQ(stationBytes("User_Prm_Data=0,0x20,0"), hex("002000"));
    EXPECT_EQ(stationBytes("User_Prm_Data=0,0x20,0\nExt_User_Prm_Data_Const(0)=0x80,0,0"), hex("800000"));
    EXPECT_EQ(stationBytes("User_Prm_Data_Len=3\nUser_Prm_Data=1"), hex("010000"));
}

TEST(GsdParameters, TheOldLengthCapsNothing) {
    const auto device = deviceWith("Modular_Station=1\nUser_Prm_Data_Len=3\nExt_User_Prm_Data_Const(0)=1,2,3\nModule="
                                   "\"M\" 0x10\nExt_Module_Prm_Data_Len=2\nExt_User_Prm_Data_Const(0)=4,5\nEndModule");
    const auto configuration = board::configure(projectWith(device, {0, 0}));
    EXPECT_TRUE(configuration->problems.empty());
    EXPECT_EQ(toHex(configuration->slaves[0].setPrm).mid(14), u"01020304050405"_s);
}

TEST(GsdParameters, EachChangesItsOwnBitsOnly) {
    const QByteArray head = definition(1, "BitArea(0-1) 1 0-3") + definition(2, "BitArea(4-5) 2 0-3") +
                            definition(3, "Bit(7) 0 0-1") + "Ext_User_Prm_Data_Const(0)=0xFF\n";
    EXPECT_EQ(stationBytes(head + "Ext_User_Prm_Data_Ref(0)=1\nExt_User_Prm_Data_Ref(0)=2"), hex("ED"));
    EXPECT_EQ(stationBytes(head + "Ext_User_Prm_Data_Ref(0)=3"), hex("7F"));
}

TEST(GsdParameters, RangesTextsAndChangeableAreEnforced) {
    const gsd::Device device = parsedWithModule("PrmText=1\nText(0)=\"Off\"\nText(2)=\"Fast\"\nEndPrmText\n" +
                                                definition(1, "Unsigned8 0 0,2\nPrm_Text_Ref=1") +
                                                definition(2, "Unsigned8 1 0-9\nChangeable=0\nVisible=0") +
                                                "Ext_User_Prm_Data_Ref(0)=1\nExt_User_Prm_Data_Ref(1)=2")
                                   .device;
    const auto parameters = parametersOf(device, device.prm);
    gsd::ParameterValues values;
    parameters[0].set(values, parameters[0].parse(u"fast"_s));
    EXPECT_EQ(encodeBlock(device, device.prm, values), hex("0201"));
    EXPECT_TRUE(refuses([&] { parameters[0].parse(u"1"_s); }, "2 = Fast"));
    EXPECT_TRUE(refuses([&] { parameters[1].set(values, 2); }, "cannot be changed"));
    EXPECT_FALSE(parameters[1].definition->visible);
}

TEST(GsdParameters, SafetyCrcGivesThePublishedDefaults) {
    EXPECT_EQ(gsd::safetyCrc(hex("0E050100 1400000100010064 0000")), 0x783E);
    EXPECT_EQ(gsd::safetyCrc(hex("12050100 084800010001007D 437A2FDC 0000")), 17033);
}

TEST(GsdSyntax, VendorKeywordsAreSilentButASlipIsNot) {
    const gsd::ParseResult result =
        parsedWithModule("Repeater_Ctrl_Sig=2\nTset_1.5M=1\nBitmap_SF=\"x\"\nHouse_Colour=3\nHouse_Colour=4");
    EXPECT_TRUE(result.problems.empty());
    ASSERT_EQ(result.remarks.size(), 1U);
    EXPECT_TRUE(says(result.remarks[0].message, "House_Colour"));
    EXPECT_TRUE(says(allMessages(parsedWithModule("DPV1_Slav=1").problems), "DPV1_Slav"));
}

/// LeakSanitizer judges the ranges that are replaced.
TEST(GsdSyntax, ASecondTypeLineReplacesTheFirstWithoutALeak) {
    const gsd::ParseResult result = parsedWithModule(
        "ExtUserPrmData=1 \"P\"\nUnsigned8 1 1,3,5\nUnsigned8 2 x\nUnsigned8 4 4-\nUnsigned8 2 2,4\nEndExtUserPrmData");
    ASSERT_EQ(result.device.definitions.size(), 1U);
    EXPECT_TRUE(result.device.definitions[0].allowed.contains(4) && !result.device.definitions[0].allowed.contains(3));
}

TEST(GsdSyntax, ALineThatChangesBytesIsNeverSkipped) {
    for (const char* line : {"User_Prm_Data=1,2x", "User_Prm_Data=1,300", "User_Prm_Data=1,\n2",
                             "Ext_User_Prm_Data_Ref(0)=9", "Ext_User_Prm_Data_Cnst(0)=1", "Sync_Mode_supp=yes"})
        EXPECT_TRUE(hasErrors(parsedWithModule(line).problems)) << line;
    const auto device = deviceWith("Modular_Station=1\nModule=\"Bad\" 0x10,zz\nEndModule" + QByteArray(oneModule));
    EXPECT_TRUE(says(allMessages(board::configure(projectWith(device, {0}))->problems),
                     "The GSD is faulty for \"Bad\". Line 16"));
    EXPECT_TRUE(board::configure(projectWith(device, {1}))->problems.empty());
}

TEST(GsdSyntax, ReadsWhatVendorsWrite) {
    const gsd::ParseResult result = gsd::parseGsd(
        "Ident_Number=1 text before\r\r\n#profibus_dp  ; comment\r\r\nIDENT_NUMBER = 0X60\nVendor_Name=\"a\\b; "
        "c\x85\"\nModel_Name=\"one \\\ntwo\"\n"
        "24V Pins = 0\n; ends in a backslash \\\nModular_Station=1\nExtUserPrmData=(1) \"x\"\n"
        "ExtUserPrmData=1 \"A\"\nBit(0-4) 17 0-31\nEndExtUserPrmData\nExtUserPrmData=2 \"B\"\nSigned16 -5 "
        "-100--1\nEndExtUserPrmData\nExtUserPrmData=3 \"C\"\nUnsigned8 9\nEndExtUserPrmData\n"
        "Ext_User_Prm_Data_Ref( 0 )=1\nExt_User_Prm_Data_Ref(1)=2\nExt_User_Prm_Data_Ref(0025)=3\nModule=\"M\"0x10,\\  "
        "\n0x20,\\ ; comment\n0x30\nENDMODULE\n\x1A",
        {});
    ASSERT_EQ(result.problems.size(), 1U) << allMessages(result.problems).toStdString();
    EXPECT_EQ(result.problems[0].place.line, 10);
    const gsd::Device& device = result.device;
    EXPECT_EQ(device.ident, 0x60);
    EXPECT_EQ(device.vendor, u"a\\b; c…"_s);
    EXPECT_EQ(device.model, u"one two"_s);
    EXPECT_TRUE(device.modular);
    EXPECT_EQ(toHex(encodeBlock(device, device.prm)), u"11FFFB"_s + QString(44, u'0') + u"09"_s);
    EXPECT_EQ(device.definitions[1].allowed.text(), u"-100..-1"_s);
    EXPECT_EQ(device.modules.at(0).cfg, hex("102030"));
}

TEST(GsdSyntax, CosmeticFaultsLeaveAUsableDevice) {
    const Problems problems =
        parsedWithModule("Info_Text=\"open\n" + definition(1, "Bit(0) 0 0-1\nPrm_Text_Ref=7")).problems;
    ASSERT_EQ(problems.size(), 2U);
    EXPECT_FALSE(hasErrors(problems));
    EXPECT_TRUE(says(placedMessage(problems[0]), "t.gsd:15:"));
    EXPECT_TRUE(says(placedMessage(problems[1]), "t.gsd:18:"));
}

TEST(GsdSyntax, EveryEncodingGivesTheSameDevice) {
    const auto nameIn = [](const QByteArray& content) { return gsd::parseGsd(content, {}).device.modules.at(0).name; };
    const auto text = [](const QByteArray& name) { return gsdText("Module=\"" + name + "\" 0x10\nEndModule"); };
    const QString name = u"温度 für"_s;
    const QByteArray utf8 = text(name.toUtf8());
    for (const QByteArray& content : {utf8, "\xEF\xBB\xBF" + utf8, "\xEF\xBB\xBF\xEF\xBB\xBF" + utf8,
                                      QByteArray(utf8).replace("\n", "\r\n"), QByteArray(utf8).replace('\n', '\r')})
        EXPECT_EQ(nameIn(content), name);
    for (const auto order : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
        for (const auto flag : {QStringEncoder::Flag::WriteBom, QStringEncoder::Flag::Default})
            EXPECT_EQ(nameIn(QStringEncoder(order, flag).encode(QString::fromUtf8(utf8))), name);
    EXPECT_EQ(nameIn(text("f\xFCr 20 \x80")), u"für 20 €"_s);
    EXPECT_EQ(nameIn(text("\xCE\xC2\xB6\xC8\x9C\x5C")), u"温度淺"_s); // The last trail byte is a backslash.
}

TEST(GsdSyntax, InputPastALimitIsRefused) {
    EXPECT_TRUE(
        says(allMessages(parsedWithModule(QByteArray(oneModule).repeated(gsd::maxGsdModules)).problems), "limit"));
    const QTemporaryDir folder;
    QFile huge(folder.filePath(u"huge.gsd"_s));
    ASSERT_TRUE(huge.open(QIODevice::WriteOnly) && huge.resize(gsd::maxGsdBytes + 1));
    EXPECT_TRUE(says(allMessages(gsd::readGsd(huge.fileName()).problems), "limit of 16 MB"));
}

TEST(GsdIdentifiers, GiveThePublishedLengths) {
    for (const auto& [cfg, in, out] : {std::tuple{"E1 D5", 12, 4},
                                       {"C1 43 81 11", 2, 8},
                                       {"C0 7F 7F", 128, 128},
                                       {"42 84 08 05", 5, 0},
                                       {"C7 84 89 08 05 08 05 05 05 0A", 10, 5},
                                       {"F3 C3 C1 C1 FD 01 61", 12, 12},
                                       {"00", 0, 0}}) {
        const gsd::IdentifierSum sum = gsd::sumIdentifiers(hex(cfg));
        EXPECT_EQ(std::tuple(sum.inputBytes, sum.outputBytes, sum.complete), std::tuple(in, out, true)) << cfg;
    }
    EXPECT_FALSE(gsd::sumIdentifiers(hex("C0 7F")).complete);
}

TEST(GsdModules, ANearNameIsOnlySuggested) {
    const auto file = exampleDevice(1);
    EXPECT_EQ(findModule(file->device, u" 8 DO "_s), 2);
    EXPECT_EQ(findModule(file->device, u"#2"_s), 1);
    EXPECT_TRUE(refuses([&] { findModule(file->device, u"8 do"_s); }, "Did you mean \"8 DO\""));
}

TEST(GsdParameters, ANearNameIsSuggestedAndAMissingRangeIsTheTypes) {
    const gsd::Device device =
        parsedWithModule("ExtUserPrmData=1 \"Filter time\"\nUnsigned8 1\nEndExtUserPrmData\nExt_User_Prm_Data_Ref(0)=1")
            .device;
    EXPECT_TRUE(
        refuses([&] { findParameter(device, device.prm, u"Filtre time"_s); }, "Did you mean \"Filter time\" (#1)?"));
    gsd::ParameterValues values;
    EXPECT_TRUE(refuses([&] { findParameter(device, device.prm, u"Filter time"_s).set(values, 256); }, "255"));
}

} // namespace pb::test
