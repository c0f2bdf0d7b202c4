// SPDX-License-Identifier: GPL-3.0-or-later
#include "gsd/gsdml.h"
#include "profinet/c_header.h"
#include "profinet/generator.h"
#include "profinet/product_check.h"
#include "profinet/stable_names.h"
#include "tests/support/checks.h"
#include "text/xml.h"

#include <QFileInfo>

namespace pb::test {

namespace {

profinet::Product sampleDrive() {
    return profinet::loadProduct(sourcePath("tests/samples/product-v2.pbpn"));
}

profinet::Product driveOnTemplate() {
    profinet::Product product = sampleDrive();
    product.templatePath = sourcePath("tests/samples/GSDML-V2.3-Example-Card-20260101.xml");
    product.recordIndex.reset();
    return product;
}

QString headerOf(const profinet::Product& product) {
    return QString::fromUtf8(headerText(product));
}

} // namespace

TEST(Generator, OurReaderReadsBackTheSame) {
    profinet::Product product = profinet::loadProduct(sourcePath("tests/samples/product-v1.pbpn"));
    EXPECT_TRUE(profinet::parseProduct(toXml(product), {}) == product);
    const QTemporaryDir folder;
    const auto files = generateFiles(product, folder.path(), QDate(2026, 3, 1));
    EXPECT_EQ(QFileInfo(files.gsdmlPath).fileName(), u"GSDML-V2.35-A_B-Meter_1_FFF0_0003-20260301.xml"_s);
    const gsd::Gsdml read = gsd::loadGsdml(files.gsdmlPath);
    EXPECT_TRUE(read.problems.empty());
    EXPECT_EQ(std::tuple(read.vendor, read.vendorId, read.deviceId, read.accessPoints.at(0).name),
              std::tuple(u"A & B"_s, 0xFFF0, 3, u"Meter <1> 表"_s));
    const gsd::Gsdml::Module& module = read.modules.at(0);
    EXPECT_EQ(std::pair(module.inputBytes(), module.outputBytes()), std::pair(7, 2));
    const gsd::Gsdml::Parameter& parameter = module.submodules.at(0).records.at(0).parameters.at(0);
    EXPECT_EQ(std::tuple(parameter.type, parameter.defaultValue, parameter.allowedValues),
              std::tuple(u"Integer16"_s, u"-5"_s, u"-10..10"_s));
    EXPECT_TRUE(says(QString::fromUtf8(readFile(files.headerPath, mebibyte)),
                     "#define PN_METER_1_FFF0_0003_MAIN_IN_FLOW_OFFSET 3\n"));
}

TEST(Generator, ItemsOffsetsAndIdentNumbersSurviveReordering) {
    profinet::Product product = profinet::exampleProduct();
    product.modules[1].items.push_back({u"Tag"_s, profinet::Flow::Input, profinet::DataType::OctetString, 5});
    product.modules[1].parameters.push_back({u"Damping"_s});
    std::swap(product.modules[0], product.modules[1]);
    product.modules.insert(product.modules.begin(), profinet::parseModule(u"Extra:1:0"_s));
    settleNames(product);
    QStringList found;
    for (const auto& module : gsd::parseGsdml(gsdmlText(profinet::parseProduct(toXml(product), {})), {}).modules) {
        found << module.name + u' ' + QString::number(module.ident, 16);
        const gsd::Gsdml::Submodule& part = module.submodules.at(0);
        for (const auto& item : part.inputs)
            found << u"in %1 %2"_s.arg(item.name).arg(item.bytes);
        for (const auto& item : part.outputs)
            found << u"out %1 %2"_s.arg(item.name).arg(item.bytes);
        for (const auto& record : part.records)
            for (const auto& parameter : record.parameters)
                found << u"%1 at %2"_s.arg(parameter.name).arg(parameter.byteOffset);
    }
    EXPECT_EQ(found.join(u'|'),
              u"Extra 103|in Inputs 1|Flow 102|in Actual flow 4|in Tag 5|out Set point 4|Range (l/h) at 0|"
              u"Damping at 2|Control 101|in Status word 2|out Control word 2|Time-out (s) at 0"_s);
}

TEST(Generator, EnforcesTheCardsLimits) {
    profinet::Product product = profinet::exampleProduct();
    product.modules.push_back(profinet::parseModule(u"Big:600:401"_s));
    EXPECT_TRUE(says(allMessages(checkProduct(product)), "Module 3 (Big): It has 1001"));
    product = profinet::exampleProduct();
    product.modules[0].parameters[0].max = 256;
    EXPECT_TRUE(refuses([&] { generateFiles(product, {}); }, "within 0 to 255"));
    EXPECT_TRUE(refuses([&] { setField(fieldsOf(product), u"slots"_s, u"51"_s); }, "1 to 50"));
}

TEST(Generator, TheFrozenSampleOfVersion2OpensWhole) {
    EXPECT_EQ(toXml(sampleDrive()), readFile(sourcePath("tests/samples/product-v2.pbpn"), mebibyte));
    EXPECT_TRUE(checkProduct(sampleDrive()).empty());
}

TEST(Generator, AReleasedProductKeepsItsIdentsAndCNames) {
    profinet::Product product = profinet::parseProduct(R"(<pbstudio-profinet-product version="1" name="X">
<module name="转速" ident="0x105"/>
<module name="转矩"><item name="甲"/><item name="乙" type="Unsigned16"/><item name="丙" direction="out"/></module>
<module name="a b"/><module name="a-b"/></pbstudio-profinet-product>)",
                                                       {});
    const auto expectTheOldNames = [&] {
        for (const char* line : {"PN_X_MODULE2_IDENT 0x00000106", "PN_X_MODULE2_IN_ITEM_2_SIZE 2",
                                 "PN_X_MODULE2_OUT_ITEM_SIZE 1", "PN_X_A_B_2_IDENT 0x00000108"})
            EXPECT_TRUE(says(headerOf(product), line));
    };
    expectTheOldNames();
    product.modules[1].items[0] = {u"丁"_s};
    product.modules.erase(product.modules.begin() + 2);
    product.modules.erase(product.modules.begin());
    product = profinet::parseProduct(toXml(product), {});
    expectTheOldNames();
    EXPECT_FALSE(headerOf(product).contains(u"MODULE2_IN_ITEM_SIZE")) << "the removed value's name went to another";
    EXPECT_EQ(gsd::parseGsdml(gsdmlText(product), {}).modules.at(0).id, u"M6"_s);
}

TEST(Generator, ASignInANameIsNotLostWithItsCName) {
    profinet::Product product = profinet::parseProduct(
        R"(<pbstudio-profinet-product version="1" name="X"><module name="M"><item name="Limit+"/></module>
</pbstudio-profinet-product>)",
        {});
    EXPECT_TRUE(says(headerOf(product), "M_IN_LIMIT_SIZE"));
    product.modules[0].items[0] = {u"Limit-"_s};
    EXPECT_TRUE(says(headerOf(profinet::parseProduct(toXml(product), {})), "M_IN_LIMIT_2_SIZE"));
}

TEST(Generator, ChineseHasItsOwnListOfTexts) {
    profinet::Product product = sampleDrive();
    product.modules[2].name = u"数字量"_s;
    const gsd::Gsdml chinese = gsd::parseGsdml(gsdmlText(product), {}, u"zh"_s);
    EXPECT_EQ(chinese.languages, QStringList{u"zh"_s});
    EXPECT_EQ(chinese.accessPoints[0].name + chinese.modules[0].name + chinese.modules[2].name,
              u"SD-2 驱动器转速数字量"_s);
    EXPECT_EQ(chinese.modules[2].submodules[0].records[0].parameters[0].valueTexts[1].second, u"锁存"_s);
    EXPECT_EQ(gsd::parseGsdml(gsdmlText(product), {}).modules[0].name, u"Speed"_s);
    EXPECT_TRUE(says(allMessages(checkProduct(product)), "first language is English"));
}

TEST(Generator, ModulesOfOneLengthNeedFixedSlots) {
    profinet::Product product = sampleDrive();
    const QString text = QString::fromUtf8(gsdmlText(product));
    EXPECT_TRUE(says(text, R"(ModuleItemTarget="M2" FixedInSlots="2" />)"));
    EXPECT_TRUE(says(text, R"(ModuleItemTarget="M3" AllowedInSlots="3..4" UsedInSlots="4" />)"));
    product.modules[1].fixedSlots.clear();
    EXPECT_TRUE(says(allMessages(checkProduct(product)), "Speed, Torque have the same lengths"));
    EXPECT_TRUE(says(QString::fromUtf8(gsdmlText(product)), R"("M2" AllowedInSlots="2..4")"));
    setField(fieldsOf(product.modules[1]), u"default-slots"_s, u"1, 4-5"_s);
    EXPECT_TRUE(says(allMessages(checkProduct(product)), "Slot 1 has a fixed or default module already"));
    EXPECT_TRUE(says(allMessages(checkProduct(product)), "names slot 5, and the product has 4"));
}

TEST(Generator, AModuleOfAThousandBytesCanBePlugged) {
    profinet::Product product = profinet::exampleProduct();
    product.slots = 50;
    const XmlReader xml(gsdmlText(product), {});
    const pugi::xml_node limits = xml.root().select_node(".//IOConfigData").node();
    for (const char* name : {"MaxApplicationInputLength", "MaxApplicationOutputLength", "MaxApplicationDataLength"})
        EXPECT_EQ(limits.attribute(name).as_int(), 1000);
    // Each way, 50 modules have two status bytes, and the access point's four submodules one.
    EXPECT_GE(limits.attribute("MaxInputLength").as_int(), 1104);
    EXPECT_GE(limits.attribute("MaxOutputLength").as_int(), 1104);
    EXPECT_GE(limits.attribute("MaxDataLength").as_int(), 1208);
    product.deviceId = 0;
    EXPECT_TRUE(refuses([&] { makeGsdml(product); }, "device ID must not be 0"));
}

TEST(Generator, ParametersHaveBitsFloatsAndTheirTypesRange) {
    profinet::ProductModule module = sampleDrive().modules[2];
    EXPECT_EQ(module.defaultRecord(), hex("0B 3FC00000"));
    module.parameters.insert(module.parameters.begin() + 2,
                             {.type = profinet::DataType::BitArea, .defaultValue = 17, .bits = 5});
    module.parameters.push_back({u"Offset"_s, profinet::DataType::Integer16, -2});
    EXPECT_EQ(module.defaultRecord(), hex("0B 11 3FC00000 FFFE"));
    profinet::ProductParameter word{u"Word"_s, profinet::DataType::Unsigned16, 1000};
    EXPECT_EQ(std::pair(faultOf(word), word.highest()), std::pair(QString(), 65535.0));
    word.defaultValue = 0.5;
    EXPECT_TRUE(says(faultOf(word), "cannot hold 0.5"));
    EXPECT_TRUE(refuses([&] { setField(fieldsOf(word), u"choices"_s, u"0=Off;On"_s); }, "\"On\" is not a choice"));
}

TEST(Generator, TheHeaderHasTheManualsRegistersAndStraps) {
    for (const char* line :
         {"CARD_SLOT_COUNT 0x001C", "CARD_IN_BYTES 0x001D", "CARD_OUT_BYTES 0x001E", "CARD_PRM_BYTES 0x001F",
          "CARD_SLOT_TABLE 0x0020", "CARD_PARAMETERS 0x0100", "CARD_OUTPUTS 0x03E8", "HOST_DEVICE_TYPE 0x0012",
          "EXCHANGING = 0x001F", "STRAPS_57600 3", "STRAPS_2250000 7", "DRIVE_DEVICE_TYPE 0x0021"})
        EXPECT_TRUE(says(headerOf(sampleDrive()), line));
}

TEST(Generator, ATemplateKeepsItsAccessPointVersionAndRecordIndex) {
    const QTemporaryDir folder;
    profinet::Product product = driveOnTemplate();
    product.slots = 50;
    const auto files = generateFiles(product, folder.path(), QDate(2026, 3, 1));
    EXPECT_TRUE(says(files.gsdmlPath, "/GSDML-V2.3-Example_Automation-SD_2_drive-20260301.xml"));
    EXPECT_TRUE(says(allMessages(files.warnings), "has 6 slots"));
    EXPECT_TRUE(says(QString::fromUtf8(readFile(files.headerPath, mebibyte)), "DRIVE_SLOTS 6\n"));
    const gsd::Gsdml read = gsd::loadGsdml(files.gsdmlPath);
    EXPECT_TRUE(read.problems.empty());
    EXPECT_EQ(std::tuple(read.vendor, read.deviceId, read.accessPoints.at(0).name, read.accessPoints[0].ident),
              std::tuple(u"Example Automation"_s, 4, u"Evaluation card"_s, qint64(0xA00)));
    const gsd::Gsdml::Submodule& digital = read.modules.at(2).submodules.at(0);
    EXPECT_EQ(std::pair(digital.ident, digital.records.at(0).index), std::pair(qint64(2), 123));
    const QByteArray text = readFile(files.gsdmlPath, mebibyte);
    EXPECT_FALSE(text.contains("Demo module") || text.contains("MayIssueProcessAlarm"));
    product.templatePath = files.gsdmlPath;
    EXPECT_TRUE(refuses([&] { generateFiles(product, folder.path(), QDate(2026, 3, 1)); }, "replace its template"));
}

TEST(Generator, WhatATemplateCannotCarryIsRefusedUntilItIsAdapted) {
    profinet::Product product = driveOnTemplate();
    product.modules.push_back(profinet::parseModule(u"Big:63:0"_s));
    settleNames(product);
    EXPECT_TRUE(refuses([&] { makeGsdml(product); }, "Big needs MaxInputLength of 65, and the template has 64"));
    product.slots = 9;
    product.modules.back().fixedSlots = {9};
    EXPECT_TRUE(refuses([&] { makeGsdml(product); }, "has 6 slots"));
    product.adaptAccessPoint = true;
    const gsd::Gsdml::Module point = gsd::parseGsdml(makeGsdml(product).text, {}).accessPoints.at(0);
    EXPECT_EQ(std::tuple(point.name, point.ident, point.uses.back().fixedSlots),
              std::tuple(u"SD-2 drive"_s, qint64(0xA00), u"9"_s));
    product.modules.back().ident = 0xA00;
    EXPECT_TRUE(refuses([&] { makeGsdml(product); }, "ident number of the module Big"));
}

TEST(Generator, ATemplateThatMovedWithItsProductIsFound) {
    profinet::Product product = driveOnTemplate();
    const QString real = std::exchange(product.templatePath, uR"(C:\old\GSDML-V2.3-Example-Card-20260101.xml)"_s);
    EXPECT_EQ(
        realPath(profinet::parseProduct(toXml(product), sourcePath("tests/samples/product-v2.pbpn")).templatePath),
        realPath(real));
}

} // namespace pb::test
