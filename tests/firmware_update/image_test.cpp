// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/image.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(FirmwareImage, RecordsGiveTheImageInside) {
    // Check sums worked out by hand from the formats' definitions.
    const QByteArray records = "S0030000FC\r\nS10510000102E7\r\nS2050010040FD7\r\nS5030002FA\r\nS9030000FC\r\n";
    EXPECT_EQ(firmware::parseImage(records, {}), hex("0102FFFF0F"));
    EXPECT_EQ(firmware::parseImage("; built today\n:020000000102FB\n:00000001FF\n", {}), hex("0102"));
    EXPECT_TRUE(refuses([&] { firmware::parseImage(QByteArray(records).replace("E7", "E8"), u"a"_s); },
                        "a:2: The record's check sum"));
    EXPECT_TRUE(refuses([&] { firmware::parseImage(records.left(44), {}); }, "cut off"));
}

TEST(FirmwareImage, OtherFormatsAreRefusedByName) {
    for (const auto& [content, name] : {std::pair{"PK\x03\x04\x14", "zip"},
                                        {"\x7F\x45LF\x01", "ELF"},
                                        {"@8000\n01 02\nq\n", "TI-TXT"},
                                        {"发布说明\n", "text"},
                                        {"<pbstudio-firmware version=\"1\"/>", "package"}})
        EXPECT_TRUE(refuses([text = content] { firmware::parseImage(text, {}); }, name));
    EXPECT_EQ(firmware::parseImage(QByteArray::fromHex("00100020c1010008"), {}).size(), 8U);
}

} // namespace pb::test
