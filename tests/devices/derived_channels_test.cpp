// SPDX-License-Identifier: GPL-3.0-or-later
#include "devices/derived_channels.h"
#include "gsd/catalog.h"
#include "tests/support/checks.h"

namespace pb::test {

namespace {

using project::Direction;

/// "float32@0+s uint8@5": each channel's type and offset, and whether it has a status.
QString layoutOf(const QByteArray& station, const QByteArray& module, Direction direction = Direction::Input) {
    const auto file = deviceWith(station + "\nModule=" + module + "\nEndModule");
    QStringList parts;
    for (devices::ModuleValue& channel : devices::deriveChannels(file->device, file->device.modules[0], direction))
        parts << toJson(fieldsOf(channel.signal))[u"type"].toString() + u'@' +
                     QString::number(channel.signal.byteOffset) + (channel.statusOffset ? u"+s"_s : QString()) +
                     (channel.isSpare ? u"?"_s : QString()) + (channel.isDriveWord() ? u"!"_s : QString()) +
                     channel.signal.unit;
    return parts.join(u' ');
}

} // namespace

TEST(DerivedChannels, FollowDeclaredTypes) {
    const QByteArray area = "\nData_Area_Beg\nIO_Direction=0\nLength=6\nData_Type=4\nData_Type=6\nData_Area_End";
    EXPECT_EQ(layoutOf("", "\"M\" 0x15" + area), u"int32@0 uint16@4"_s);
    EXPECT_EQ(layoutOf("", "\"M\" 0x51" + area), u"int16@0 int16@2"_s);
    EXPECT_EQ(layoutOf("", "\"M\" 0x42,0x84,0x08,0x05"), u"float32@0+s"_s);
    const QByteArray positioner = "\"M\" 0xC7,0x84,0x89,0x08,0x05,0x08,0x05,0x05,0x05,0x0A";
    EXPECT_EQ(layoutOf("", positioner, Direction::Output), u"float32@0+s"_s);
    EXPECT_EQ(layoutOf("", positioner), u"float32@0+s uint8@5+s uint8@7 uint8@8 uint8@9"_s);
    EXPECT_EQ(layoutOf("", "\"M\" 0x42,0x81,0x08,0x05"), u"uint8@0 uint8@1"_s);
}

TEST(DerivedChannels, KnowPaAndProfidrive) {
    for (const char* module : {"\"M\" 0x94", "\"M\" 0x41,0x84,0x85"})
        EXPECT_EQ(layoutOf("Slave_Family=12", module), u"float32@0+s"_s);
    EXPECT_EQ(layoutOf("Slave_Family=3", "\"M\" 0x94"), u"uint8@0 uint8@1 uint8@2 uint8@3 uint8@4"_s);
    EXPECT_EQ(layoutOf("", "\"M\" 0xC3,0xC1,0xC1,0xFD,0x00,0x01"), u"uint16@0! int16@2%"_s);
    EXPECT_EQ(layoutOf("", "\"M\" 0xC3,0xC1,0xC5,0xFD,0x00,0x51"), u"uint16@0 uint16@2 uint32@4 uint32@8"_s);
    EXPECT_EQ(layoutOf("Slave_Family=1", "\"PPO Type 1\" 0xF3,0xF1", Direction::Output),
              u"uint16@0 uint16@2 uint16@4 uint16@6 uint16@8! int16@10%"_s);
    EXPECT_EQ(layoutOf("Slave_Family=1", "\"PPO 4\" 0xF1"), u"int16@0 int16@2"_s);
}

TEST(DerivedChannels, CountDigitalPointsAndShowTheRestOfTheByte) {
    for (const char* name : {"4DI", "DI 4xDC24V", "X-100 4 DE"})
        EXPECT_EQ(layoutOf("", '"' + QByteArray(name) + "\" 0x10"),
                  u"bit@0 bit@0 bit@0 bit@0 bit@0? bit@0? bit@0? bit@0?"_s);
    EXPECT_EQ(layoutOf("", "\"DO 16\" 0x60", Direction::Output).count(u"bit"), 16);
    EXPECT_EQ(layoutOf("", "\"2 DA\" 0x30"), u"uint8@0"_s);
    EXPECT_EQ(layoutOf("", "\"32DI\" 0x11"), u"uint8@0 uint8@1"_s);
}

TEST(DerivedChannels, CoverEachBitOfEveryCorpusModuleOnce) {
    SKIP_WITHOUT_CORPUS();
    int modules = 0;
    for (const QString& path : gsd::findDeviceFiles(corpusPath(u"gsd"_s))) {
        const gsd::Device device = gsd::readGsd(path).device;
        for (const gsd::Module& module : device.modules) {
            for (const Direction direction : {Direction::Input, Direction::Output}) {
                std::vector<int> uses(8 *
                                      size_t(direction == Direction::Input ? module.inputBytes : module.outputBytes));
                const auto use = [&](int firstBit, int bits) {
                    for (int bit = firstBit; bit < firstBit + bits; ++bit)
                        ++uses.at(bit);
                };
                for (const devices::ModuleValue& channel : devices::deriveChannels(device, module, direction)) {
                    use(8 * channel.signal.byteOffset + channel.signal.bit,
                        channel.isBit() ? 1 : 8 * channel.signal.bytes());
                    use(8 * channel.statusOffset.value_or(0), channel.statusOffset ? 8 : 0);
                }
                ASSERT_EQ(std::ranges::count(uses, 1), std::ssize(uses)) << qPrintable(path + u": "_s + module.name);
            }
            ++modules;
        }
    }
    EXPECT_GT(modules, 5000);
}

} // namespace pb::test
