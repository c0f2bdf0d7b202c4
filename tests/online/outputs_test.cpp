// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "online/outputs/left_outputs.h"
#include "tests/support/checks.h"
#include "tests/support/client.h"
#include "tests/support/fault_proxy.h"

namespace pb::test {

namespace {

const QString hornKey = u"3/out/Horn"_s; ///< Bit 1 of the output area's first byte.
constexpr online::StationAddress valveIsland{6};

} // namespace

using State = online::OutputWriter::State;

/// A client that may write to the running demo plant.
class Outputs : public testing::Test {
protected:
    Outputs() {
        m_rig.commission();
        m_client.enableWriting(m_rig.configuration);
    }

    bool hornIsOn() { return (outputArea(m_rig)[0] & 0x02) != 0; }

    std::function<void()> control(const char* command) {
        return [this, command] { m_rig.control(QString::fromLatin1(command)); };
    }

    void writeValves(const board::ByteEdits& edits) { m_client.outputs().write(m_client.board(), valveIsland, edits); }

    void letAPlcWriteValves(const board::ByteEdits& edits) {
        writeOutputs(m_rig.board, *m_rig.configuration, 6, edits);
    }

    Bytes valves() { return readSlaveData(m_rig.board, *m_rig.configuration, 6).outputs; }

    QString pulseFailure() { return m_client.news().pulseEnd.value().failure.value_or(Error(QString())).message(); }

    /// Each leaves all registers as they were, or nearly so.
    std::vector<std::function<void()>> waysToEndTheRun() {
        return {control("power-cycle"), [this] { downloadFromAnotherPc(m_rig, m_rig.configuration->project); }};
    }

    void startAgain() {
        m_client.serve(1s);
        m_rig.link.close();
        m_rig.commission();
        m_client.enableWriting(m_rig.configuration);
    }

    PrivateHome m_home;
    TestTime m_time;
    Rig m_rig{m_time};
    Client m_client{m_rig};
};

TEST_F(Outputs, NothingIsWrittenWhileWritingIsDisabled) {
    m_client.outputs().disable();
    EXPECT_TRUE(refuses([&] { m_client.write(hornKey, u"1"_s); }, "not enabled"));
    EXPECT_TRUE(refuses([&] { m_client.beginPulse(hornKey, u"1"_s, 1s); }, "not enabled"));
    EXPECT_FALSE(hornIsOn());
}

TEST_F(Outputs, WritingIsDisabledWhenTheRunEnds) {
    for (const auto& endRun : waysToEndTheRun()) {
        m_client.serve(200ms);
        ASSERT_EQ(m_client.outputs().status().state, State::Enabled);
        endRun();
        m_client.serve(200ms);
        EXPECT_EQ(m_client.outputs().status().state, State::Disabled);
        EXPECT_TRUE(refuses([&] { m_client.write(hornKey, u"1"_s); }, "Writing is disabled, because"));
        startAgain();
    }
}

TEST_F(Outputs, RestoringTakesBackOnlyWhatWasWrittenFromHere) {
    letAPlcWriteValves({{0, 0x03}, {1, 0x10}});
    writeValves({{0, 0x00, 0x01}, {1, 0x77}});
    writeValves({{1, 0x55}});
    letAPlcWriteValves({{0, 0x80, 0x80}});
    EXPECT_EQ(m_client.outputs().status().changedStations, std::vector{valveIsland});
    EXPECT_EQ(m_client.outputs().restore(m_client.board()).notice(), QString());
    EXPECT_EQ(valves(), hex("83 10"));
    EXPECT_TRUE(m_client.outputs().status().changedStations.empty());
}

TEST_F(Outputs, RestoringLeavesAloneWhatWasSetBackByHand) {
    writeValves({{0, 0x01, 0x01}});
    writeValves({{0, 0x00, 0x01}});
    writeValves({{1, 0x55}});
    letAPlcWriteValves({{0, 0x01, 0x01}});
    m_client.outputs().restore(m_client.board());
    EXPECT_EQ(valves(), hex("01 00"));
}

TEST_F(Outputs, RestoringNamesAndLeavesWhatSomeoneElseHasWrittenSince) {
    writeValves({{1, 0x55}});
    letAPlcWriteValves({{1, 0x66}});
    EXPECT_TRUE(says(m_client.outputs().restore(m_client.board()).notice(), "Station 6"));
    EXPECT_EQ(valves(), hex("00 66"));
}

TEST_F(Outputs, APulseLastsItsTime) {
    m_client.beginPulse(hornKey, u"1"_s, 1s);
    m_client.serve(2s, {{900ms, [&] { EXPECT_TRUE(hornIsOn()); }}, {1100ms, [&] { EXPECT_FALSE(hornIsOn()); }}});
    EXPECT_EQ(pulseFailure(), QString());
    EXPECT_FALSE(m_client.news().pulseEnd.value().wasCutShort);
    EXPECT_EQ(m_client.outputs().status().state, State::Enabled);
}

TEST_F(Outputs, APulseThatNobodyCouldSeeIsRefused) {
    EXPECT_TRUE(refuses([&] { m_client.beginPulse(hornKey, u"0"_s, 1s); }, "already"));
    setMode(m_rig.board, board::Mode::Stop);
    EXPECT_TRUE(refuses([&] { m_client.beginPulse(hornKey, u"1"_s, 1s); }, "nothing was pulsed"));
    EXPECT_FALSE(hornIsOn());
}

TEST_F(Outputs, APulseEndsWhenItsProgramIsCancelled) {
    m_client.beginPulse(hornKey, u"1"_s, 60s);
    std::stop_source cancellation;
    cancellation.request_stop();
    m_client.connection().serve({cancellation.get_token()});
    EXPECT_FALSE(hornIsOn());
    EXPECT_TRUE(m_client.news().pulseEnd.value().wasCutShort);
}

TEST_F(Outputs, APulseEndsWhileTheBoardHangs) {
    m_client.beginPulse(hornKey, u"1"_s, 2s);
    m_client.serve(4s,
                   {{0ms, control("hang on")}, {2900ms, [&] { EXPECT_FALSE(hornIsOn()); }}, {3s, control("hang off")}});
    EXPECT_EQ(pulseFailure(), QString());
}

TEST_F(Outputs, TheEndOfAPulseIsTriedUntilItsBoardIsBack) {
    m_client.beginPulse(hornKey, u"1"_s, 200ms);
    const auto checkTrouble = [&] {
        EXPECT_EQ(m_client.outputs().status().state, State::EndingPulse);
        EXPECT_TRUE(says(m_client.outputs().status().pulseTrouble.value().message(), "NOT ended"));
        EXPECT_TRUE(hornIsOn());
    };
    m_client.serve(61s, {{0ms, control("board other")}, {59s, checkTrouble}, {60s, control("board first")}});
    EXPECT_FALSE(hornIsOn());
    EXPECT_EQ(pulseFailure(), QString());
    EXPECT_EQ(writesTaken(m_rig, simulator::WhichBoard::Other), 0);
}

TEST_F(Outputs, APulseThatWasGivenUpSaysSoAndCanBeRestored) {
    m_client.beginPulse(hornKey, u"1"_s, 200ms);
    m_client.serve(
        3s,
        {{0ms, control("board other")}, {1s, [&] { m_client.outputs().giveUpPulse(); }}, {2s, control("board first")}});
    EXPECT_TRUE(says(pulseFailure(), "NOT ended"));
    EXPECT_TRUE(hornIsOn());
    m_client.outputs().restore(m_client.board());
    EXPECT_FALSE(hornIsOn());
}

TEST_F(Outputs, APulseEndsWhicheverRequestOfItsEndFails) {
    for (const Fault fault : {Fault::CutBefore, Fault::CutAfter, Fault::Exception}) {
        for (int position = 0; position < 8; ++position) {
            std::atomic<int> spoiled = -1;
            const FaultProxy proxy(m_rig.server,
                                   [&](int number, const Bytes&) { return number == spoiled ? fault : Fault::None; });
            Client client(m_rig, proxy.settings(20s));
            client.enableWriting(m_rig.configuration);
            client.beginPulse(hornKey, u"1"_s, 0ms);
            spoiled = proxy.requests() + position;
            client.serve(1s);
            EXPECT_FALSE(hornIsOn()) << "fault " << int(fault) << " at " << position;
            EXPECT_FALSE(client.news().pulseEnd.value().failure);
        }
    }
}

TEST_F(Outputs, APulseThatDoesNotReadBackIsEndedAllTheSame) {
    for (const char* habit : {"mood outputs-read-zero on", "mood copy-delay-ms 300"}) {
        control(habit)();
        EXPECT_TRUE(refuses([&] { m_client.beginPulse(hornKey, u"1"_s, 10s); }, "pulse of Horn to 1 may have begun"));
        m_client.serve(2s);
        EXPECT_FALSE(hornIsOn()) << habit;
        m_rig.control(u"mood kind"_s);
        m_client.enableWriting(m_rig.configuration);
    }
}

TEST_F(Outputs, AWriteThatDoesNotReadBackIsListedAndRestored) {
    m_rig.control(u"mood outputs-read-zero on"_s);
    EXPECT_NE(errorOf([&] { m_client.write(hornKey, u"1"_s); }), QString());
    EXPECT_EQ(m_client.outputs().leftInOutputs(m_client.board()).size(), 1U);
    m_client.outputs().restore(m_client.board());
    EXPECT_FALSE(hornIsOn());
    EXPECT_TRUE(m_client.outputs().leftInOutputs(m_client.board()).empty());
}

TEST_F(Outputs, PulsesDoNotOverlapInOneProgramOrInTwo) {
    Client second(m_rig);
    second.enableWriting(m_rig.configuration);
    m_client.beginPulse(hornKey, u"1"_s, 1s);
    EXPECT_TRUE(refuses([&] { m_client.beginPulse(hornKey, u"1"_s, 1s); }, "until the pulse has ended"));
    EXPECT_TRUE(refuses([&] { second.beginPulse(hornKey, u"0"_s, 1s); }, "pulsing"));
    m_client.serve(2s);
    EXPECT_FALSE(hornIsOn());
}

TEST_F(Outputs, APulseToZeroEndsByTurningTheOutputOnAgain) {
    m_client.write(hornKey, u"1"_s);
    m_client.beginPulse(hornKey, u"0"_s, 1s);
    EXPECT_FALSE(hornIsOn());
    m_client.serve(2s);
    EXPECT_TRUE(hornIsOn());
    EXPECT_EQ(m_client.outputs().leftInOutputs(m_client.board()).at(0).label(), u"Station 3: Horn = 1"_s);
}

TEST_F(Outputs, TheEndOfAPulseSwitchesNothingOnInAnotherRun) {
    for (const auto& endRun : waysToEndTheRun()) {
        m_client.write(hornKey, u"1"_s);
        m_client.beginPulse(hornKey, u"0"_s, 10s);
        m_client.serve(20s, {{100ms, endRun}});
        EXPECT_FALSE(hornIsOn());
        EXPECT_TRUE(says(pulseFailure(), "restarted"));
        EXPECT_EQ(m_client.outputs().status().state, State::Disabled);
        startAgain();
    }
}

TEST_F(Outputs, AnotherProgramFindsWhatWasLeftOnAndRestoresIt) {
    m_client.write(hornKey, u"1"_s);
    setMode(m_rig.board, board::Mode::Stop);
    Client later(m_rig);
    EXPECT_TRUE(says(online::leftOutputsWarning(later.outputs().leftInOutputs(later.board())), "Station 3: Horn = 1"));
    later.outputs().restoreLeftOutputs(later.board());
    EXPECT_FALSE(hornIsOn());
    EXPECT_TRUE(later.outputs().leftInOutputs(later.board()).empty());
}

TEST_F(Outputs, WhatADownloadHasClearedIsNotListed) {
    m_client.write(hornKey, u"1"_s);
    downloadFromAnotherPc(m_rig, m_rig.configuration->project);
    EXPECT_TRUE(m_client.outputs().leftInOutputs(m_client.board()).empty());
}

TEST(UnreadableOutputs, AreWrittenAndListedButNeitherPulsedNorRestored) {
    const PrivateHome home;
    TestTime time;
    board::Profile profile = board::builtInProfile();
    profile.outputsReadable = false;
    Rig rig(time, {}, profile);
    rig.commission();
    Client client(rig);
    client.enableWriting(rig.configuration);
    EXPECT_TRUE(client.outputs().write(client.board(), valveIsland, {{0, 0x12}, {1, 0x34}}).undo.empty());
    EXPECT_TRUE(client.outputs().status().changedStations.empty());
    EXPECT_EQ(client.outputs().leftInOutputs(client.board()).size(), 1U);
    EXPECT_TRUE(refuses([&] { client.outputs().restoreLeftOutputs(client.board()); }, "does not show the outputs"));
    EXPECT_TRUE(refuses([&] { client.beginPulse(hornKey, u"1"_s, 1s); }, "does not show the outputs"));
    time.sleep(20ms);
    EXPECT_EQ(rig.terminalOutputs(6), hex("1234"));
    EXPECT_EQ(rig.terminalOutputs(3).at(0), 0);
}

TEST(OutputStore, ItsFileOpensAndCountsOnlyInItsOwnRun) {
    const QTemporaryDir folder;
    board::BoardRun run{.restarts = 1, .mark = 0x1234};
    QFile::copy(sourcePath("tests/samples/written-outputs-v1.json"),
                folder.filePath(board::idText(run.board) + u".json"_s));
    const online::OutputStore store(folder.path());
    const online::OutputChanges changes = store.load(run, 8192);
    ASSERT_EQ(changes.size(), 1U);
    EXPECT_EQ(changes[0].label(), u"Station 3: Horn = 1"_s);
    EXPECT_EQ(changes[0].bytes.at(0).written, 0x02);
    ++run.restarts;
    EXPECT_TRUE(store.load(run, 8192).empty());
}

} // namespace pb::test
