// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/exact_number.h"
#include "devices/pa_blocks.h"
#include "devices/parameter_record.h"
#include "devices/parameter_set.h"
#include "devices/pkw.h"
#include "tests/support/checks.h"
#include "text/files.h"

#include <QJsonArray>

#include <random>

namespace pb::test {

namespace {

using devices::ParameterAddress;
using devices::ParameterValue;

ParameterValue recordValue(const char* answer) {
    return devices::decodeAnswer(hex("25 01 01 01"), hex(("25 01 01 01" + std::string(answer)).c_str()))
        .value_or(std::vector<ParameterValue>())
        .at(0);
}

} // namespace

TEST(Record47, RequestsAreLaidOutAsProfidriveSays) {
    const std::vector<ParameterAddress> addresses{{1121, 2}, {207}};
    EXPECT_EQ(devices::encodeReadRequest({0x25, 3}, addresses), hex("25 01 03 02  10 01 0461 0002  10 01 00CF 0000"));
    EXPECT_EQ(devices::encodeReadRequest({0x25, 0, 0}, std::span(addresses).last(1)),
              hex("25 01 00 01  10 00 00CF 0000"));
    EXPECT_EQ(devices::encodeChangeRequest({0x26, 3}, addresses[0], {.format = 0x05, .elements = {7}}),
              hex("26 02 03 01  10 01 0461 0002  05 01 07 00"));
    const Bytes sent = hex("25 01 03 03");
    const auto values = devices::decodeAnswer(sent, hex("25 81 03 03  05 01 07 00  44 02 0003 0002  03 02 FFFE 0010"))
                            .value_or(std::vector<ParameterValue>());
    ASSERT_EQ(values.size(), 3);
    EXPECT_EQ(values[0].text(), u"7"_s);
    EXPECT_TRUE(says(values[1].text(), "no such subindex"));
    EXPECT_EQ(values[2].text(), u"-2, 16"_s);
    EXPECT_FALSE(devices::decodeAnswer(sent, hex("24 01 03 01 06 01 0001")));
    EXPECT_TRUE(refuses([] { recordValue("08 02 41480000"); }, "cut short"));
}

TEST(Record47, EveryFormatIsDecodedOrShownAsHex) {
    EXPECT_EQ(recordValue("08 01 41480000").text(), u"12.5"_s);
    EXPECT_EQ(recordValue("21 01 2000").text(), u"8192 (50 %)"_s);
    EXPECT_EQ(recordValue("71 01 C000").text(), u"-16384 (-100 %)"_s);
    EXPECT_EQ(recordValue("23 01 047E").text(), u"0x047E"_s);
    EXPECT_EQ(recordValue("36 01 000003E8").text(), u"1000"_s);
    EXPECT_EQ(recordValue("5F 01 1234").text(), u"12 34 (unknown format 0x5F)"_s);
    EXPECT_EQ(toJson(recordValue("09 03 46432D00"))[u"text"].toString(), u"FC-"_s);
    EXPECT_EQ(recordValue("43 01 FFFFFF9C").text(), u"4294967196 (with a sign: -100)"_s);
    EXPECT_TRUE(says(recordValue("44 01 006B").text(), "while the drive is enabled"));
}

TEST(Record47, ABareDoubleWordThatLooksLikeAFloatTakesNoWholeNumber) {
    const ParameterValue ten = recordValue("43 01 41200000");
    EXPECT_TRUE(refuses([&] { encodeLike(ten, u"12"_s); }, "may be a float"));
    EXPECT_EQ(encodeLike(ten, u"12.5"_s), hex("41480000"));
    const ParameterValue zero =
        devices::decodePkwResponse(hex("1460 0000 0000 0000"), hex("2460 0000 0000 0000")).value_or(ten);
    EXPECT_TRUE(refuses([&] { encodeLike(zero, u"5"_s); }, "may be a float"));
    EXPECT_EQ(encodeLike(zero, u"5.0"_s), hex("40A00000"));
    EXPECT_EQ(encodeLike(recordValue("43 01 00000001"), u"-100"_s), hex("FFFFFF9C"));
}

TEST(Record47, ExactTextsGiveTheirBytesBackAndNoAnswerBreaksTheReader) {
    std::mt19937 random(47);
    for (int round = 0; round < 20000; ++round) {
        ParameterValue value{.format = uint8_t(random() % 128)};
        std::generate_n(std::back_inserter(value.elements), devices::elementBytes(value.format).value_or(0),
                        [&] { return uint8_t(random()); });
        const bool isNumber = !value.elements.empty() && value.format != devices::format::visibleString &&
                              !value.exactText().contains(u"nan");
        if (isNumber) {
            ASSERT_EQ(encodeLike(value, value.exactText()), value.elements) << int(value.format);
        }
        Bytes answer = hex("25 01 03 02");
        std::generate_n(std::back_inserter(answer), random() % 12, [&] { return uint8_t(random() % 10); });
        errorOf([&] {
            EXPECT_LE(devices::decodeAnswer(hex("25 01 03 02"), answer).value_or(std::vector<ParameterValue>()).size(),
                      2);
        });
    }
}

TEST(Pkw, MatchesTheManualsWorkedTelegrams) {
    using enum devices::PkwAddressing;
    const auto answer = [](const Bytes& request, const char* response) {
        const std::optional<ParameterValue> value = devices::decodePkwResponse(request, hex(response));
        return value ? value->text() : u"not ours"_s;
    };
    EXPECT_EQ(pkwReadRequest(SinamicsPages, {7841, 2}, false), hex("6731 0290 0000 0000"));
    const Bytes danfoss =
        pkwChangeRequest(Plain, {207}, {.format = devices::format::doubleWord, .elements = hex("000003E8")});
    EXPECT_EQ(danfoss, hex("30CF 0000 0000 03E8"));
    EXPECT_EQ(answer(danfoss, "20CF 0000 0000 03E8"), u"1000"_s);
    EXPECT_TRUE(says(answer(danfoss, "7000 0000 0000 0002"), "out of its limits"));
    EXPECT_EQ(answer(danfoss, "20CE 0000 0000 03E8"), u"not ours"_s);
    const Bytes fpba = pkwReadRequest(GroupAndIndex, {84, 11}, false);
    EXPECT_EQ(fpba, hex("6054 0B00 0000 0000"));
    EXPECT_EQ(answer(fpba, "4054 0B00 0000 0064"), u"100"_s);
    EXPECT_EQ(pkwChangeRequest(Hundreds, {1202}, {.format = devices::format::word, .elements = hex("0064")}),
              hex("7004 B200 0000 0064"));
    EXPECT_TRUE(refuses([] { pkwReadRequest(Plain, {2050}, false); }, "cannot be addressed"));
    EXPECT_TRUE(refuses([] { pkwReadRequest(SinamicsPages, {4000}, false); }, "cannot be addressed"));
}

TEST(ParameterLists, AreNumbersAndRangesWithinALimit) {
    EXPECT_EQ(devices::parseParameterList(u"3-5， 1120;4"_s), (std::vector{3, 4, 5, 1120}));
    EXPECT_TRUE(refuses([] { devices::parseParameterList(u"p12"_s); }, "no parameter number"));
    EXPECT_TRUE(refuses([] { devices::parseParameterList(u"0-65535"_s); }, "at most"));
}

TEST(PaRecords, HaveTheProfilesOrder) {
    using enum devices::PaType;
    const devices::PaValue scale{RangeWithUnit, hex("41200000 BF800000 0471 02")};
    EXPECT_EQ(scale.exactText(), u"-1..10 bar"_s);
    EXPECT_EQ(scale.changedTo({}, u"0..2,5 mbar"_s), hex("40200000 00000000 0472 02"));
    EXPECT_TRUE(refuses([&] { scale.changedTo({}, u"0..1 furlong"_s); }, "no unit that we know"));
    EXPECT_TRUE(refuses([&] { scale.changedTo({}, u"5..5"_s); }, "two different"));
    EXPECT_TRUE(refuses([] { devices::PaValue{UnsignedFloat, Bytes(4)}.changedTo({}, u"-1"_s); }, "cannot hold"));
    EXPECT_EQ((devices::PaValue{FloatSimulation, Bytes(6)}.changedTo({}, u"12.5"_s)), hex("60 41480000 01"));
    EXPECT_EQ((devices::PaValue{WriteLock, hex("0000")}.changedTo({}, u"unlocked"_s)), hex("0999"));
    EXPECT_TRUE(refuses([] { devices::PaValue{Float, Bytes(2)}.changedTo({}, u"1"_s); }, "another length"));

    const auto blocks = devices::decodeDirectory(hex("0000 0001 0001 0005 0001 0003"),
                                                 hex("01040001 01000000 01050001  00100021 01FA002D"));
    ASSERT_EQ(blocks.size(), 2);
    EXPECT_EQ(blocks[1].place.plus(12), (devices::RecordPlace{2, 7}));
    EXPECT_TRUE(refuses([] { devices::decodeDirectory(hex("0000 0001 0001 0001 0001 0001"), hex("01090001")); },
                        "no readable PA directory"));
}

TEST(ParameterBackups, Version1OpensWhole) {
    const QString path = sourcePath("tests/samples/parameters-v1.pbpar");
    const devices::ParameterSet set = devices::loadParameterSet(path);
    EXPECT_EQ(toXml(set), readFile(path, mebibyte));
    EXPECT_EQ(set.parameters.at(1).key + u'=' + set.parameters[1].value, u"50[2]=300"_s);
    EXPECT_TRUE(refuses([&] { devices::parseParameterSet(readFile(path, mebibyte).replace("50[2]", "30"), {}); },
                        "listed twice"));
}

} // namespace pb::test
