// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/drive.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(DriveFrames, AreLaidOutAsProfidriveSays) {
    const board::DriveRequest request{.parameter = 1121, .subindex = 2, .object = 3};
    const Bytes read = driveReadRequest(0x25, request);
    EXPECT_EQ(read, hex("25 01 03 01  10 01 0461 0002"));
    EXPECT_EQ(driveChangeRequest(0x26, request, 0x05, hex("07")), hex("26 02 03 01  10 01 0461 0002  05 01 07 00"));
    EXPECT_EQ(board::decodeDriveAnswer(read, hex("25 01 03 01 03 02 FFFE 0010"))->text(), u"-2, 16"_s);
    EXPECT_EQ(board::decodeDriveAnswer(read, hex("25 01 03 01 08 01 41480000"))->text(), u"12.5"_s);
    EXPECT_TRUE(says(board::decodeDriveAnswer(read, hex("25 81 03 01 44 02 0003 0002"))->text(), "no such subindex"));
    EXPECT_FALSE(board::decodeDriveAnswer(read, hex("24 01 03 01 06 01 0001")));
    EXPECT_TRUE(refuses([&] { board::decodeDriveAnswer(read, hex("25 01 03 01 08 02 41480000")); }, "cut short"));
    std::mt19937 random(47);
    for (int round = 0; round < 2000; ++round) {
        Bytes answer = hex("25 01 03 01");
        std::generate_n(std::back_inserter(answer), random() % 12, [&] { return uint8_t(random() % 10); });
        errorOf([&] { EXPECT_LE(board::decodeDriveAnswer(read, answer)->values().size(), answer.size()); });
    }
}

TEST(Drive, ParametersAreReadChangedAndRefusedInWords) {
    Rig rig;
    rig.commission();
    const auto change = [&](int parameter, const QString& value) {
        return changeDriveParameter(rig.board, {4, parameter}, value).text();
    };
    EXPECT_EQ(readDriveParameter(rig.board, {4, 918}).text(), u"4"_s);
    EXPECT_EQ(readDriveParameter(rig.board, {.address = 4, .parameter = 947, .subindex = 5, .count = 3}).text(),
              u"0, 0, 0"_s);
    EXPECT_EQ(change(1120, u"2.5"_s), u"2.5"_s);
    EXPECT_EQ(change(20, u"-7"_s), u"-7"_s);
    EXPECT_EQ(change(10, u"3"_s), u"3"_s);
    EXPECT_TRUE(says(change(1120, u"651"_s), "out of its limits"));
    EXPECT_TRUE(says(change(918, u"9"_s), "cannot be changed"));
    EXPECT_TRUE(says(change(7777, u"1"_s), "no such parameter"));
    EXPECT_TRUE(refuses([&] { change(10, u"256"_s); }, "holds 0 to 255"));
    EXPECT_TRUE(refuses([&] { change(10, u"2.5"_s); }, "only whole numbers"));
    EXPECT_EQ(readDriveParameter(rig.board, {4, 1120}).text(), u"2.5"_s);
    EXPECT_TRUE(refuses([&] { readDriveParameter(rig.board, {6, 918}); }, "did not take the parameter request"));
}

} // namespace pb::test
