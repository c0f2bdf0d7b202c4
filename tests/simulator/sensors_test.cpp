// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_value.h"
#include "simulator/devices/motor.h"
#include "simulator/sensors.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(Sensors, GiveEachChannelAPlausibleValue) {
    project::Project project = stationThreeWith(
        deviceWith("Modular_Station=1\nModule=\"PV\" 0x42,0x84,0x08,0x05\nEndModule\n"
                   "Module=\"Telegram 1\" 0xC3,0xC1,0xC1,0xFD,0x00,0x01\nEndModule\nModule=\"AI\" 0x50\nEndModule"),
        {0, 1, 2});
    putSignal(project.slaves[0], 2, -1,
              {.name = u"mA"_s, .type = project::SignalType::Int16, .rawRange = {{0, 4095}}, .range = {{4, 20}}});
    const simulator::Sensors sensors(project.slaves[0]);
    const auto reading = [&](const char* key, const char* outputs, double seconds) {
        return readChannel(requireChannel(project, QString::fromLatin1(key)), sensors.inputs(hex(outputs), seconds));
    };
    for (int seconds = 0; seconds < 20; ++seconds) {
        EXPECT_EQ(reading("3/0/in/0", "00000000", seconds).remark, u"good"_s);
        EXPECT_EQ(reading("3/in/mA", "00000000", seconds).remark, QString());
    }
    EXPECT_NE(reading("3/0/in/0", "00000000", 0).text, reading("3/0/in/0", "00000000", 1).text);
}

/// The status words are put together from the bit tables of the drives' manuals.
TEST(SimulatedMotor, StartsOnlyOnAnEdgeIgnoresZerosAndKnowsTheFcTrap) {
    simulator::Motor profidrive(simulator::DriveDialect::Profidrive), fc(simulator::DriveDialect::DanfossFc);
    double seconds = 0;
    const auto after = [&](simulator::Motor& motor, uint16_t control) {
        seconds += 1;
        motor.takeWords(control, 0x2000, seconds);
        return motor.statusWord();
    };
    EXPECT_EQ(after(profidrive, 0x047F), 0x0270);
    EXPECT_EQ(after(profidrive, 0x047E), 0x0231);
    EXPECT_EQ(after(profidrive, 0x047F), 0x0337);
    EXPECT_EQ(after(profidrive, 0x0000), 0x0337);
    EXPECT_EQ(profidrive.percent(), 50);
    EXPECT_EQ(after(fc, 0x047E), 0x0F07);
    EXPECT_EQ(after(fc, 0x043E), 0x0607);
}

} // namespace pb::test
