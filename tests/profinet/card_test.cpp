// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"
#include "profinet/generator.h"
#include "simulator/rtu_line.h"
#include "tests/support/checks.h"
#include "text/xml.h"

#include <set>

namespace pb::test {

using Stage = profinet::CardView::Stage;

class Card : public testing::Test {
protected:
    profinet::CardView stepUntil(const std::function<bool(const profinet::CardView&)>& condition) {
        profinet::CardView view;
        EXPECT_TRUE(eventually([&] { return condition(view = host.step()); })) << view.explanation.toStdString();
        return view;
    }

    profinet::CardView exchange() {
        return stepUntil([](const auto& view) { return view.exchanging; });
    }

    simulator::RtuLine line{simulator::makeCard(profinet::exampleProduct())};
    profinet::CardSettings settings{.port = line.pty().path(), .timeoutMs = 1000, .vendorId = 0xFFF0, .deviceId = 1};
    transport::RtuLink link{rtuSettings(settings)};
    profinet::CardHost host{link, settings};
};

TEST_F(Card, ClimbsTheManualsStatesAndExchangesData) {
    std::vector<std::pair<int, int>> states;
    host.setInputs(0, hex("1234 41C80000"));
    const profinet::CardView view =
        stepUntil([&](const auto& now) { return states.emplace_back(now.cardState, now.hostState).first == 0x1F; });
    EXPECT_EQ(states,
              (std::vector<std::pair<int, int>>{{0x01, 0x03}, {0x03, 0x03}, {0x07, 0x07}, {0x0F, 0x0F}, {0x1F, 0x0F}}));
    ASSERT_EQ(view.slots.size(), 2U);
    EXPECT_EQ(view.slots[1].parameters, hex("03E8"));
    EXPECT_EQ(view.outputs, hex("1234 41C80000"));
    EXPECT_EQ(link.read(transport::Function::ReadHolding, 0x03E8, 1), Words{0x1234});
}

TEST_F(Card, RecoversFromAResetALeavingPlcAndSilence) {
    exchange();
    for (const auto& [fault, cure, stage, words] :
         {std::tuple{u"reset"_s, u"repair"_s, Stage::Identity, "identity"},
          {u"plc off"_s, u"plc on"_s, Stage::Configuration, "Waiting for the PLC"},
          {u"mute 1"_s, u"repair"_s, Stage::NoAnswer, "strap pins"}}) {
        line.control(fault);
        const profinet::CardView view = host.step();
        EXPECT_EQ(view.stage, stage);
        EXPECT_TRUE(says(view.explanation, words));
        EXPECT_TRUE(view.outputs.empty());
        line.control(cure);
        exchange();
    }
}

TEST_F(Card, AWrongIdentityIsStuckAtThePlc) {
    settings.deviceId = 2;
    EXPECT_TRUE(
        refuses([&] { requireIdentityOf(gsd::parseGsdml(gsdmlText(profinet::exampleProduct()), {}), settings); },
                "device ID 0x0001"));
    profinet::CardHost wrong(link, settings);
    for (int i = 0; i < 5; ++i)
        wrong.step();
    EXPECT_TRUE(says(wrong.step().explanation, "its GSDML has this vendor ID"));
    EXPECT_TRUE(says(host.step().explanation, "only once"));
}

TEST(Generator, OurReaderReadsBackTheSame) {
    profinet::Product product = profinet::loadProduct(sourcePath("tests/samples/product-v1.pbpn"));
    EXPECT_TRUE(profinet::parseProduct(toXml(product), {}) == product);
    const QTemporaryDir folder;
    const QStringList paths = generateFiles(product, folder.path(), QDate(2026, 3, 1));
    EXPECT_EQ(QFileInfo(paths[0]).fileName(), u"GSDML-V2.35-A_B-Meter_1_FFF0_0003-20260301.xml"_s);
    const gsd::Gsdml read = gsd::loadGsdml(paths[0]);
    EXPECT_TRUE(read.problems.empty());
    EXPECT_EQ(std::tuple(read.vendor, read.vendorId, read.deviceId, read.accessPoints.at(0).name),
              std::tuple(u"A & B"_s, 0xFFF0, 3, u"Meter <1> 表"_s));
    const gsd::Gsdml::Module& module = read.modules.at(0);
    EXPECT_EQ(std::pair(module.inputBytes(), module.outputBytes()), std::pair(7, 2));
    const gsd::Gsdml::Parameter& parameter = module.submodules.at(0).records.at(0).parameters.at(0);
    EXPECT_EQ(std::tuple(parameter.type, parameter.defaultValue, parameter.allowedValues),
              std::tuple(u"Integer16"_s, u"-5"_s, u"-10..10"_s));
    EXPECT_TRUE(
        says(QString::fromUtf8(readFile(paths[1], mebibyte)), "#define PN_METER_1_FFF0_0003_MAIN_IN_FLOW_OFFSET 3\n"));
}

TEST(Generator, ItemsOffsetsAndIdentNumbersSurviveReordering) {
    profinet::Product product = profinet::exampleProduct();
    product.modules[1].items.push_back({u"Tag"_s, profinet::Flow::Input, profinet::DataType::OctetString, 5});
    product.modules[1].parameters.push_back({u"Damping"_s});
    std::swap(product.modules[0], product.modules[1]);
    product.modules.insert(product.modules.begin(), profinet::parseModule(u"Extra:1:0"_s));
    numberModules(product);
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

/// The schema is not public, so the vendors' files stand in for it.
TEST(Generator, OrdersElementsAndNamesAttributesAsTheCorpusDoes) {
    SKIP_WITHOUT_CORPUS();
    using Facts = std::set<std::string>;
    const std::function<void(pugi::xml_node, Facts&)> collect = [&](pugi::xml_node node, Facts& facts) {
        const std::string parent = node.name();
        for (const pugi::xml_attribute attribute : node.attributes())
            facts.insert(parent + " @" + attribute.name());
        Facts earlier{"start"};
        for (const pugi::xml_node child : node.children()) {
            if (child.type() != pugi::node_element)
                continue;
            for (const std::string& name : earlier)
                facts.insert((testing::Message() << parent << ": " << name << " before " << child.name()).GetString());
            earlier.insert(child.name());
            collect(child, facts);
        }
    };
    Facts vendors;
    for (const QJsonObject& entry : readJsonLines(corpusPath(u"gsdml-expected.jsonl"_s)))
        collect(XmlReader(readFile(corpusPath(u"gsdml/"_s + entry[u"file"].toString()), gsd::maxGsdmlBytes), {}).root(),
                vendors);
    Facts ours;
    collect(XmlReader(gsdmlText(profinet::loadProduct(sourcePath("tests/samples/product-v1.pbpn"))), {}).root(), ours);
    EXPECT_GT(ours.size(), 100U);
    for (const std::string& fact : ours)
        EXPECT_TRUE(vendors.contains(fact)) << fact;
}

} // namespace pb::test
