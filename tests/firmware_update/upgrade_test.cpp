// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/protocol/pipe.h"
#include "firmware_update/upgrade.h"
#include "tests/support/checks.h"

namespace pb::test {
namespace {

firmware::Package simulatorPackage() {
    return {simulator::makeFirmwareImage(0x0205, 1001), {}, board::Version{2, 5}};
}

} // namespace

TEST(Package, TheFrozenSampleOpensWholeAndDamageIsFound) {
    const QByteArray content = readFile(sourcePath("tests/samples/package-v1.pbfw"), mebibyte);
    const firmware::Package package = firmware::parsePackage(content, {});
    EXPECT_TRUE(package ==
                (firmware::Package{toBytes("image bytes"), toBytes("boot"), board::Version{2, 10}, 3, u"说明 <1>"_s}));
    EXPECT_TRUE(firmware::parsePackage(toXml(package), {}) == package);
    for (const auto& change : {std::pair{"aW1h", "aW1i"}, {"2.10", "2.11"}, {"hardware-version=\"3\"", ""}})
        EXPECT_TRUE(refuses(
            [&] { firmware::parsePackage(QByteArray(content).replace(change.first, change.second), {}); }, "SHA-256"));
}

TEST(Package, IntelHexFillsGapsAndNamesBadLines) {
    const QByteArray text =
        ":020000040800F2\r\n:020000000102FB\r\n:0100040003f8\r\n:0400000508000000EF\r\n:00000001FF\r\n";
    EXPECT_EQ(firmware::parseImage(text, {}), hex("0102FFFF03"));
    EXPECT_TRUE(refuses([&] { firmware::parseImage(QByteArray(text).replace("0102FB", "0103FB"), u"f"_s); },
                        "f:2: The record's check sum"));
    EXPECT_TRUE(refuses([&] { firmware::parseImage(text.chopped(13), {}); }, "cut off"));
    EXPECT_TRUE(refuses([&] { firmware::parseImage(":0100000001FE\n" + text, {}); }, "limit"));
}

TEST(Upgrade, FragmentsAreNumberedPaddedAndEndWithTheBootParameters) {
    Bytes image(256, 0x11);
    image.push_back(0x22);
    const auto frames = fragmentFrames(firmware::Package{image, hex("01020304")}, board::builtInProfile());
    ASSERT_EQ(frames.size(), 3U);
    EXPECT_EQ(frames[0].data.size(), 130U);
    EXPECT_EQ(frames[1].data, hexWords("0000 0001 FF22 FFFF"));
    EXPECT_EQ(frames[2].data, hexWords("0000 8000 0201 0403"));
}

TEST(Upgrade, ChecksComeBeforeTheFirstWrite) {
    Rig rig;
    firmware::Package package = simulatorPackage();
    package.hardwareVersion = 9;
    EXPECT_TRUE(refuses([&] { upgrade(rig.board, package, {}); }, "hardware version 9"));
    EXPECT_TRUE(refuses([&] { upgrade(rig.board, firmware::Package{Bytes(4096 * 256 + 1)}, {}); }, "1 to 1048576"));
    EXPECT_EQ(rig.statistics().writes, 0);
    rig.commission();
    const QString warnings = allMessages(
        checkUpgrade(firmware::Package{{1}, {}, board::Version{1, 9}}, readStatus(rig.board), quickProfile()));
    for (const char* part : {"downgrade", "bus is running", "configuration format", "assumptions"})
        EXPECT_TRUE(says(warnings, part));
    EXPECT_TRUE(
        says(allMessages(checkUpgrade(firmware::Package{{1}}, readStatus(rig.board), quickProfile())), "unpublished"));
}

TEST(Upgrade, DeliversTheImageAndLeavesALog) {
    for (const board::Profile& profile : {quickProfile(), otherProfile()}) {
        Rig rig(simulator::demoProject(), profile);
        const firmware::UpgradeResult result = upgrade(rig.board, simulatorPackage(), {});
        EXPECT_EQ(result.before.text() + u' ' + result.after.text(), u"2.0 2.5"_s);
        Bytes padded = simulatorPackage().image;
        padded.resize(1004, 0xFF);
        EXPECT_EQ(rig.server.with([](simulator::BoardModel& model) { return model.receivedFirmware(); }), padded);
        EXPECT_TRUE(says(QString::fromUtf8(readFile(result.logPath, mebibyte)), "The board runs firmware 2.5."));
    }
}

TEST(Upgrade, AWrongVersionOrABadImageIsNoSuccess) {
    Rig rig;
    firmware::Package package = simulatorPackage();
    package.version = {2, 6};
    EXPECT_TRUE(refuses([&] { upgrade(rig.board, package, {}); }, "reports firmware 2.5, but the package says 2.6"));
    package.image[500] ^= 1;
    EXPECT_TRUE(refuses([&] { upgrade(rig.board, package, {}); }, "working firmware did not start"));
    EXPECT_TRUE(refuses([&] { board::Pipe(rig.board).run(fragmentFrames(package, quickProfile())[2]); }, "refused"));
}

TEST(Upgrade, AnInterruptedOneIsRecognisedAfterAPowerCycle) {
    const QTemporaryDir state;
    const firmware::UpgradeOptions options{.packagePath = u"/packages/2.5.pbfw"_s};
    {
        Rig rig(simulator::demoProject(), quickProfile(), {}, state.path());
        std::stop_source stop;
        rig.link.setJob({stop.get_token(), [&](const Progress& progress) {
                             if (progress.done > 500)
                                 stop.request_stop();
                         }});
        EXPECT_TRUE(refuses([&] { upgrade(rig.board, simulatorPackage(), options); }, "stays in its boot firmware"));
    }
    Rig rig(simulator::demoProject(), quickProfile(), {}, state.path());
    EXPECT_EQ(firmware::interruptedUpgrade(readStatus(rig.board).device).value().packagePath, options.packagePath);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "boot firmware"));
    upgrade(rig.board, simulatorPackage(), options);
    EXPECT_FALSE(firmware::interruptedUpgrade(readStatus(rig.board).device));
}

TEST(Upgrade, GuidesThroughTheSwitch) {
    Rig rig;
    int steps = 0;
    rig.link.setJob({{}, [&](const Progress& progress) {
                         if (!progress.step.contains(u"SW3"))
                             return;
                         rig.control(progress.step.contains(u"to ON") ? u"switch on"_s : u"switch off"_s);
                         rig.control(u"power-cycle"_s);
                         ++steps;
                     }});
    EXPECT_EQ(upgrade(rig.board, simulatorPackage(), {firmware::Entry::Switch}).after.text(), u"2.5"_s);
    EXPECT_EQ(steps, 2);
}

} // namespace pb::test
