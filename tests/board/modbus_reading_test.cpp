// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/configuration_report.h"
#include "board/reports/modbus_reading.h"
#include "tests/support/checks.h"

#include <QLatin1Char>

namespace pb::test {

TEST(ModbusReading, ItsOrderIsWhatAClientFindsInTheRegisters) {
    for (const board::Profile& profile : {quickProfile(), otherProfile()}) {
        Rig rig(stationThreeWith(deviceWith("Module=\"M\" 0x1F\nEndModule")), profile);
        rig.commission();
        for (const int offset : {2, 7}) {
            rig.control(u"input 3 %1 0A0B0C0D"_s.arg(offset));
            rig.await([&](const board::Snapshot& s) { return s.inputImage.at(offset + 3) == 0x0D; });
            const QStringList order =
                board::modbusReading(profile, {.type = project::SignalType::UInt32}, offset).order.split(u' ');
            const board::RegisterPlace first = halfOfByte(profile, project::Direction::Input, offset).place;
            const auto function = first.readFunction == board::Profile::ReadFunction::Input
                                      ? transport::Function::ReadInput
                                      : transport::Function::ReadHolding;
            const Bytes wire = transport::wordsToWire(rig.link.read(function, first.number, int(order.size())));
            for (const char letter : {'A', 'B', 'C', 'D'})
                EXPECT_EQ(wire.at(order.join(QString()).indexOf(QLatin1Char(letter))), 0x0A + letter - 'A');
        }
    }
}

TEST(ModbusReading, TheMapPointsOutStraddlingAndSwappedValues) {
    const QString map = toPlainText(ioMapTable(*board::configure(simulator::demoProject())));
    EXPECT_TRUE(says(
        map,
        "Straddles registers. Read its 2 registers in one request. Join, highest byte first: 6144 high, 6145 low."));
    EXPECT_TRUE(says(map, "The value at byte 4: Arrives with its bytes swapped."));
    EXPECT_TRUE(says(map, "Likewise at bytes 6, 8, 10."));
    const project::Signal little{.type = project::SignalType::Int16, .order = project::ByteOrder::Little};
    EXPECT_EQ(modbusReading(board::builtInProfile(), little, 0).advice, QString());
}

} // namespace pb::test
