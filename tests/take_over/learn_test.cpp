// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/process_image.h"
#include "take_over/capture/modbus_streams.h"
#include "take_over/capture/relay.h"
#include "take_over/learn.h"
#include "tests/support/checks.h"

#include <random>

namespace pb::test {
namespace {

board::Profile randomProfile(std::mt19937& random) {
    using board::Profile;
    const auto pick = [&](int count) { return int(random() % count); };
    Profile profile = quickProfile();
    profile.unit = 1 + pick(200);
    profile.window = {pick(0x3000),   Profile::Addressing(pick(2)),
                      pick(2) == 1,   Profile::ReadFunction(pick(2)),
                      20 + pick(100), 10 + pick(110)};
    profile.check = Profile::Check(pick(10));
    profile.checkScope = Profile::CheckScope(pick(2));
    profile.checkSwapped = pick(2) == 1;
    profile.outputBase = 0x0C00 + 2 * pick(0x400);
    profile.inputBase = 0x4000 + 2 * pick(0x400);
    profile.gateway.mode = Profile::SettingsMode::Absent;
    if (pick(2) == 1) {
        profile.outputRegister = 0xC000 + pick(0x800);
        profile.inputRegister = 0xE000 + pick(0x800);
        profile.inputFunction = Profile::ReadFunction(pick(2));
    }
    return profile;
}

} // namespace

TEST(Learn, ADownloadThroughTheRelayGivesBackProfileAndProject) {
    std::mt19937 random(3);
    const gsd::Catalog catalog = gsd::scanCatalog({{simulator::demoGsdFolder()}});
    const QTemporaryDir folder;
    for (int round = 0; round < 24; ++round) {
        const board::Profile profile = randomProfile(random);
        SCOPED_TRACE(toXml(profile).constData());
        Rig rig(simulator::demoProject(), profile);
        const QString path = folder.filePath(u"%1.pcap"_s.arg(round));
        {
            std::promise<int> port;
            const std::jthread relay([&](const std::stop_token& stop) {
                take_over::relay({.gatewayHost = u"127.0.0.1"_s, .gatewayPort = rig.server.port(), .capturePath = path},
                                 {stop}, [&](int number) { port.set_value(number); });
            });
            transport::TcpLink link({u"127.0.0.1"_s, port.get_future().get(), profile.unit, 20s});
            board::Board other(link, profile);
            download(other, *rig.configuration);
            ASSERT_TRUE(
                eventually([&] { return !board::Monitor().poll(other, {rig.configuration})->inputImage.empty(); }));
        }
        const take_over::Lesson lesson = take_over::learn(path, round % 2 == 0 ? catalog : gsd::Catalog());
        ASSERT_TRUE(lesson.profile) << qPrintable(allMessages(lesson.notes));
        board::Profile learned = board::parseProfile(toXml(lesson.profile.value_or(board::Profile())), {});
        EXPECT_TRUE(learned.isConfirmed(u"window") && learned.isConfirmed(u"image") &&
                    !learned.isConfirmed(u"firmware"));
        learned.controllerWatchMs = 0;
        const auto configuration = board::configure(lesson.project, learned);
        EXPECT_EQ(configuration->registers, rig.configuration->registers);
        ASSERT_EQ(configuration->slaves.size(), 5U);
        for (size_t i = 0; i < configuration->slaves.size(); ++i)
            EXPECT_TRUE(configuration->slaves[i].setPrm == rig.configuration->slaves[i].setPrm &&
                        configuration->slaves[i].chkCfg == rig.configuration->slaves[i].chkCfg);

        board::Board ours(rig.link, learned);
        download(ours, *configuration);
        rig.control(u"input 7 0 01020304"_s);
        EXPECT_TRUE(eventually([&] {
            const board::SnapshotPtr snapshot = board::Monitor().poll(ours, {configuration});
            return std::ranges::equal(snapshot->data(7, project::Direction::Input).value_or(ByteView()),
                                      hex("01020304"));
        }));
        writeOutputs(ours, *configuration, 6, {{0, 0x5A}});
        EXPECT_TRUE(eventually([&] { return rig.terminalOutputs(6).at(0) == 0x5A; }));
    }
}

TEST(Learn, SegmentsMayBeSplitJoinedRepeatedAndReordered) {
    std::mt19937 random(4);
    const take_over::Endpoint client{{10, 0, 0, 1}, false, 400};
    const take_over::Endpoint server{{10, 0, 0, 2}, false, 5020};
    for (int round = 0; round < 200; ++round) {
        std::array<Bytes, 2> streams;
        Words expected;
        for (uint8_t id = 0; id < 10; ++id) {
            append(streams[0], Bytes{0, id, 0, 0, 0, 9, 1, 16, 0, 7, 0, 1, 2, 0, id});
            append(streams[1], Bytes{0, id, 0, 0, 0, 6, 1, 16, 0, 7, 0, 1});
            expected.push_back(id);
        }
        Words written;
        const auto onAccess = [&](const take_over::Access& access) {
            EXPECT_EQ(access.server, server);
            append(written, access.words);
        };
        take_over::ModbusStreams modbus({onAccess, [](const take_over::Loss& loss) { EXPECT_EQ(loss.bytes, 0); }});
        take_over::TcpStreams reader([&](const take_over::StreamPiece& piece) { modbus.add(piece); });
        const uint32_t start = 0xFFFFFFF0; // Wraps around.
        std::vector<take_over::TcpSegment> segments;
        for (const size_t side : {0, 1}) {
            const take_over::TcpSegment opening{side == 0 ? client : server, side == 0 ? server : client, start, true};
            reader.add(opening, {});
            for (size_t at = 0; at < streams[side].size(); at += segments.back().data.size()) {
                const ByteView data =
                    ByteView(streams[side]).subspan(at, std::min<size_t>(4 + random() % 40, streams[side].size() - at));
                segments.insert(segments.end(), 1 + random() % 2,
                                {opening.from, opening.to, start + 1 + uint32_t(at), false, data});
            }
        }
        std::ranges::shuffle(segments, random);
        for (const take_over::TcpSegment& segment : segments) {
            const Bytes ethernet = encodePacket(segment);
            using enum take_over::LinkLayer;
            const auto [layer, head] =
                std::array{std::pair{Ethernet, "000000000000 000000000000 8100 0005 0800"},
                           std::pair{Ethernet, "000000000000 000000000000 8864 1100 0001 0000 0021"},
                           std::pair{Ethernet, "000000000000 000000000000 8847 00001040 00002140"},
                           std::pair{Loopback, "02000000"},
                           std::pair{LinuxCooked, "0000 0304 0006 0000000000000000 0800"},
                           std::pair{LinuxCooked2, "0800 0000 00000001 0304 00 06 0000000000000000"}}
                    .at(round % 6);
            Bytes packet = hex(head);
            append(packet, ByteView(ethernet).subspan(14));
            reader.add(decodePacket(layer, packet).value_or(take_over::TcpSegment()), {});
        }
        reader.finish();
        modbus.finish();
        ASSERT_EQ(written, expected);
    }
}

} // namespace pb::test
