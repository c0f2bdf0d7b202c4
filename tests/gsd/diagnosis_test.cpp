// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"

#include <random>

namespace pb::test {
namespace {

QString decoded(const char* blocks, const gsd::DiagnosisContext& context, const char* standard = "00 04 00 01 12 34") {
    Bytes bytes = hex(standard);
    append(bytes, hex(blocks));
    QStringList sentences;
    for (const gsd::Finding& finding : decodeDiagnosis(bytes, context))
        sentences << finding.sentence();
    return sentences.join(u'|');
}

constexpr const char* extDiagSet = "08 04 00 01 12 34";
constexpr const char* extDiagClear = "00 04 00 01 12 34";

/// The sentences of the faults beyond the standard bytes.
QString faultsIn(const char* standard, const char* blocks, const gsd::DiagnosisContext& context) {
    Bytes bytes = hex(standard);
    append(bytes, hex(blocks));
    QStringList sentences;
    for (const gsd::Finding& finding : decodeDiagnosis(bytes, context))
        if (finding.isFault && finding.kind != gsd::Finding::Kind::Standard)
            sentences << finding.sentence();
    return sentences.join(u'|');
}

gsd::DeviceFilePtr rackWith(const QByteArray& lines) {
    return deviceWith("Modular_Station=1\n" + lines +
                      "\nModule=\"Analog in\" 0x51\nEndModule\nModule=\"Relay out\" 0x20\nEndModule");
}

} // namespace

TEST(Diagnosis, AStatusBlockThatIsAlwaysSentIsNoFault) {
    const auto rack = rackWith("Unit_Diag_Area=24-31\nValue(0)=\"No fault\"\nValue(3)=\"Fuse\"\nUnit_Diag_Area_End");
    for (const bool dpv1 : {false, true}) {
        const gsd::DiagnosisContext context{&rack->device, {0, 1}, dpv1};
        EXPECT_EQ(faultsIn(extDiagClear, "07 A0 00 00 00 00 00", context), QString());
        EXPECT_EQ(faultsIn(extDiagClear, "43 00 00 07 82 00 00 00 00 00", context), QString());
        EXPECT_EQ(faultsIn(extDiagSet, "07 A0 00 00 00 00 00 80 41 26", context),
                  u"Slot 0 (Analog in), input channel 1: Wire break"_s);
        EXPECT_EQ(faultsIn(extDiagSet, "07 A0 00 00 03 00 00", context), u"Fuse"_s);
    }
}

TEST(Diagnosis, AClearBitIsAFaultWhereNothingElseExplainsExtDiag) {
    const auto rack = rackWith("Unit_Diag_Not_Bit(0)=\"Supply missing\"");
    EXPECT_EQ(faultsIn(extDiagSet, "02 00", {&rack->device, {0, 1}}), u"Supply missing"_s);
}

TEST(Diagnosis, AnAlarmsSlotIsSettledByTheOtherBlocksOrLeftOpen) {
    const auto rack = rackWith("Modul_Offset=0");
    const gsd::DiagnosisContext context{&rack->device, {0, 1}, true};
    EXPECT_FALSE(faultsIn(extDiagSet, "42 01 80 40 A6 08 01 01 01 0D 15 00 00", context).contains(u"Relay out"));
    EXPECT_TRUE(says(faultsIn(extDiagSet, "04 01 01 01 42 02", context), "Slot 1 (Relay out): Diagnostic alarm"));
    EXPECT_EQ(faultsIn(extDiagSet, "04 01 01 01", context),
              u"Slot 1 as the device counts (Analog in or Relay out): Diagnostic alarm (appears)"_s);
}

TEST(Diagnosis, ModuleStatusIsReadWithoutDpv1) {
    const auto rack = rackWith("Modul_Offset=1");
    EXPECT_TRUE(says(faultsIn(extDiagSet, "43 02 00 07 82 00 00 0C 00 00", {&rack->device, {0, 1}}),
                     "Slot 2 (Relay out): The module is missing"));
}

TEST(Diagnosis, ABitThatIsStillSetStaysAFaultWhenAnotherGoes) {
    const auto rack = rackWith("Unit_Diag_Bit(24)=\"Too hot\"");
    EXPECT_EQ(faultsIn(extDiagSet, "08 FE 00 02 01 00 00 00", {&rack->device, {0, 1}, true}), u"Too hot"_s);
}

TEST(Diagnosis, WithoutAGsdIdentifiersAndDirectionsAreNamed) {
    EXPECT_EQ(faultsIn(extDiagSet, "81 41 21 81 81 21", {}),
              u"Identifier 1, input channel 1: Short circuit|Identifier 1, output channel 1: Short circuit"_s);
    EXPECT_EQ(faultsIn(extDiagSet, "05 82 00 00 0C", {}), u"Module no. 2: The module is missing"_s);
}

TEST(Diagnosis, NoDeviceBlockOfTheCorpusIsAFaultWhileExtDiagIsClear) {
    SKIP_WITHOUT_CORPUS();
    std::mt19937 random(11);
    for (const QJsonObject& expected : readJsonLines(corpusPath(u"gsd-expected.jsonl"_s))) {
        const gsd::Device device = gsd::readGsd(corpusPath(u"gsd/"_s + expected[u"file"].toString())).device;
        for (int round = 0; round < 12; ++round) {
            Bytes block(2 + random() % 30);
            for (uint8_t& byte : block)
                byte = round < 2 ? 0 : uint8_t(random());
            block[0] = uint8_t(block.size());
            ASSERT_EQ(faultsIn(extDiagClear, qPrintable(toHex(block)), {&device, {}, round % 2 == 0}), QString())
                << expected[u"file"].toString().toStdString();
        }
    }
}

TEST(Diagnosis, ImpossibleBlocksAreMarkedWithTheirBytes) {
    for (const char* block : {"00 AA", "09 01", "40", "80 41"}) {
        Bytes bytes = hex("00 04 00 01 12 34");
        append(bytes, hex(block));
        const auto findings = gsd::decodeDiagnosis(bytes, {});
        ASSERT_EQ(findings.size(), 1U);
        EXPECT_EQ(findings[0].kind, gsd::Finding::Kind::Malformed);
        EXPECT_EQ(findings[0].raw, hex(block));
    }
    EXPECT_TRUE(says(decoded("", {}, "00 04 80 01 12 34"), "overflow"));
    EXPECT_TRUE(says(decoded("", {}, "00 04"), "shorter"));
}

TEST(Diagnosis, EachModeDecodesItsOwnDeviceBlock) {
    EXPECT_EQ(decoded("02 01", {&exampleDevice(4)->device}), u"Air pressure too low"_s);
    EXPECT_EQ(decoded("05 81 00 00 01", {&exampleDevice(2)->device, {0}, true}), u"Status message|Overcurrent"_s);
    EXPECT_EQ(decoded("02 20", {&exampleDevice(5)->device}), u"Light source failed"_s);
}

TEST(Diagnosis, NamesSlotModuleAndChannel) {
    const auto file = exampleDevice(1);
    const gsd::DiagnosisContext context{&file->device, {0, 3}, true};
    EXPECT_EQ(
        decoded("42 02 81 43 A6 80 40 30", context),
        u"Slot 2 (4 AI): The module reports a fault|Slot 2 (4 AI), input channel 3: Wire break|Slot 1 (8 DI), input channel 0: Sensor supply missing"_s);
    EXPECT_EQ(decoded("05 82 00 00 0C", context), u"Module status|Slot 2 (4 AI): The module is missing"_s);
    EXPECT_EQ(decoded("04 03 02 01", context), u"Slot 2 (4 AI): Pull alarm (appears)"_s);
}

TEST(Diagnosis, FindsEveryBitTextOfTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    int checked = 0;
    for (const QJsonObject& expected : readJsonLines(corpusPath(u"gsd-expected.jsonl"_s))) {
        const gsd::Device device = gsd::readGsd(corpusPath(u"gsd/"_s + expected[u"file"].toString())).device;
        for (const gsd::DiagnosisText& text : device.diagnosisTexts) {
            if (text.firstBit != text.lastBit || text.value != 1 || text.module >= 0 || text.text.isEmpty() ||
                text.firstBit >= 62 * 8)
                continue;
            Bytes bytes = hex("08 04 00 01 00 00 3F");
            bytes.resize(6 + 63);
            bytes[7] = uint8_t(std::max(text.type, 0));
            bytes[7 + text.firstBit / 8] |= 1 << text.firstBit % 8;
            const auto findings = gsd::decodeDiagnosis(bytes, {&device, {}, text.type >= 0});
            ASSERT_NE(std::ranges::find(findings, text.text, &gsd::Finding::text), findings.end())
                << expected[u"file"].toString().toStdString();
            ++checked;
        }
    }
    EXPECT_GT(checked, 5000);
}

} // namespace pb::test
