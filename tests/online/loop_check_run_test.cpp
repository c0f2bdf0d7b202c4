// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/loop_check_run.h"
#include "tests/support/checks.h"

namespace pb::test {

class LoopRun : public testing::Test {
protected:
    LoopRun() {
        m_rig.commission();
        m_run.results().open(m_path, m_rig.configuration);
        m_run.setWatching(true);
        m_run.takePoll(pollWith(u"00"_s), false);
    }

    board::Snapshot pollWith(const QString& inputs) {
        m_rig.control(u"input 3 0 "_s + inputs);
        return *m_rig.await([&](const board::Snapshot& s) {
            const auto data = s.data(3, project::Direction::Input);
            return data && toHex(*data) == inputs;
        });
    }

    project::CheckResult savedResultOf(const QString& key) const {
        const project::Project& project = m_run.project();
        return loadLoopCheck(m_path, project).entryOf(project, requireChannel(project, key)).result;
    }

    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath(u"line.pbloop"_s);
    Rig m_rig{stationThreeWith(exampleDevice(1), {0})};
    online::LoopCheckRun m_run{m_rig.configuration};
};

TEST_F(LoopRun, NoEdgeCountsAcrossAnOutage) {
    m_run.noteGap();
    EXPECT_TRUE(m_run.takePoll(pollWith(u"01"_s), false).movements.empty());
    EXPECT_EQ(m_run.takePoll(pollWith(u"03"_s), false).movements.size(), 1U);
    EXPECT_EQ(savedResultOf(u"3/1/in/0.0"_s), project::CheckResult::Open);
    EXPECT_EQ(savedResultOf(u"3/1/in/0.1"_s), project::CheckResult::Passed);
}

TEST_F(LoopRun, NoEdgeCountsAcrossTwoRunsOfTheBoard) {
    const auto afterRestart = [&](const QString& inputs) {
        board::Snapshot snapshot = pollWith(inputs);
        ++snapshot.run.restarts;
        return m_run.takePoll(snapshot, false).movements.size();
    };
    EXPECT_EQ(afterRestart(u"01"_s), 0U);
    EXPECT_EQ(afterRestart(u"03"_s), 1U);
}

TEST_F(LoopRun, AResultWaitsInMemoryForALockAndTheWaitCanBeCancelled) {
    DocumentFile otherProgram(project::loopCheckKind(), m_path);
    DocumentFile::Lock lock = otherProgram.lock();
    EXPECT_TRUE(m_run.takePoll(pollWith(u"01"_s), false).changedResults);
    EXPECT_TRUE(m_run.results().isWaiting());

    TestTime time;
    std::stop_source stop;
    const Job cancelledOnceItWaits{stop.get_token(), [&](const Progress&) { stop.request_stop(); }, &time};
    EXPECT_TRUE(refuses([&] { m_run.results().save(cancelledOnceItWaits); }, "Cancelled"));
    EXPECT_TRUE(refuses([&] { m_run.results().save({.timebase = &time}); }, "locked"));

    lock.reset();
    m_run.takePoll(pollWith(u"01"_s), false);
    EXPECT_EQ(savedResultOf(u"3/1/in/0.0"_s), project::CheckResult::Passed);
}

} // namespace pb::test
