// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/channel_value.h"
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
    EXPECT_TRUE(says(reading("3/1/in/0", "00000000", 0).remark, "switching on inhibited"));
    EXPECT_TRUE(says(reading("3/1/in/0", "047F2000", 0).remark, "operation enabled"));
    EXPECT_EQ(reading("3/1/in/2", "047F2000", 0).text, u"50 %"_s);
}

} // namespace pb::test
