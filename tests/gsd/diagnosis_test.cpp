// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"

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

} // namespace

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
        u"Slot 2 (4 AI): The module reports a fault|Slot 2 (4 AI), channel 3: Line break|Slot 1 (8 DI), channel 0: Sensor supply missing"_s);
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
