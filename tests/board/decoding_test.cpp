// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/monitoring/recording.h"
#include "board/operations/names.h"
#include "board/operations/system_log.h"
#include "board/protocol/async_pipes.h"
#include "tests/support/checks.h"
#include "tests/support/fault_proxy.h"

#include <QStringEncoder>
#include <cmath>

namespace pb::test {

TEST(Status, TemperaturesAreSignedAndBit15IsOverflow) {
    Rig rig;
    rig.server.with([](simulator::BoardModel& model) {
        model.memory()[simulator::SysState] = 0x0206;
        model.memory()[simulator::SlaveRetry + 2 * 126] = 0x8005;
        model.memory()[simulator::RunTem + 4] = 0xFFF6;
    });
    const board::Status status = readStatus(rig.board);
    EXPECT_EQ(status.device.temperatureC.max, -10);
    EXPECT_EQ(status.stations[126].retries, (board::Counter{5, true}));
    EXPECT_EQ(faultNames(status.device.state), (QStringList{u"Supply voltage too high"_s, u"Temperature too low"_s}));
}

TEST(AsyncPipes, Bit15IsIgnoredAndImpossibleLengthsAreDropped) {
    for (const char* frame : {"0001 0009 07EA 0301 0C05 1388 0020 0607 0C08 0100 3412",
                              "8001 0009 07EA 0301 0C05 1388 0020 0607 0C08 0100 3412"}) {
        const auto diagnosis = std::get<board::DiagnosisFrame>(board::decodeAsyncFrame(hexWords(frame)));
        EXPECT_EQ(std::tuple(diagnosis.address, diagnosis.time.iso(), diagnosis.data),
                  std::tuple(7, u"2026-03-01T12:05:05.000"_s, hex("08 0C 00 01 12 34")));
    }
    for (const char* frame :
         {"0001 FFFF", "0001 0002 0000 0000", "0001 0007 0000 0000 0000 0000 0000 F007 0000", "0002 0001 0501"})
        EXPECT_EQ(board::decodeAsyncFrame(hexWords(frame)).index(), 0U);
}

TEST(AsyncPipes, AFrameOverwrittenWhileItIsReadIsReadAgain) {
    Rig rig;
    board::Profile profile = quickProfile();
    profile.window.maxRead = 9; // So that the frame takes two requests.
    const auto post = [&](const char* frame) {
        rig.server.with(
            [&](simulator::BoardModel& model) { model.memory().store(simulator::AsyncPipes, hexWords(frame)); });
    };
    post("0001 0009 07EA 0301 0C05 0001 0000 0607 1111 1111 1111");
    const FaultProxy proxy(rig.server, [&](int number, const Bytes&) {
        if (number == 2)
            post("0001 0009 07EA 0301 0C05 0002 0000 0608 2222 2222 2222");
        return Fault::None;
    });
    transport::TcpLink link(proxy.settings(20s));
    board::Board client(link, profile);
    readAsyncPipes(client);
    const auto& inbox = client.pipeMemory().diagnosisInbox;
    ASSERT_EQ(inbox.size(), 1U);
    EXPECT_EQ(std::pair(inbox[0].address, inbox[0].data), std::pair(8, Bytes(6, 0x22)));
}

TEST(SystemLog, IsARingOfFiveWordEntries) {
    const auto entries =
        board::decodeLog(hexWords("07EA 0302 0000 0000 0013  FFFF 0000 0000 0000 0001  0000 0000 0000 0000 0001  07EA "
                                  "0301 173B EA5F 0012  07EA 0302 0000 0000 0020  1234"));
    ASSERT_EQ(entries.size(), 3U);
    EXPECT_EQ(entries[0].time.iso(), u"2026-03-01T23:59:59.999"_s);
    EXPECT_EQ(std::pair(entries[1].event, entries[2].event), std::pair(0x20, 0x13));
    EXPECT_TRUE(entries[0].isCritical() && !entries[2].isCritical());
}

TEST(Series, KeepsSpikesAndGapsWhenReducedAndStaysBounded) {
    board::Series series;
    for (int t = 0; t < 100000; ++t)
        series.add(t, t == 51234 ? 99 : t == 70001 ? std::nan("") : t % 2, 60000);
    EXPECT_EQ(series.samples.size(), 60000U);
    const auto points = series.reduced(0, 100000, 50);
    EXPECT_LE(points.size(), 4U * 52);
    EXPECT_EQ(std::ranges::count(points, 99.0, &board::Sample::value), 1);
    EXPECT_EQ(std::ranges::count_if(points, [](const board::Sample& sample) { return std::isnan(sample.value); }), 1);
    EXPECT_TRUE(std::isnan(series.valueAt(100001)));
}

TEST(Recording, ComesBackWithItsGapsAlsoWhenCutOff) {
    Rig rig;
    rig.commission();
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"r.pbrec"_s);
    board::Recorder recorder(path, u"Line"_s);
    rig.control(u"input 7 0 00000100"_s);
    recorder.add(*rig.await([](const board::Snapshot& s) {
        return std::ranges::equal(s.data(7, project::Direction::Input).value_or(ByteView()), hex("00000100"));
    }));
    recorder.addGap(rig.monitor.noteLinkLoss(u"cable"_s));
    recorder.add(*rig.monitor.poll(rig.board, {rig.configuration}));
    const auto position = [](const board::Recording& recording) {
        return std::ranges::find(recording.series, u"7/in/Position"_s, &board::Series::key)->samples;
    };
    const board::Recording whole = board::loadRecording(path);
    ASSERT_EQ(position(whole).size(), 3U);
    EXPECT_TRUE(position(whole)[0].value == 256 && std::isnan(position(whole)[1].value) &&
                position(whole)[2].value == 256);
    EXPECT_EQ(whole.events.size(), 2U);
    QFile::resize(path, QFileInfo(path).size() - 9);
    const board::Recording cut = board::loadRecording(path);
    EXPECT_EQ(position(cut).size(), 2U);
    EXPECT_TRUE(says(allMessages(cut.problems), "cut off"));
    EXPECT_TRUE(refuses([&] { board::Recorder(path, {}); }, "exists already"));

    board::Recorder stalled(path + u'2', {}, 100ms);
    board::Snapshot snapshot = *rig.monitor.poll(rig.board, {rig.configuration});
    stalled.add(snapshot);
    snapshot.timeMs += 3000;
    stalled.add(snapshot);
    const auto samples = position(board::loadRecording(path + u'2'));
    EXPECT_TRUE(samples.size() == 3 && std::isnan(samples[1].value)) << "a stall leaves a gap";
}

TEST(Recording, ReadsTheSameAfterAnEditorSavedIt) {
    const QString text = QString::fromUtf8(readFile(sourcePath("tests/samples/recording-v1.pbrec"), mebibyte));
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"r.pbrec"_s);
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
        for (const QString& ending : {u"\n"_s, u"\r\n"_s, u"\r"_s}) {
            const QString changed = QString(text).replace(u'\n', ending);
            saveFile(path, QByteArray(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom).encode(changed)));
            const board::Recording recording = board::loadRecording(path);
            EXPECT_TRUE(recording.problems.empty());
            EXPECT_EQ(recording.series.at(1).valueAt(1772366400150), 41.5);
        }
}

TEST(Recording, TheFrozenSampleOpensWhole) {
    const board::Recording recording = board::loadRecording(sourcePath("tests/samples/recording-v1.pbrec"));
    EXPECT_TRUE(recording.problems.empty());
    EXPECT_EQ(recording.series.at(1).label, u"3: Level (%)"_s);
    EXPECT_EQ(recording.series[1].valueAt(1772366400150), 41.5);
    EXPECT_TRUE(std::isnan(recording.series[1].valueAt(1772366400300)));
    EXPECT_EQ(recording.events.at(0).text, u"The link is down"_s);
}

} // namespace pb::test
