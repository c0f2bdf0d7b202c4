// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/fuzz/targets.h"
#include "tests/support/checks.h"
#include "text/csv.h"

#include <random>

namespace pb::test {

TEST(Hex, AcceptsBlanksCommasAndPrefixes) {
    EXPECT_EQ(parseHex(u"0x0a, FF 1234,0X5"_s), (Bytes{0x0A, 0xFF, 0x12, 0x34, 0x05}));
    for (const char* bad : {"1", "ABC", "GG", "0x"})
        EXPECT_TRUE(refuses([&] { hex(bad); }, "not hex"));
}

TEST(Translation, APlaceholderInAValueStaysText) {
    EXPECT_EQ(Tr::tr("Station %1 (%2)", u"%2"_s, 7), u"Station %2 (7)"_s);
}

TEST(Encoding, WesternTextThatIsValidGbkStaysWestern) {
    for (const char* text : {"f\xFCr",
                             "Gr\xF6\xDF"
                             "e",
                             "\xE9l\xE9ments",
                             "850\xB0"
                             "C",
                             "\xC4\xC4\xC4\xC4\xC4\xC4"})
        EXPECT_EQ(decodeText(text), QString::fromLatin1(text));
    EXPECT_EQ(decodeText("8\xC2\xB7 DI \xCA\xE4\xC8\xEB"), u"8路 DI 输入"_s);
    EXPECT_EQ(decodeText("f\xFCr", Encoding::Gbk), u"f黵"_s);
}

TEST(Encoding, OneDamagedByteSpoilsOnlyItself) {
    EXPECT_EQ(decodeText("液位过高 \xEB für"), u"液位过高 \uFFFD für"_s);
}

TEST(Csv, AnyCellSurvivesAndNoneRunsAsAFormula) {
    EXPECT_EQ(toCsv({{{}, {u"=1+1"_s, u"-5"_s, u"a,b"_s}}}), "\xEF\xBB\xBF'=1+1,-5,\"a,b\"\r\n");
    std::mt19937 random(1);
    const QString alphabet = u"ab,;\"\n=+@温"_s;
    for (int round = 0; round < 300; ++round) {
        QStringList cells{u"x"_s, u"y"_s, u"z"_s};
        for (QString& cell : cells)
            for (int i = 0; i < 4; ++i)
                cell.prepend(alphabet[qsizetype(random() % alphabet.size())]);
        for (QString& cell : cells)
            cell = cell.trimmed();
        std::vector<CsvRecord> records;
        readCsv(toCsv({{{}, cells}}), {}, Encoding::Auto, [&](const CsvRecord& record) { records.push_back(record); });
        ASSERT_EQ(records.size(), 1U);
        EXPECT_EQ(records[0].cells, cells);
    }
}

TEST(Html, EscapesEveryCell) {
    const QString html = toHtml({u"<i>"_s, {u"<b>"_s}, {{{u"<script>"_s}}}});
    EXPECT_FALSE(html.contains(u"<i>") || html.contains(u"<b>") || html.contains(u"<script>"));
    EXPECT_TRUE(says(html, "&lt;script&gt;"));
}

TEST(Files, NamesAreMadeSafe) {
    EXPECT_EQ(safeFileName(u"../a:b?.gsd"_s), u"_._a_b_.gsd"_s);
    for (const QString& device : {u"con.gsd"_s, u"NUL .gsd"_s, u"CONOUT$"_s, u"com².bmp"_s})
        EXPECT_EQ(safeFileName(device), u'_' + device);
}

TEST(Fields, AnAmbiguousCommaIsRefused) {
    double value = 0;
    const Field field = realField({}, u"Scale"_s, value);
    field.set(u"0,125"_s);
    EXPECT_EQ(value, 0.125);
    EXPECT_TRUE(refuses([&] { field.set(u"1,250"_s); }, "thousands"));
}

/// The fuzz targets on seeded mutations of good files, so that every build runs them.
TEST(Readers, SurviveMutatedInput) {
    const std::map<std::string, const char*> seeds{{"gsd", "examples/gsd/EXA_EA01.gsd"},
                                                   {"gsdml", "tests/samples/GSDML-V2.35-Example-Valve-20260101.xml"},
                                                   {"project", "tests/samples/project-v1.pbproj"},
                                                   {"signals", "tests/samples/signals.csv"},
                                                   {"profile", "tests/samples/profile-v1.xml"},
                                                   {"package", "tests/samples/package-v1.pbfw"},
                                                   {"recording", "tests/samples/recording-v1.pbrec"},
                                                   {"step7", "tests/samples/step7-station.cfg"},
                                                   {"loop-check", "tests/samples/loop-check-v2.pbloop"},
                                                   {"capture", "tests/samples/download.pcap"},
                                                   {"plan", "tests/samples/plan-v1.pbplan"},
                                                   {"parameters", "tests/samples/parameters-v1.pbpar"},
                                                   {"product", "tests/samples/product-v1.pbpn"}};
    std::mt19937 random(2);
    for (const auto& entry : fuzzTargets()) {
        const bool binary = !seeds.contains(entry.first);
        const QByteArray good = binary ? QByteArray(64, '\1') : readFile(sourcePath(seeds.at(entry.first)), mebibyte);
        if (!binary) {
            EXPECT_EQ(errorOf([&] { entry.second(good); }), QString()) << entry.first;
        }
        for (int round = 0; round < 300; ++round) {
            QByteArray data = good;
            for (size_t edits = 1 + random() % (binary ? 60 : 4); edits > 0; --edits)
                data[qsizetype(random() % data.size())] = binary ? char(random()) : "0159-\"\\\n,x<"[random() % 11];
            EXPECT_NO_THROW(errorOf([&] {
                entry.second(round % 10 == 0 ? data.left(qsizetype(random() % data.size())) : data);
            })) << entry.first
                << ' ' << round;
        }
    }
}

TEST(Text, NamesForgeNoLineAndSteerNoTerminal) {
    project::Slave slave = project::makeSlave(exampleDevice(4), 3);
    slave.name = u"a\nError: b"_s + QChar(0x9B) + u"2J"_s;
    EXPECT_EQ(slave.label(), u"Station 3 (a Error: b 2J)"_s);
    EXPECT_EQ(printable(slave.name), u"a\nError: b 2J"_s);
    EXPECT_EQ(toCsv({{{}, {u" =1+1"_s}}}), "\xEF\xBB\xBF' =1+1\r\n");
}

TEST(Errors, ALackOfMemoryGetsAMessage) {
    try {
        throw std::bad_alloc();
    } catch (const std::exception&) {
        EXPECT_TRUE(says(currentError().message(), "not enough memory"));
    }
}

} // namespace pb::test
