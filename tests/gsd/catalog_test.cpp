// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/catalog.h"
#include "gsd/describe.h"
#include "gsd/import.h"
#include "tests/support/checks.h"

#include <QDir>

namespace pb::test {
namespace {

QByteArray revisionText(const char* revision, const char* model) {
    return gsdText(QByteArray("Revision=\"") + revision + "\"\nModel_Name=\"" + model +
                   "\"\nBitmap_Device=\"PIC\"\nModule=\"M\" 0x10\nEndModule");
}

} // namespace

TEST(Catalog, JoinsLanguagesKeepsRevisionsApartAndSurvivesBrokenFiles) {
    const QTemporaryDir folder;
    saveFile(folder.filePath(u"阀 #1.GSD"_s), revisionText("1", "Neutral"));
    saveFile(folder.filePath(u"阀 #1.gse"_s), revisionText("1", "English"));
    saveFile(folder.filePath(u"阀 #1.Gsg"_s), revisionText("1", "Deutsch"));
    saveFile(folder.filePath(u"newer.gsd"_s), revisionText("2", "Z"));
    saveFile(folder.filePath(u"broken.gsd"_s), "nothing");
    saveFile(folder.filePath(u"master.gsd"_s), gsdText("Station_Type=1"));
    saveFile(folder.filePath(u"pic.BMP"_s), "BM");
    for (const auto& [language, model] :
         {std::pair{u"en"_s, u"English"_s}, {u"de"_s, u"Deutsch"_s}, {u"zh"_s, u"Neutral"_s}}) {
        const gsd::Catalog catalog = gsd::scanCatalog({{folder.path()}, language});
        ASSERT_EQ(catalog.size(), 4U);
        EXPECT_EQ(catalog[0].kind, gsd::CatalogEntry::Kind::Broken);
        EXPECT_EQ(catalog[1].model, model);
        EXPECT_EQ(catalog[1].variants.size(), 3);
        EXPECT_EQ(catalog[1].bitmapPath, folder.filePath(u"pic.BMP"_s));
        EXPECT_EQ(catalog[2].kind, gsd::CatalogEntry::Kind::Master);
        EXPECT_EQ(catalog[3].revision, u"2"_s);
        EXPECT_TRUE(gsd::CatalogQuery(u"test 1234"_s).matches(catalog[3]));
        EXPECT_FALSE(gsd::CatalogQuery(u"1235"_s).matches(catalog[3]));
    }
}

TEST(Catalog, ImportNeverOverwrites) {
    const QTemporaryDir source;
    const QTemporaryDir target;
    const QString path = source.filePath(u"a.gsd"_s);
    saveFile(source.filePath(u"bad.gsd"_s), "nothing");
    for (const char* revision : {"1", "1", "2"}) {
        saveFile(path, revisionText(revision, "A"));
        const gsd::ImportResult result = gsd::importDeviceFiles({source.path()}, target.path());
        EXPECT_EQ(result.files.size(), 1);
        EXPECT_TRUE(says(allMessages(result.problems), "bad.gsd"));
    }
    const gsd::Catalog catalog = gsd::scanCatalog({{target.path()}});
    ASSERT_EQ(catalog.size(), 2U);
    EXPECT_EQ(catalog[0].revision + catalog[1].revision, u"12"_s);
}

TEST(Gsdml, ReadsItemsRecordsAndLanguages) {
    const QString path = sourcePath("tests/samples/GSDML-V2.35-Example-Valve-20260101.xml");
    const gsd::Gsdml device = gsd::loadGsdml(path, u"zh"_s);
    EXPECT_EQ(std::pair(device.vendorId, device.deviceId), std::pair(0xFFF0, 2));
    const gsd::Gsdml::Module& module = device.modules.at(0);
    EXPECT_EQ(module.name, u"阀门"_s);
    EXPECT_EQ(std::pair(module.inputBytes(), module.outputBytes()), std::pair(5, 3));
    const gsd::Gsdml::Parameter& parameter = module.submodules.at(0).records.at(0).parameters.at(0);
    EXPECT_EQ(parameter.defaultValue, u"1"_s);
    EXPECT_EQ(parameter.valueTexts.at(1).second, u"Fast"_s);
    EXPECT_TRUE(refuses([&] { gsd::loadDeviceFile(path); }, "cannot be used on a PROFIBUS line"));
}

TEST(Corpus, EveryGsdMatchesAlsoAsCrlfAndWhenEmbedded) {
    SKIP_WITHOUT_CORPUS();
    const auto cases = readJsonLines(corpusPath(u"gsd-expected.jsonl"_s));
    ASSERT_GE(cases.size(), 621U);
    for (const QJsonObject& expected : cases) {
        const QString name = expected[u"file"].toString();
        SCOPED_TRACE(name.toStdString());
        QByteArray content = readFile(corpusPath(u"gsd/"_s + name), gsd::maxGsdBytes);
        const gsd::ParseResult result = gsd::parseGsd(content, name);
        EXPECT_FALSE(hasErrors(result.problems));
        EXPECT_NE(guessEncoding(content).encoding, Encoding::Gbk);
        const QJsonObject found = toJson(result.device);
        QJsonArray modules;
        for (const auto& module : found[u"modules"].toArray())
            modules.append(QJsonArray{module[u"cfg"], module[u"input_bytes"], module[u"output_bytes"], module[u"prm"]});
        EXPECT_TRUE(found[u"ident"] == expected[u"ident"] && found[u"prm"] == expected[u"prm"] &&
                    modules == expected[u"modules"].toArray());
        if (!result.device.isMaster()) {
            EXPECT_TRUE(toJson(gsd::makeDeviceFile(name, decodeText(content))->device) == found);
        }
        EXPECT_TRUE(toJson(gsd::parseGsd(content.replace("\n", "\r\n"), name).device) == found);
    }
}

TEST(Corpus, EveryGsdmlMatches) {
    SKIP_WITHOUT_CORPUS();
    const auto cases = readJsonLines(corpusPath(u"gsdml-expected.jsonl"_s));
    ASSERT_GE(cases.size(), 34U);
    for (const QJsonObject& expected : cases) {
        const gsd::Gsdml device = gsd::loadGsdml(corpusPath(u"gsdml/"_s + expected[u"file"].toString()));
        EXPECT_EQ(
            std::tuple(device.vendorId, device.deviceId, int(device.accessPoints.size()), int(device.modules.size())),
            std::tuple(expected[u"vendor_id"].toInt(), expected[u"device_id"].toInt(),
                       expected[u"access_points"].toInt(), expected[u"modules"].toInt()))
            << expected[u"file"].toString().toStdString();
    }
}

TEST(CatalogSearch, IgnoresBlanksDashesAndCaseAndKnowsFamiliesAndModules) {
    const QTemporaryDir folder;
    saveFile(
        folder.filePath(u"a.gsd"_s),
        gsdText("Model_Name=\"IM 9\"\nSlave_Family=3@Remote@XT 300S\nModule=\"7AB1 131-4BD01  4DI\" 0x10\nEndModule"));
    const gsd::CatalogEntry entry = gsd::scanCatalog({{folder.path()}}).at(0);
    for (const char* query : {"XT300S", "xt-300s", "im9", "7ab1131-4bd01", "7AB1 131 4BD01", "xt300s 131-4BD01", ""})
        EXPECT_TRUE(gsd::CatalogQuery(QString::fromLatin1(query)).matches(entry)) << query;
    for (const char* query : {"XT300M", "131-4BD02"})
        EXPECT_FALSE(gsd::CatalogQuery(QString::fromLatin1(query)).matches(entry)) << query;
}

} // namespace pb::test
