// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"
#include "take_over/review.h"
#include "tests/support/checks.h"
#include "tests/take_over/made_capture.h"

#include <random>

namespace pb::test {
namespace {

/// Differs from the demo in its bus, its start and its slaves.
project::Project laterProject() {
    project::Project project = simulator::demoProject();
    project.master.rate = gsd::Rate::K500;
    project.master.class2TimeoutMs = 3000;
    project.master.redundancy = project::Redundancy::BusMonitoring;
    project.slaves.pop_back();
    moveModule(project.slaves[0], 3, 0);
    return project;
}

const std::vector<Conversation>& twoDownloads() {
    static const std::vector conversations{conversationOf(simulator::demoProject()), conversationOf(laterProject())};
    return conversations;
}

/// The index of the last request that has these bytes.
ptrdiff_t lastRequestWith(const MadePackets& packets, const Bytes& bytes) {
    const auto hasThem = [&](const MadePacket& packet) {
        return packet.isRequest && !std::ranges::search(packet.ethernet, bytes).empty();
    };
    return std::find_if(packets.rbegin(), packets.rend(), hasThem).base() - 1 - packets.begin();
}

const char* const pipeWrite = "01 10 0180";

void spoil(MadePackets& packets, std::mt19937& random) {
    const auto anyPlace = [&] { return packets.begin() + ptrdiff_t(random() % packets.size()); };
    const auto place = anyPlace();
    const MadePacket packet = *place;
    switch (random() % 7) {
    case 0:
        packets.erase(place);
        break;
    case 1:
        packets.erase(place, place + std::min<ptrdiff_t>(packets.end() - place, ptrdiff_t(2 + random() % 30)));
        break;
    case 2:
        place->keptBytes = random() % packet.ethernet.size();
        break;
    case 3:
        packets.insert(anyPlace(), packet);
        break;
    case 4:
        packets.erase(place);
        packets.insert(anyPlace(), packet);
        break;
    case 5:
        std::shuffle(place, place + std::min<ptrdiff_t>(packets.end() - place, 20), random);
        break;
    default:
        for (MadePacket& moved : std::span(place, packets.end()))
            moved.isOnLoopback = random() % 2 == 0;
    }
}

} // namespace

TEST(FlawedCapture, GivesTheLastDownloadExactlyOrAnError) {
    const QString wanted = downloadText(laterProject());
    int exact = 0;
    int errors = 0;
    const int rounds = std::max(300, qEnvironmentVariableIntValue("PBSTUDIO_ROUNDS"));
    for (int seed = 0; seed < rounds; ++seed) {
        std::mt19937 random(seed);
        const auto flip = [&] { return random() % 2 == 0; };
        MadePackets packets = packetsOf(
            twoDownloads(), {flip(), flip(), flip(), flip(), CaptureStyle::Writes(flip() ? 0 : random() % 3)});
        if (random() % 5 == 0)
            std::erase_if(packets, [](const MadePacket& packet) { return !packet.isRequest; });
        for (auto flaws = 1 + random() % 6; flaws > 0; --flaws)
            spoil(packets, random);
        take_over::Lesson lesson;
        if (!errorOf([&] { lesson = learnFrom(packets); }).isEmpty() || hasErrors(lesson.notes)) {
            ++errors;
            continue;
        }
        ASSERT_EQ(downloadText(lesson.project), wanted) << "seed " << seed;
        ++exact;
    }
    EXPECT_GT(errors, 0);
    EXPECT_GT(exact, errors) << "most flaws do not touch the last download";
}

TEST(FlawedCapture, NoSingleLostPacketCostsTheProjectUnlessItHoldsAPartOfIt) {
    const MadePackets whole = packetsOf(twoDownloads(), {.reconnects = true});
    const QString wanted = downloadText(laterProject());
    int refusals = 0;
    for (ptrdiff_t lost = 0; lost < std::ssize(whole); lost += whole[lost].isRequest ? 1 : 3) {
        MadePackets packets = whole;
        packets.erase(packets.begin() + lost);
        const QString refusal = errorOf([&] { EXPECT_EQ(downloadText(learnFrom(packets).project), wanted) << lost; });
        refusals += int(!refusal.isEmpty());
        EXPECT_TRUE(refusal.isEmpty() || refusal.contains(u"gap at packet")) << qPrintable(refusal);
    }
    constexpr int frames = 6, registerWrites = 4;
    EXPECT_GT(refusals, 0);
    EXPECT_LE(refusals, frames + registerWrites);
}

TEST(FlawedCapture, AnEarlierDownloadIsGivenOnlyOnRequestAndSaysSo) {
    MadePackets packets = packetsOf(twoDownloads());
    packets.resize(lastRequestWith(packets, hex(pipeWrite)));
    EXPECT_THROW(learnFrom(packets), take_over::LastDownloadIncomplete);
    EXPECT_TRUE(refuses([&] { learnFrom(packets); }, "lacks its end"));
    const take_over::Lesson earlier = learnFrom(packets, take_over::WhichDownload::LastComplete);
    EXPECT_EQ(downloadText(earlier.project), downloadText(simulator::demoProject()));
    EXPECT_TRUE(says(earlier.project.leftOut.value(0), "may run another one"));
}

TEST(FlawedCapture, ADownloadThatShowsOnlyInItsRepliesIsNoticed) {
    for (const bool reconnects : {false, true}) {
        MadePackets packets = packetsOf(twoDownloads(), {.reconnects = reconnects, .hasHandshake = false});
        const qint64 secondBeginsUs = 1000 * std::ssize(packetsOf({twoDownloads()[0]}, {.hasHandshake = false}));
        std::erase_if(packets,
                      [&](const MadePacket& packet) { return packet.isRequest && packet.timeUs >= secondBeginsUs; });
        EXPECT_THROW(learnFrom(packets), take_over::LastDownloadIncomplete);
    }
}

TEST(FlawedCapture, EveryTraceOfALaterDownloadCounts) {
    const MadePackets whole = packetsOf(twoDownloads(), {.reconnects = true});
    const ptrdiff_t second = std::ssize(packetsOf({twoDownloads()[0]}));
    const auto refusalOf = [&](const std::function<void(MadePackets&)>& spoilIt) {
        MadePackets packets = whole;
        spoilIt(packets);
        return errorOf([&] { learnFrom(packets); });
    };
    EXPECT_TRUE(
        says(refusalOf([&](MadePackets& packets) { packets.erase(packets.begin() + second, packets.end() - 4); }),
             "lacks the start of the connection"));
    EXPECT_TRUE(says(refusalOf([&](MadePackets& packets) {
                         for (MadePacket& packet : std::span(packets).subspan(second))
                             packet.keptBytes = 40;
                     }),
                     "snap length"));
    EXPECT_TRUE(says(refusalOf([&](MadePackets& packets) {
                         const ptrdiff_t offline = lastRequestWith(packets, hex("002C 0001 02 0001"));
                         packets.resize(offline > second ? offline + 2 : 0);
                     }),
                     "set offline"));
    EXPECT_TRUE(says(
        refusalOf([&](MadePackets& packets) { std::rotate(packets.begin(), packets.begin() + second, packets.end()); }),
        "run backwards"));
    EXPECT_TRUE(
        says(refusalOf([&](MadePackets& packets) { std::erase_if(packets, std::mem_fn(&MadePacket::isRequest)); }),
             "lacks the requests"));
}

TEST(FlawedCapture, RequestsAloneGiveTheProjectAndConfirmNothing) {
    MadePackets packets = packetsOf(twoDownloads());
    std::erase_if(packets, [](const MadePacket& packet) { return !packet.isRequest; });
    const take_over::Lesson lesson = learnFrom(packets);
    EXPECT_EQ(downloadText(lesson.project), downloadText(laterProject()));
    for (const auto& [element, isConfirmed] : lesson.profile.value().confirmed)
        EXPECT_FALSE(isConfirmed) << qPrintable(element);
}

TEST(FlawedCapture, CutPacketsAreNamedWithTheRemedy) {
    MadePackets packets = packetsOf(twoDownloads());
    for (MadePacket& packet : packets)
        packet.keptBytes = 128;
    const take_over::Lesson lesson = learnFrom(packets);
    EXPECT_EQ(downloadText(lesson.project), downloadText(laterProject()));
    EXPECT_TRUE(says(allMessages(lesson.notes), "snap length"));
    for (MadePacket& packet : packets)
        packet.keptBytes = 96;
    EXPECT_TRUE(refuses([&] { learnFrom(packets); }, "snap length"));
}

TEST(LearnedProfile, ConfirmsOnlyWhatTheCaptureSupports) {
    const board::ConfigurationPtr demo = board::configure(simulator::demoProject());
    const auto confirmedBy = [](const Conversation& conversation, const CaptureStyle& style = {}) {
        const board::Profile profile = learnFrom(packetsOf({conversation}, style)).profile.value();
        QStringList confirmed;
        for (const QString& element : {u"window"_s, u"pipe"_s, u"image"_s})
            if (profile.isConfirmed(element))
                confirmed << element;
        EXPECT_GT(profile.window.longestWrite(), 1);
        return confirmed.join(u' ');
    };
    const Conversation plain = conversationOf(*demo, demo->frames());
    EXPECT_EQ(confirmedBy(plain), u"window pipe image"_s);
    EXPECT_EQ(confirmedBy(plain, {.writes = CaptureStyle::Writes::Function6}), u"pipe image"_s);

    std::vector<board::Frame> descending = demo->frames();
    std::reverse(descending.begin() + 1, descending.end() - 1);
    EXPECT_FALSE(confirmedBy(conversationOf(*demo, descending)).contains(u"image"));

    board::Profile otherChecksum = board::builtInProfile();
    otherChecksum.check = board::Profile::Check::Crc32;
    EXPECT_EQ(confirmedBy(conversationOf(*demo, demo->frames(), otherChecksum)), u"window"_s);
}

TEST(LearnedProject, GivesBackEachWholeFrameAlsoFromItsFile) {
    project::Project sent;
    const auto device = deviceWith("Max_Diag_Data_Len=16\nFail_Safe=1\nDPV1_Slave=1\nC1_Response_Timeout=77\n"
                                   "User_Prm_Data=0x80,0,0\nModule=\"M\" 0x10\nEndModule");
    for (int address = 3; address < 23; ++address)
        addSlave(sent, project::makeSlave(device, address));
    project::Project learned = project::parseProject(toXml(learnFrom(packetsOf({conversationOf(sent)})).project), {});
    EXPECT_FALSE(hasErrors(board::configure(learned)->problems));
    EXPECT_EQ(downloadText(learned), downloadText(sent));

    take_over::giveGsd(learned, 0, device);
    EXPECT_EQ(downloadText(learned), downloadText(sent));
    project::Slave& generic = learned.slaves[1];
    for (const take_over::Proposal& proposal : take_over::proposalsFor(generic, learned))
        proposal.apply(generic);
    EXPECT_EQ(generic.frame, project::ImportedFrame());
}

TEST(SharedCaptures, GiveTheFiveSlavesOfTheWholeOne) {
    SKIP_WITHOUT_CORPUS();
    if (!QFile::exists(corpusPath(u"../cases"_s)))
        GTEST_SKIP() << "There is no folder \"cases\" beside the corpus.";
    const auto learned = [](const QString& name) {
        return take_over::learn(corpusPath(u"../cases/"_s + name), {}).project;
    };
    const project::Project whole = learned(u"whole.pcap"_s);
    EXPECT_EQ(whole.slaves.size(), 5U);
    for (const QString& name :
         u"lost-packet.pcap two-interfaces.pcapng requests-only.pcap transaction-zero.pcap cut-packets.pcap"_s.split(
             u' '))
        EXPECT_EQ(downloadText(learned(name)), downloadText(whole)) << qPrintable(name);
}

} // namespace pb::test
