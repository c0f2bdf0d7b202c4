// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/recorder.h"
#include "online/history/series_export.h"
#include "project/channels.h"
#include "tests/support/checks.h"
#include "tests/support/recording_reader.h"

#include <QFileInfo>
#include <QStringEncoder>

#include <cmath>
#include <random>

namespace pb::test {
namespace {

online::Series wholeSeries(const online::Recording& recording, const QString& key) {
    const auto track = std::ranges::find(recording.tracks, key, &online::Recording::Track::key);
    return recording.window(int(track - recording.tracks.begin()), recording.startMs, recording.endMs, 100000);
}

/// Polls 200 ms apart, in which the I/O update time counts up to 99 and starts again, but for one spike.
void recordSawtooth(
    online::Recorder& recorder, int polls, const std::function<void()>& afterEach = [] {}, int firstPoll = 0) {
    board::Snapshot snapshot;
    for (int poll = firstPoll; poll < firstPoll + polls; ++poll) {
        snapshot.timeMs = 1000000 + qint64(200) * poll;
        snapshot.master.ioUpdateMs = poll == 7777 ? 5000 : poll % 100;
        recorder.add(snapshot);
        afterEach();
    }
}

} // namespace

class Recording : public testing::Test {
protected:
    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath(u"r.pbrec"_s);
};

TEST_F(Recording, AnyValuesComeBackFromABlock) {
    std::mt19937_64 random(5);
    for (int round = 0; round < 500; ++round) {
        online::Samples samples(random() % 20);
        qint64 timeMs = 0;
        for (online::Sample& sample : samples) {
            const auto raw = int32_t(random());
            const std::array<double, 5> values{double(raw), raw / 100.0, float(raw / 7.0), raw / 7.0 * 1e200,
                                               std::nan("")};
            sample = {timeMs += qint64(random() % 100000), values[random() % (1 + round % values.size())]};
        }
        QByteArray bytes;
        appendBlock(bytes, round, samples);
        QByteArrayView rest = bytes;
        online::Samples read;
        ASSERT_EQ(takeBlock(rest, read), round);
        ASSERT_TRUE(
            rest.empty() && std::ranges::equal(samples, read, [](const online::Sample& a, const online::Sample& b) {
                return a.timeMs == b.timeMs && (a.value == b.value || (std::isnan(a.value) && std::isnan(b.value)));
            }));
    }
}

TEST_F(Recording, ComesBackWithItsGapsWhileItIsStillWritten) {
    Rig rig;
    rig.commission();
    online::Recorder recorder(m_path, u"Line"_s, 1h);
    rig.control(u"input 7 0 00000100"_s);
    recorder.add(*rig.await([](const board::Snapshot& s) {
        return std::ranges::equal(s.data(7, project::Direction::Input).value_or(ByteView()), hex("00000100"));
    }));
    const qint64 lostMs = Job().epochMs();
    recorder.addGap(rig.monitor.noteLinkLoss(u"cable"_s, lostMs), lostMs);
    recorder.add(*rig.monitor.poll(rig.board, {rig.configuration}));
    ASSERT_TRUE(recorder.flush());
    const online::Recording recording(m_path);
    const auto samples = wholeSeries(recording, u"7/in/Position"_s).samples;
    ASSERT_EQ(samples.size(), 3U);
    EXPECT_TRUE(samples[0].value == 256 && std::isnan(samples[1].value) && samples[2].value == 256);
    EXPECT_EQ(recording.events().size(), 2U);
    EXPECT_TRUE(refuses([&] { online::Recorder(m_path, {}); }, "exists already"));
}

TEST_F(Recording, KnowsItsBitsWithoutTheProject) {
    Rig rig;
    rig.commission();
    online::Recorder(m_path, u"Line"_s).add(*rig.monitor.poll(rig.board, {rig.configuration}));
    std::map<QString, bool> isBit;
    for (const online::Recording recording(m_path); const online::Recording::Track& track : recording.tracks)
        isBit[track.key] = track.isBit;
    EXPECT_TRUE(isBit.at(u"3/out/Horn"_s));
    EXPECT_FALSE(isBit.at(u"3/in/Tank level"_s));
}

TEST_F(Recording, ALatePollLeavesAGap) {
    board::Snapshot snapshot;
    std::optional<online::Recorder> recorder(std::in_place, m_path, QString(), 100ms);
    for (const qint64 timeMs : {5000, 8000}) {
        snapshot.timeMs = timeMs;
        recorder->add(snapshot);
    }
    recorder.reset();
    const online::Series series = wholeSeries(online::Recording(m_path), u"io_update"_s);
    EXPECT_TRUE(series.valueAt(5050) == 0 && std::isnan(series.valueAt(6000)) && series.valueAt(8000) == 0);
}

TEST_F(Recording, ALongOneIsZoomedAndExportedInParts) {
    constexpr int polls = 10050, track = 1;
    {
        online::Recorder recorder(m_path, {}, 200ms);
        recordSawtooth(recorder, polls);
    }
    const online::Recording recording(m_path);
    ASSERT_EQ(recording.tracks[track].samples, polls);
    const online::Series whole = recording.window(track, recording.startMs, recording.endMs, 20);
    EXPECT_LT(whole.samples.size(), 500U);
    EXPECT_EQ(std::ranges::count(whole.samples, 5000.0, &online::Sample::value), 1);
    for (const int poll : {0, 299, 300, 301, 5432, polls - 1}) {
        const qint64 timeMs = 1000000 + qint64(200) * poll;
        EXPECT_EQ(recording.window(track, timeMs, timeMs + 500, 100).valueAt(timeMs), poll % 100);
        EXPECT_EQ(recording.window(0, timeMs, timeMs + 500, 100).valueAt(timeMs), 0) << "set in the first period only";
    }

    const QString csv = m_folder.filePath(u"r.csv"_s);
    std::stop_source stop;
    EXPECT_THROW(
        exportRecording(csv, recording, {track}, {stop.get_token(), [&](const Progress&) { stop.request_stop(); }}),
        Error);
    EXPECT_FALSE(QFile::exists(csv));
    exportRecording(csv, recording, {0, track});
    const QByteArrayList rows = readFile(csv, mebibyte).trimmed().split('\n');
    ASSERT_EQ(rows.size(), 1 + polls);
    EXPECT_TRUE(rows[1 + 7777].endsWith(",0,5000\r") && rows.back().endsWith(",0,49"));
}

TEST_F(Recording, AFullDiskIsAnnouncedAndLeavesAFileThatOpens) {
    QStringList notices;
    const auto room = [](const QString& path) { return 400000 - QFileInfo(path).size(); };
    online::Recorder recorder(m_path, {}, 200ms, {.room = room});
    int polls = 0;
    const auto keepUp = [&] {
        if (++polls % 100 == 0)
            recorder.flush(); // These polls come faster than any disk writes.
        notices << recorder.takeNotice();
    };
    EXPECT_TRUE(refuses([&] { recordSawtooth(recorder, 1000000, keepUp); }, "no more room"));
    EXPECT_TRUE(says(notices.join(QString()), "lasts until about"));
    EXPECT_GT(online::Recording(m_path).tracks.at(1).samples, 10000);
}

TEST_F(Recording, GoesOnWhileAnotherProgramReadsIt) {
    online::Recorder recorder(m_path, {}, 200ms);
    constexpr int pollsIn15Seconds = 75;
    {
        const RecordingReader reader(m_path);
        recordSawtooth(recorder, pollsIn15Seconds);
        EXPECT_FALSE(recorder.flush(0ms));
    }
    EXPECT_EQ(recorder.finish(), QString());
    EXPECT_EQ(std::ssize(wholeSeries(online::Recording(m_path), u"io_update"_s).samples), pollsIn15Seconds);
}

TEST_F(Recording, LeavesAGapWhenTooMuchWaitsAndSaysSo) {
    online::Recorder recorder(m_path, {}, 200ms, {.waitingBytes = 20000});
    {
        const RecordingReader reader(m_path);
        recordSawtooth(recorder, 5000);
        EXPECT_TRUE(says(recorder.takeNotice(), "has a gap from now on"));
    }
    ASSERT_TRUE(recorder.flush());
    const auto nothing = [] {};
    recordSawtooth(recorder, 10, nothing, 5000);
    EXPECT_TRUE(says(recorder.takeNotice(), "again"));
    EXPECT_EQ(recorder.finish(), QString());

    const online::Recording recording(m_path);
    const online::Series series = wholeSeries(recording, u"io_update"_s);
    EXPECT_EQ(series.valueAt(recording.startMs + 200), 1);
    EXPECT_TRUE(std::isnan(series.valueAt(recording.startMs + 200 * 2500)));
    EXPECT_EQ(series.valueAt(recording.endMs), 9);
    EXPECT_EQ(recording.events().size(), 2U);
}

TEST_F(Recording, EndsInACopyWhenTheWaitForAReaderIsCancelled) {
    online::Recorder recorder(m_path, {}, 200ms);
    const RecordingReader reader(m_path);
    recordSawtooth(recorder, 50);
    std::stop_source stop;
    const Job cancelledOnceItWaits{stop.get_token(), [&](const Progress&) { stop.request_stop(); }};
    EXPECT_TRUE(says(recorder.finish(cancelledOnceItWaits, 24h), "r-complete.pbrec"));
    const online::Recording copy(m_folder.filePath(u"r-complete.pbrec"_s));
    EXPECT_EQ(wholeSeries(copy, u"io_update"_s).samples.size(), 50U);
}

TEST_F(Recording, AReaderWaitsForAWriterUntilItIsCancelled) {
    online::Recorder(m_path, u"Line"_s).add({});
    const online::Database writer(m_path, m_path);
    writer.run("BEGIN EXCLUSIVE");
    std::stop_source stop;
    stop.request_stop();
    EXPECT_TRUE(refuses([&] { online::Recording(m_path, {stop.get_token()}); }, "Cancelled"));
    TestTime time;
    EXPECT_TRUE(refuses([&] { online::Recording(m_path, {.timebase = &time}); }, "Another program is using"));
    writer.run("COMMIT");
    EXPECT_EQ(online::Recording(m_path).title, u"Line"_s);
}

TEST_F(Recording, KeepsBothOfTwoTagsWithOneName) {
    project::Project project = simulator::demoProject();
    nameChannel(project, requireChannel(project, u"3/in/Door closed"_s), u"Tank full"_s);
    Rig rig(project);
    rig.control(u"input 3 0 02"_s);
    rig.commission();
    online::Recorder(m_path, {}).add(*rig.await([](const board::Snapshot& s) {
        return s.data(3, project::Direction::Input).has_value();
    }));
    const online::Recording recording(m_path);
    EXPECT_EQ(wholeSeries(recording, u"3/1/in/0.0"_s).valueAt(recording.endMs), 0);
    EXPECT_EQ(wholeSeries(recording, u"3/1/in/0.1"_s).valueAt(recording.endMs), 1);
    EXPECT_TRUE(refuses([&] { recording.findTrack(u"3/in/Tank full"_s); }, "3/1/in/0.0, 3/1/in/0.1"));
    EXPECT_EQ(recording.tracks.at(recording.findTrack(u"3/2/out/0.1"_s).value()).key, u"3/out/Horn"_s);
}

TEST_F(Recording, TheFrozenSamplesOpenWhole) {
    for (const char* name : {"tests/samples/recording-v1.pbrec", "tests/samples/recording-v2.pbrec"}) {
        const online::Recording recording(sourcePath(name));
        EXPECT_TRUE(recording.problems.empty());
        const online::Series level = wholeSeries(recording, u"3/in/Level"_s);
        EXPECT_EQ(level.label, u"3: Level (%)"_s);
        EXPECT_EQ(level.valueAt(1772366400150), 41.5);
        EXPECT_TRUE(std::isnan(level.valueAt(1772366400300)));
        EXPECT_EQ(level.valueAt(1772366405000), 44);
        EXPECT_EQ(recording.events().at(0).text, u"The link is down"_s);
    }
}

TEST_F(Recording, Version1OpensCutOffOrAfterAnEditorSavedIt) {
    const QString text = QString::fromUtf8(readFile(sourcePath("tests/samples/recording-v1.pbrec"), mebibyte));
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
        for (const QString& ending : {u"\n"_s, u"\r\n"_s, u"\r"_s}) {
            const QString changed = QString(text).replace(u'\n', ending);
            saveFile(m_path, QByteArray(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom).encode(changed)));
            const online::Recording recording(m_path);
            EXPECT_TRUE(recording.problems.empty());
            EXPECT_EQ(wholeSeries(recording, u"3/in/Level"_s).valueAt(1772366400150), 41.5);
        }
    saveFile(m_path, text.chopped(9).toUtf8());
    EXPECT_TRUE(says(allMessages(online::Recording(m_path).problems), "cut off"));
}

} // namespace pb::test
