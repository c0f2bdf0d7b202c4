// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"
#include "tests/support/checks.h"

namespace pb::test {

namespace {

Bytes storedBy(const std::vector<project::ByteEdit>& edits) {
    Bytes bytes;
    for (const project::ByteEdit& edit : edits)
        bytes.push_back(edit.value);
    return bytes;
}

} // namespace

TEST(SignalRanges, MapBothWaysAndRefuseWhatLiesOutside) {
    project::Signal current{.name = u"Current"_s, .type = project::SignalType::Int16, .scale = 0.5, .unit = u"mA"_s};
    setField(fieldsOf(current), u"raw-range"_s, u"0..27648"_s);
    setField(fieldsOf(current), u"range"_s, u"4..20"_s);
    EXPECT_EQ(decodeSignal(current, hex("3600")), 12);
    EXPECT_EQ(storedBy(encodeSignalText(current, 0, u"２０ mA"_s)), hex("6C00"));
    EXPECT_TRUE(refuses([&] { encodeSignal(current, 0, 20.01); }, "holds 4 mA to 20 mA"));
    EXPECT_FALSE(isOutsideRange(current, hex("6C00")));
    EXPECT_TRUE(isOutsideRange(current, hex("7FFF")));
    EXPECT_TRUE(refuses([&] { setField(fieldsOf(current), u"range"_s, u"4..4"_s); }, "two different numbers"));

    project::Project project = projectWith(exampleDevice(1), {3});
    putSignal(project.slaves[0], 0, -1, current);
    EXPECT_TRUE(toXml(project).contains("version=\"2\""));
    EXPECT_TRUE(project::parseProject(toXml(project), {}) == project);
    current.rawRange.reset();
    EXPECT_TRUE(refuses([&] { putSignal(project.slaves[0], 0, 0, current); }, "both a raw range"));
}

TEST(WideSignals, KeepEveryBitInEveryByteOrder) {
    using project::ByteOrder;
    project::Signal total{.name = u"Total"_s, .type = project::SignalType::UInt64};
    for (const auto& [order, bytes] : {std::pair{ByteOrder::Big, "0102030405060709"},
                                       {ByteOrder::Little, "0907060504030201"},
                                       {ByteOrder::WordsSwapped, "0709050603040102"},
                                       {ByteOrder::BytesSwapped, "0201040306050907"}}) {
        total.order = order;
        EXPECT_EQ(storedBy(encodeSignalText(total, 0, u"0x0102030405060709"_s)), hex(bytes));
    }
    std::mt19937_64 random(64);
    for (int round = 0; round < 500; ++round) {
        const quint64 bits = random();
        total.order = ByteOrder(round % 4);
        total.type = round % 3 == 0 ? project::SignalType::Int64 : project::SignalType::UInt64;
        const QString digits = round % 3 == 0 ? QString::number(qint64(bits)) : QString::number(bits);
        EXPECT_EQ(signalText(total, storedBy(encodeSignalText(total, 0, digits))), digits);
    }
    total.type = project::SignalType::UInt64;
    EXPECT_TRUE(refuses([&] { encodeSignalText(total, 0, u"18446744073709551616"_s); }, "cannot be"));
    EXPECT_TRUE(refuses([&] { encodeSignalText(total, 0, u"-1"_s); }, "cannot be"));
    EXPECT_EQ(devices::decodeSignal({.type = project::SignalType::Float64}, hex("C004000000000000")), -2.5);
}

} // namespace pb::test
