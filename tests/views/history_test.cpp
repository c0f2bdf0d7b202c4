// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/loop_check_file.h"
#include "project/project_file.h"
#include "tests/support/recording_reader.h"
#include "tests/views/driver.h"

#include <QAbstractItemModelTester>
#include <QAbstractProxyModel>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>
#include <QTest>

namespace pb::test {

/// Results, trends and recordings, which must outlast edits, a new window and other programs.
class KeptWork : public Window {
protected:
    static constexpr int resultColumn = 4, noteColumn = 7;

    void openSaved(const project::Project& project) {
        saveFile(m_projectPath, toXml(project));
        m_studio->window().openPath(m_projectPath);
        waitFor([&] { return document().isOpen(); });
    }

    /// The keys of the channels that have passed, as another program finds them on disk.
    QString passedOnDisk() const {
        const project::Project project = project::loadProject(m_projectPath);
        const project::LoopCheck check = loadLoopCheck(project::loopCheckPath(m_projectPath), project);
        QStringList keys;
        for (const project::Channel& channel : channelsToCheck(project))
            if (check.entryOf(project, channel).result == project::CheckResult::Passed)
                keys << channel.key();
        return keys.join(u' ');
    }

    void save() {
        command(u"Save"_s);
        waitFor([&] { return !document().isModified(); });
    }

    void pass(const QString& rowText) {
        showTab(u"Loop check"_s);
        select(u"Loop check"_s, rowText);
        click(u"Passed"_s);
    }

    void watchEightInputs() {
        simulate(stationThreeWith(exampleDevice(1), {0}));
        controlOwnSimulator(u"input 3 0 00"_s);
        showTab(u"Loop check"_s);
        waitFor([&] { return !session().isBusy(); });
        click(u"Pass inputs as they move"_s);
        waitFor([&] {
            const auto data = session().snapshot()->data(3, project::Direction::Input);
            return data && toHex(*data) == u"00";
        });
    }

    void chooseAndAwaitNewWindow(const QString& entry) {
        const QPointer<QWidget> old = &m_studio->window();
        command(entry);
        waitFor([&] { return old.isNull(); });
    }

    void startRecording() {
        showTab(u"Trends"_s);
        click(u"Record…"_s);
        choosePath(m_recordingPath);
        waitFor([&] { return session().isRecording(); });
    }

    /// Returns the time of a poll that began after this call, and that a recording has taken.
    qint64 awaitPoll() {
        for (int polls = 0; polls < 3; ++polls)
            waitFor([this, last = session().snapshot()] { return session().snapshot() != last; });
        const board::SnapshotPtr taken = session().snapshot();
        waitFor([&] { return session().snapshot() != taken; });
        return taken->timeMs;
    }

    QString tally() { return find<QLabel>(u"Result"_s)->text(); }

    const QString m_projectPath = m_folder.filePath(u"line.pbproj"_s);
    const QString m_recordingPath = m_folder.filePath(u"r.pbrec"_s);
};

TEST_F(KeptWork, AResultFollowsItsModuleAndIsFiledAsTheProjectIsSaved) {
    openSaved(stationThreeWith(exampleDevice(1), {2, 2}));
    pass(u"|1|Out 1|"_s);
    document().edit({}, [](project::Project& project) {
        moveModule(project.slaves[0], 0, 1);
        project.slaves[0].address = 9;
    });
    waitForText(u"Loop check"_s, u"2|Out 1|Output 0.1|passed"_s);
    EXPECT_EQ(passedOnDisk(), u"3/1/out/0.1"_s);
    save();
    EXPECT_EQ(passedOnDisk(), u"9/2/out/0.1"_s);

    document().edit({}, [](project::Project& project) { removeModule(project.slaves[0], 1); });
    EXPECT_EQ(tally(), u"0 passed, 0 failed, 8 open"_s);
    save();
    EXPECT_EQ(passedOnDisk(), QString());
    document().undoStack().undo();
    save();
    EXPECT_EQ(passedOnDisk(), u"9/2/out/0.1"_s);
}

TEST_F(KeptWork, AResultReopensUnderAnotherTag) {
    openSaved(simulator::demoProject());
    pass(u"Horn"_s);
    document().edit({}, [](project::Project& project) {
        nameChannel(project, requireChannel(project, u"3/out/Horn"_s), u"Siren"_s);
    });
    waitForText(u"Loop check"_s, u"Siren|still open"_s);
    document().undoStack().undo();
    waitForText(u"Loop check"_s, u"Horn|passed"_s);
}

TEST_F(KeptWork, ADuplicateHasNewTagNamesAndNoResults) {
    openSaved(simulator::demoProject());
    pass(u"Horn"_s);
    document().select({views::Selection::Kind::Slave, 0});
    command(u"Duplicate slave"_s);
    showTab(u"Loop check"_s);
    waitForText(u"Loop check"_s, u"Horn (2)|still open"_s);
    EXPECT_TRUE(says(contents(u"Loop check"_s), "Horn|passed"));
}

TEST_F(KeptWork, ANoteLandsOnItsRowThoughAnInputPassesAndTheTableSortsAgain) {
    watchEightInputs();
    auto* table = find<QTableView>(u"Loop check"_s);
    table->horizontalHeader()->setSortIndicator(resultColumn, Qt::AscendingOrder);
    const QModelIndex cell = rowWith(u"Loop check"_s, u"Input 0.2"_s).siblingAtColumn(noteColumn);
    table->setCurrentIndex(cell);
    QTest::keyClick(table, Qt::Key_F2);
    const QPointer<QWidget> editor = table->indexWidget(cell);
    QTest::keyClicks(editor, u"loose "_s);
    controlOwnSimulator(u"input 3 0 80"_s);
    waitForText(u"Loop check"_s, u"Input 0.7|passed"_s);
    ASSERT_EQ(rowWith(u"Loop check"_s, u"Input 0.2"_s).row(), 3);
    ASSERT_TRUE(editor);
    QTest::keyClicks(editor, u"wire"_s);
    QTest::keyClick(editor, Qt::Key_Return);
    waitForText(u"Loop check"_s, u"Input 0.2|still open|||loose wire"_s);
    EXPECT_EQ(contents(u"Loop check"_s).count(u"loose"_s), 1);
}

TEST_F(KeptWork, ASimulationDoesNotReplaceARealResult) {
    openSaved(simulator::demoProject());
    pass(u"Horn"_s);
    command(u"Simulate this project"_s);
    waitFor([&] { return session().isLive() && !session().isBusy(); });
    showTab(u"Loop check"_s);
    select(u"Loop check"_s, u"Horn"_s);
    click(u"Failed"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "real plant"));
    EXPECT_EQ(passedOnDisk(), u"3/2/out/0.1"_s);
}

TEST_F(KeptWork, ALoopCheckGoesOnThroughAChangeOfColours) {
    watchEightInputs();
    chooseAndAwaitNewWindow(u"Dark"_s);
    controlOwnSimulator(u"input 3 0 04"_s);
    showTab(u"Loop check"_s);
    waitForText(u"Loop check"_s, u"Input 0.2|passed"_s);
    EXPECT_TRUE(find<QCheckBox>(u"Pass inputs as they move"_s)->isChecked());
}

TEST_F(KeptWork, TrendsAndARecordingGoOnThroughAChangeOfLanguage) {
    const QString untagged = u"3/3/in/6"_s;
    openDemo();
    controlOwnSimulator(u"input 3 7 0100"_s);
    document().requestTrend({untagged});
    startRecording();
    const qint64 beforeMs = awaitPoll();
    chooseAndAwaitNewWindow(u"简体中文"_s);
    controlOwnSimulator(u"input 3 7 0200"_s);
    showTab(Tr::tr("Trends"));
    waitForText(Tr::tr("Channels"), u"|512"_s);
    const qint64 afterMs = awaitPoll();
    EXPECT_EQ(m_studio->workbench().trends.series().at(untagged).valueAt(beforeMs), 256);

    click(Tr::tr("Stop recording"));
    waitFor([&] { return online::Recording(m_recordingPath).endMs >= afterMs; });
    const online::Recording recording(m_recordingPath);
    const online::Series series = recording.window(recording.findTrack(untagged).value(), beforeMs, afterMs, 1000);
    EXPECT_EQ(series.valueAt(beforeMs), 256);
    EXPECT_EQ(series.valueAt(afterMs), 512);
}

TEST_F(KeptWork, TheEndOfARecordingWaitsInTheBackgroundAndCanBeSavedAsACopy) {
    openDemo();
    startRecording();
    const RecordingReader reader(m_recordingPath);
    const qint64 lastMs = awaitPoll();
    click(u"Stop recording"_s);
    awaitPoll();
    click(u"Save a copy now"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "r-complete.pbrec"));
    EXPECT_GE(online::Recording(m_folder.filePath(u"r-complete.pbrec"_s)).endMs, lastMs);
}

TEST_F(KeptWork, ResultsWaitForAnotherProgramsLock) {
    openSaved(simulator::demoProject());
    DocumentFile otherProgram(project::loopCheckKind(), project::loopCheckPath(m_projectPath));
    DocumentFile::Lock lock = otherProgram.lock();
    pass(u"Agitator"_s);
    click(u"Discard these results"_s);
    pass(u"Horn"_s);
    waitForText(u"Loop check"_s, u"Horn|passed"_s);
    m_studio->window().close();
    EXPECT_TRUE(says(answer(u"Cancel"_s), "not saved yet"));
    lock.reset();
    waitFor([&] { return document().leavingWarning.isEmpty(); });
    EXPECT_EQ(passedOnDisk(), u"3/2/out/0.1"_s);
}

TEST_F(KeptWork, TheWaitForAProjectsLockCanBeCancelled) {
    openSaved(simulator::demoProject());
    DocumentFile otherProgram(project::projectKind(), m_projectPath);
    const DocumentFile::Lock lock = otherProgram.lock();
    document().edit({}, [](project::Project& project) { project.name = u"Line 2"_s; });
    command(u"Save"_s);
    click(u"Cancel"_s);
    waitFor([&] { return document().saving.expired(); });
    EXPECT_TRUE(document().isModified());
    EXPECT_NE(project::loadProject(m_projectPath).name, u"Line 2"_s);
}

TEST_F(KeptWork, EveryTablesModelAndProxyStaySoundThroughSortingAndEdits) {
    openDemo();
    QObject testers;
    const auto sortAndEdit = [&](const QString& name) {
        auto* table = find<QTableView>(name);
        auto* proxy = qobject_cast<QAbstractProxyModel*>(table->model());
        ASSERT_NE(proxy, nullptr) << name.toStdString();
        for (QAbstractItemModel* model : {proxy->sourceModel(), table->model()})
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, &testers);
        table->horizontalHeader()->setSortIndicator(2, Qt::DescendingOrder);
        waitForText(name, u"Horn"_s);
        document().edit({}, [](project::Project& project) { removeModule(project.slaves[0], 1); });
        waitFor([&] { return !contents(name).contains(u"Horn"); });
        document().undoStack().undo();
        waitForText(name, u"Horn"_s);
    };
    showStation(u"Tank farm"_s, u"Channels"_s);
    sortAndEdit(u"Channels"_s);
    for (const QString& page : {u"Loop check"_s, u"I/O map"_s}) {
        showTab(page);
        sortAndEdit(page);
    }
}

} // namespace pb::test
