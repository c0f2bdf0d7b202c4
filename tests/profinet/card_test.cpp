// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/card.h"
#include "profinet/generator.h"
#include "profinet/indicators.h"
#include "profinet/slot_match.h"
#include "simulator/card_model.h"
#include "simulator/rtu_line.h"
#include "tests/support/checks.h"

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
          {u"mute 1"_s, u"repair"_s, Stage::NoAnswer, "must be 1, 0, 0"}}) {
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

TEST_F(Card, LeavingWithdrawsTheInputs) {
    host.setInputs(0, hex("1234"));
    std::stop_source source;
    link.setJob({source.get_token()});
    host.runThenLeave([&] {
        exchange();
        source.request_stop();
        host.step();
    });
    EXPECT_EQ(link.read(transport::Function::ReadHolding, 0, 1), Words{0x03});
    EXPECT_EQ(link.read(transport::Function::ReadInput, 0, 1), Words{0x0F});
    EXPECT_EQ(link.read(transport::Function::ReadHolding, 0x03E8, 1), Words{0});
    const auto loseTheCard = [&] {
        exchange();
        line.control(u"mute 1"_s);
    };
    EXPECT_TRUE(refuses([&] { host.runThenLeave(loseTheCard); }, "may still take the last inputs as valid"));
}

TEST_F(Card, AWrongDeviceTypeIsStuckAtThePlcToo) {
    settings.deviceType = 7;
    profinet::CardHost wrong(link, settings);
    for (int i = 0; i < 6; ++i)
        wrong.step();
    EXPECT_EQ(wrong.step().cardState, 0x03);
}

/// The sample drive's card under one reading of the manual: the pbsim options that differ from the plainest.
class CardReadings : public testing::Test {
protected:
    void start(const QString& options) {
        simulator::CardHabits habits =
            options.startsWith(u"unkind") ? simulator::CardHabits::unkind() : simulator::CardHabits();
        for (const QString& option : options.split(u' '))
            if (option.contains(u'='))
                setField(fieldsOf(habits), u"card-"_s + option.section(u'=', 0, 0), option.section(u'=', 1));
        line.emplace(makeCard(product, habits));
        settings = {line->pty().path(), {115200}, habits.unit, 5000, habits.lowByteFirst,
                    habits.packing,     0xFFF0,   4,           0x21};
        link.emplace(rtuSettings(settings));
        host.emplace(*link, settings, gsd::parseGsdml(gsdmlText(product), {}));
    }

    /// The modules and their parameters, once data is exchanged after at least that many steps.
    QString modulesAfter(int steps) {
        for (int i = 0; i < steps || (!view.exchanging && i < steps + 8); ++i)
            view = host->step();
        QString text = view.exchanging ? QString() : view.explanation;
        for (const profinet::CardSlot& slot : view.slots)
            text += slot.modules.join(u'/') + toHex(slot.parameters).left(10) + u' ';
        return text.simplified();
    }

    profinet::Product product = profinet::loadProduct(sourcePath("tests/samples/product-v2.pbpn"));
    std::optional<simulator::RtuLine> line;
    profinet::CardSettings settings;
    std::optional<transport::RtuLink> link;
    std::optional<profinet::CardHost> host;
    profinet::CardView view;
};

TEST_F(CardReadings, TheBenchCopesWithEach) {
    for (const char* options :
         {"", "unkind", "fallback=0x07", "fallback=0x0F", "empty-slots=left-out", "retakes-identity=on",
          "unit=9 low-byte-first=on", "packing=padded", "unkind packing=words"}) {
        SCOPED_TRACE(options);
        start(QString::fromLatin1(options));
        host->setInputs(0, hex("0102 0304 05"));
        EXPECT_EQ(modulesAfter(1), u"Speed Torque Digital0B3FC00000"_s);
        EXPECT_TRUE(toHex(view.outputs).startsWith(u"0102030405"));
        line->control(u"plc off"_s);
        EXPECT_FALSE(host->step().exchanging);
        line->control(u"plc on"_s);
        line->control(u"plc slots 1 2 3 3"_s);
        host->setInputs(5, hex("06"));
        EXPECT_EQ(modulesAfter(2), u"Speed Torque Digital0B3FC00000 Digital0B3FC00000"_s);
        EXPECT_TRUE(toHex(view.outputs).startsWith(u"010203040506"));
        host->runThenLeave([] {});
        EXPECT_EQ(modulesAfter(1), u"Speed Torque Digital0B3FC00000 Digital0B3FC00000"_s);
    }
}

TEST_F(CardReadings, PaddingAndByteOrderAreAsTheSettingsSay) {
    start(u"packing=padded low-byte-first=on"_s);
    line->control(u"plc slots 1 2 3 3"_s);
    host->setInputs(0, hex("0102 0304 05 06"));
    modulesAfter(1);
    EXPECT_EQ(link->read(transport::Function::ReadHolding, 0x03E8, 4), (Words{0x0201, 0x0403, 0x0005, 0x0006}));
}

TEST_F(CardReadings, OtherSlotsWithTheSameTotalsAreNoticed) {
    product.modules[0].fixedSlots = product.modules[1].fixedSlots = product.modules[2].allowedSlots = {};
    product.modules.erase(product.modules.begin() + 1);
    start(u"fallback=0x0F"_s);
    line->control(u"plc slots 1 2"_s);
    EXPECT_EQ(modulesAfter(1), u"Speed Digital0B3FC00000"_s);
    line->control(u"plc off"_s);
    line->control(u"plc slots 2 1"_s);
    view = host->step();
    EXPECT_EQ(std::pair(view.cardState, view.slots.at(0).inputBytes), std::pair(0x0F, 1));
    line->control(u"plc on"_s);
    modulesAfter(1);
    line->control(u"plc slots 1 2"_s); // The card is back in exchange before the host looks.
    EXPECT_EQ(modulesAfter(profinet::CardHost::stepsBetweenReadings), u"Speed Digital0B3FC00000"_s);
}

TEST_F(CardReadings, AnImpossibleTableWithdrawsTheInputs) {
    product.modules[2].items[0] = {u"Block"_s, profinet::Flow::Input, profinet::DataType::OctetString, 600};
    start({});
    modulesAfter(1);
    settings.packing = profinet::Packing::Words; // The 600 bytes then seem to be 1200.
    view = profinet::CardHost(*link, settings).step();
    EXPECT_TRUE(says(view.explanation, "impossible"));
    EXPECT_EQ(link->read(transport::Function::ReadHolding, 0, 1), Words{0x03});
}

TEST_F(CardReadings, ACardThatRetakesItsIdentityNeedsNoReset) {
    start(u"retakes-identity=on"_s);
    settings.deviceId = 5;
    profinet::CardHost wrong(*link, settings);
    wrong.step();
    EXPECT_EQ(wrong.step().cardState, 0x03);
    EXPECT_EQ(modulesAfter(1), u"Speed Torque Digital0B3FC00000"_s);
}

TEST(CardSlots, AreMatchedByLengthsAndOrder) {
    profinet::Product product = profinet::loadProduct(sourcePath("tests/samples/product-v2.pbpn"));
    const auto match = [&](std::vector<profinet::CardSlot> slots) {
        const QString fault = matchSlots(gsd::parseGsdml(gsdmlText(product), {}), profinet::Packing::Bytes, slots);
        return fault + toPlainText(slotTable(profinet::CardView{.slots = slots}));
    };
    EXPECT_TRUE(says(match({{2, 2}, {2, 2}, {2, 2}}), "Slot 3 has 2 input, 2 output and 0 parameter bytes"));
    EXPECT_TRUE(says(match({{1, 1, Bytes(4)}}), "no such module"));
    product.modules[0].fixedSlots = product.modules[1].fixedSlots = {};
    EXPECT_TRUE(says(match({{2, 2}}), "one of Speed, Torque"));
}

TEST(CardStraps, AreThoseOfTheManual) {
    EXPECT_TRUE(says(profinet::strapAdvice(19200), "must be 0, 0, 1"));
    EXPECT_TRUE(says(profinet::strapAdvice(460800), "must be 1, 1, 0"));
    EXPECT_TRUE(says(profinet::strapAdvice(921600), "cannot give"));
}

} // namespace pb::test
