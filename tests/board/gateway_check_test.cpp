// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/gateway_check.h"
#include "board/fitting/image_check.h"
#include "board/operations/download.h"
#include "board/operations/process_image.h"
#include "project/channels.h"
#include "tests/support/checks.h"

#include <random>

namespace pb::test {
namespace {

using board::Profile;

/// A gateway that has the rig's profile, and a user who knows only the built-in one.
struct FirstContact {
    explicit FirstContact(const Profile& truth = board::builtInProfile(), const simulator::Mood& mood = {})
        : rig(time, mood, truth) {}

    board::GatewayFit check() { return checkGateway(stranger, {u"127.0.0.1"_s, 502, rig.board.profile().unit}); }

    /// With a second round where the first one asks for it.
    board::GatewayFit confirmImage(const board::GatewayFit& fit, const char* secondValue = "08") {
        const board::GatewayFit first = operate(fit, 3, secondValue);
        return first.inputsAgainstPacking.isEmpty() ? first : operate(first, 4, "10");
    }

    /// Names "Door closed" of station 3 and this input of station 6, whose bytes then take `secondValue`.
    board::GatewayFit operate(const board::GatewayFit& fit, int secondInput, const char* secondValue) {
        const project::Project& project = rig.configuration->project;
        board::ImageCheck image(
            fit, project,
            {requireChannel(project, u"3/in/Door closed"_s), board::operableInputs(*project.slaveAt(6))[secondInput]});
        const QString second = QString::fromLatin1(secondValue);
        for (const auto& [atThree, atSix] :
             {std::pair{u"02"_s, u"00"_s}, {u"00"_s, u"00"_s}, {u"02"_s, second}, {u"02"_s, u"00"_s}}) {
            rig.control(u"input 3 0 "_s + atThree);
            rig.control(u"input 6 0 "_s + atSix);
            time.sleep(700ms);
            image.advance(stranger);
        }
        EXPECT_TRUE(image.isDone());
        return image.fit();
    }

    TestTime time;
    Rig rig;
    board::Board stranger{rig.link, board::builtInProfile()};
};

Profile randomGateway(std::mt19937& random) {
    const auto below = [&](unsigned limit) { return int(random() % limit); };
    Profile profile = board::builtInProfile();
    profile.unit = 1 + below(200);
    Profile::Window& window = profile.window;
    window.base = std::array{0, 1, 0x1000, 30001, below(0x8000)}[below(5)];
    window.addressing = Profile::Addressing(below(2));
    window.swapBytes = below(2) == 0;
    window.readFunction = Profile::ReadFunction(below(2));
    window.maxRead = below(2) == 0 ? 125 : 16 + below(100);
    window.writeFunction = below(4) == 0 ? Profile::WriteFunction::Single : Profile::WriteFunction::Multiple;
    if (window.writeFunction == Profile::WriteFunction::Multiple && below(2) == 0)
        window.maxWrite = 2 + below(120);
    window.inputsByFunction4 = window.readFunction == Profile::ReadFunction::Holding && below(3) == 0;
    window.skipsReserved = below(2) == 0;
    profile.check = Profile::Check(1 + below(9));
    const bool addsWords = profile.check == Profile::Check::Sum || profile.check == Profile::Check::Xor;
    profile.checkScope = Profile::CheckScope(addsWords ? 0 : below(2));
    profile.checkSwapped = below(2) == 0;
    profile.checkReplies = below(2) == 0;
    profile.packing = Profile::Packing(below(2));
    profile.firstByte = Profile::Half(below(2));
    profile.imageExtent = Profile::Extent(below(2));
    profile.gateway.mode = Profile::SettingsMode::Absent;
    return profile;
}

Profile withChecksum(Profile::Check check, Profile::CheckScope scope = Profile::CheckScope::Frame) {
    Profile profile = board::builtInProfile();
    profile.check = check;
    profile.checkScope = scope;
    return profile;
}

} // namespace

class RandomGateway : public testing::TestWithParam<unsigned> {};

INSTANTIATE_TEST_SUITE_P(Seeds, RandomGateway, testing::Range(1U, 25U));

TEST_P(RandomGateway, IsFittedAsANewBoardAndThenDownloadedAndWritten) {
    std::mt19937 random(GetParam());
    const Profile truth = randomGateway(random);
    FirstContact contact(truth, {.ignoresBadFrames = random() % 4 == 0, .copyDelayMs = int(random() % 21)});
    const board::GatewayFit first = contact.check();
    ASSERT_TRUE(first.fits()) << toPlainText(reportOf(first)).toStdString();
    EXPECT_EQ(pipeElement(first.profile), pipeElement(truth));
    EXPECT_FALSE(first.profile.isConfirmed(board::element::image));

    board::Board loader(contact.rig.link, board::parseProfile(toXml(first.profile), u"first"_s));
    download(loader, *board::configure(simulator::demoProject(), loader.profile()));
    contact.rig.await(allRunning);
    const Profile found = contact.confirmImage(contact.check()).profile;
    EXPECT_EQ(windowElement(found.window), windowElement(truth.window));
    EXPECT_EQ(found.imageExtent, truth.imageExtent);
    EXPECT_EQ(found.unit, truth.unit);
    EXPECT_TRUE(found.isConfirmed(board::element::image));

    board::Board user(contact.rig.link, found);
    writeOutputs(user, *board::configure(simulator::demoProject(), found), 6, {{0, 0x12}, {1, 0x34}});
    contact.time.sleep(50ms);
    EXPECT_EQ(contact.rig.terminalOutputs(6), hex("1234"));
}

TEST_P(RandomGateway, IsFittedBesideARunningPlantWhichNoticesNothing) {
    std::mt19937 random(1000 + GetParam());
    const Profile truth = randomGateway(random);
    FirstContact contact(truth, {.refusesUnknownSlaves = true, .hasOneErrorCode = true, .copyDelayMs = 20});
    Rig& rig = contact.rig;
    rig.commission();
    writeOutputs(rig.board, *rig.configuration, 6, {{0, 0x5A}});
    const Words witness = rig.board.read(board::reg::runWitness, 2);
    std::map<int, qint64> commands = rig.statistics().commands;
    rig.link.setTap([&](const transport::Exchange& exchange) {
        contact.time.sleep(1ms);
        const board::Address at = addressOf(truth, exchange.function, exchange.address);
        const bool isInPipe = at >= board::reg::generalPipe && at < board::reg::asyncPipes;
        EXPECT_TRUE(!isWrite(exchange.function) || isInPipe || at == board::reg::masterMailbox) << int(at);
    });

    const board::GatewayFit fit = contact.check();
    EXPECT_EQ(windowElement(fit.profile.window), windowElement(truth.window));
    // A reply of zeros can have a checksum of zero, and then does not show that it has one.
    Profile expected = truth;
    expected.checkReplies = truth.checkReplies && fit.profile.checkReplies;
    EXPECT_EQ(pipeElement(fit.profile), pipeElement(expected));
    EXPECT_TRUE(fit.profile.isConfirmed(board::element::pipe) && fit.profile.isConfirmed(board::element::window));
    commands[board::frame::counters] = rig.statistics().commands[board::frame::counters];
    EXPECT_EQ(rig.statistics().commands, commands);
    EXPECT_EQ(rig.board.read(board::reg::runWitness, 2), witness);
    EXPECT_TRUE(allRunning(readStatus(rig.board)));
    EXPECT_EQ(rig.terminalOutputs(6), hex("5A00"));
}

TEST(GatewayCheck, WhatReadsCannotShowIsNotConfirmed) {
    FirstContact contact(withChecksum(Profile::Check::Crc32), {.hasOneErrorCode = true});
    const board::GatewayFit fit = contact.check();
    EXPECT_TRUE(fit.fits());
    QStringList confirmed = fit.confirmedElements();
    confirmed.removeAll(u"clock"_s); // That depends on the second in which it was read.
    EXPECT_EQ(confirmed.join(u' '), u"gateway-settings link window"_s);
    EXPECT_TRUE(says(toPlainText(reportOf(fit)), "may only mean that it has no such slave"));
}

TEST(GatewayCheck, ASumOfOneWordCannotBeToldFromAnExclusiveOr) {
    FirstContact contact(withChecksum(Profile::Check::Xor, Profile::CheckScope::Data));
    const board::GatewayFit fit = contact.check();
    EXPECT_EQ(fit.profile.checkScope, Profile::CheckScope::Data);
    EXPECT_FALSE(fit.profile.isConfirmed(board::element::pipe));
}

TEST(GatewayCheck, ABoardThatTakesAnyChecksumNeedsNone) {
    FirstContact contact(withChecksum(Profile::Check::None));
    contact.rig.commission();
    const Profile found = contact.check().profile;
    EXPECT_EQ(found.check, Profile::Check::None);
    EXPECT_TRUE(found.isConfirmed(board::element::pipe));
}

TEST(GatewayCheck, ASlowPipeAndAnOldCopyGetTheirTime) {
    FirstContact contact(withChecksum(Profile::Check::Crc32), {.pipeDelayMs = 2500, .copyDelayMs = 300});
    board::Board user(contact.rig.link, contact.check().profile);
    EXPECT_GE(user.profile().pipeTimeoutMs, 2500);
    EXPECT_GE(user.profile().window.copyDelayMs, 300);
    download(user, *contact.rig.configuration);
    EXPECT_EQ(readStatus(user).master.mark, contact.rig.configuration->mark);
}

TEST(GatewayCheck, AnImageOfARoundSizeIsNotExpectedToGrow) {
    Profile start = board::builtInProfile();
    start.inputRegister = 0x8000;
    start.outputRegister = 0xA000;
    Profile truth = start;
    truth.limits.inputBytes = 1024;
    truth.limits.outputBytes = 512;
    FirstContact contact(truth);
    board::Board user(contact.rig.link, start);
    const Profile found = checkGateway(user, {}).profile;
    EXPECT_EQ(found.imageExtent, Profile::Extent::Whole);
    EXPECT_EQ(std::pair(found.limits.inputBytes, found.limits.outputBytes), std::pair(1024, 512));
}

TEST(GatewayCheck, APlcOnThePipeDoesNotMisleadIt) {
    FirstContact contact(withChecksum(Profile::Check::Kermit));
    contact.rig.commission();
    contact.rig.control(u"mood unkind"_s);
    for (int round = 0; round < 10; ++round)
        EXPECT_EQ(contact.check().profile.check, Profile::Check::Kermit);
}

TEST(GatewayCheck, NothingFitsAnotherUnitOrASilentPipe) {
    FirstContact contact;
    transport::TcpLink link({u"127.0.0.1"_s, contact.rig.server.port(), 9, 20s});
    board::Board atOtherUnit(link, board::builtInProfile());
    EXPECT_FALSE(checkGateway(atOtherUnit, {}).fits());
    EXPECT_EQ(contact.rig.statistics().writes, 0);

    contact.rig.server.with([](simulator::BoardModel& model) { model.answersPipe = false; });
    EXPECT_FALSE(contact.check().fits());
}

TEST(GatewayCheck, AReadOnlyLinkLeavesWritesAndChecksumOpen) {
    FirstContact contact;
    contact.rig.link.setReadOnly(true);
    const board::GatewayFit fit = contact.check();
    EXPECT_TRUE(fit.fits());
    EXPECT_FALSE(fit.profile.isConfirmed(board::element::pipe) || fit.profile.isConfirmed(board::element::window));
}

TEST(GatewayCheck, TheReportHoldsNoAddressNameOrValue) {
    FirstContact contact;
    contact.rig.commission();
    writeOutputs(contact.rig.board, *contact.rig.configuration, 6, {{0, 0xC7}, {1, 0xC7}});
    const board::GatewayFit fit = contact.confirmImage(contact.check());
    const QString report = toPlainText(reportOf(fit));
    EXPECT_TRUE(says(report, "Both inputs were found"));
    for (const QString& secret :
         {u"127.0.0.1"_s, u"192.168"_s, u"C7"_s, u"Door"_s, u"station"_s, board::idText(fit.boardId)})
        EXPECT_FALSE(report.contains(secret)) << secret.toStdString();
}

TEST(ImageCheck, InputsElsewhereAreFoundAndLeaveTheOutputsUnconfirmed) {
    Profile truth = board::builtInProfile();
    truth.inputBase = 0x1400;
    truth.outputBase = 0x5000;
    FirstContact contact(truth);
    contact.rig.commission();
    const Profile found = contact.confirmImage(contact.check()).profile;
    EXPECT_EQ(found.inputBase, 0x1400);
    EXPECT_FALSE(found.isConfirmed(board::element::image));
}

TEST(ImageCheck, AnotherInputOrAnotherProjectConfirmsNothing) {
    FirstContact contact;
    EXPECT_TRUE(refuses([&] { contact.confirmImage(contact.check()); }, "Download the project first"));
    contact.rig.commission();
    EXPECT_TRUE(refuses([&] { contact.confirmImage(contact.check(), "10"); }, "were not found"));
}

TEST(ImageCheck, OneInputDoesNotChangeThePackingHoweverOftenItIsTried) {
    Profile truth = board::builtInProfile();
    truth.packing = Profile::Packing::Byte;
    FirstContact contact(truth);
    contact.rig.commission();
    const board::GatewayFit doubted = contact.operate(contact.operate(contact.check(), 3, "08"), 3, "08");
    EXPECT_EQ(doubted.profile.packing, Profile::Packing::Word);
    EXPECT_FALSE(doubted.profile.isConfirmed(board::element::image));
    EXPECT_EQ(contact.operate(doubted, 4, "10").profile.packing, Profile::Packing::Byte);
}

TEST(ImageCheck, ItNeedsDigitalInputsOfTwoSlaves) {
    const project::Project project = simulator::demoProject();
    for (const QString& second : {u"3/in/Tank full"_s, u"6/out/Valve 1"_s, u"4/in/Speed"_s}) {
        const std::array inputs{requireChannel(project, u"3/in/Door closed"_s), requireChannel(project, second)};
        EXPECT_TRUE(refuses([&] { board::ImageCheck({board::builtInProfile()}, project, inputs); }, "two different"));
    }
}

} // namespace pb::test
