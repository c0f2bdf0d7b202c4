// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/loop_check_file.h"
#include "tests/support/checks.h"

namespace pb::test {

using project::CheckResult;

/// Two equal output modules, with "Horn" passed on the first and "Lamp" at the same bit of the second.
class LoopResults : public testing::Test {
protected:
    LoopResults() {
        nameChannel(m_project, requireChannel(m_project, u"3/1/out/0.1"_s), u"Horn"_s);
        nameChannel(m_project, requireChannel(m_project, u"3/2/out/0.1"_s), u"Lamp"_s);
        for (const QString& key : {u"3/out/Horn"_s, u"3/1/out/0.7"_s})
            m_check.set(m_project, requireChannel(m_project, key), {CheckResult::Passed});
    }

    /// As the file gives them back.
    QStringList passed() const {
        const auto check = project::LoopCheck::parse(m_check.toXml(m_project, m_project), {}, m_project);
        QStringList keys;
        for (const project::Channel& channel : channelsToCheck(m_project))
            if (check.entryOf(m_project, channel).result == CheckResult::Passed)
                keys << channel.key();
        return keys;
    }

    project::Project m_project = stationThreeWith(exampleDevice(1), {2, 2});
    project::LoopCheck m_check;
};

TEST_F(LoopResults, FollowAMovedModule) {
    moveModule(m_project.slaves[0], 0, 1);
    EXPECT_EQ(passed().join(u' '), u"3/2/out/0.1 3/2/out/0.7"_s);
}

TEST_F(LoopResults, FollowAStationToItsNewAddress) {
    m_project.slaves[0].address = 9;
    EXPECT_EQ(passed().join(u' '), u"9/1/out/0.1 9/1/out/0.7"_s);
}

TEST_F(LoopResults, GoWithARemovedModule) {
    removeModule(m_project.slaves[0], 0);
    EXPECT_EQ(passed().join(u' '), QString());
}

TEST_F(LoopResults, ReopenUnderAnotherTag) {
    nameChannel(m_project, requireChannel(m_project, u"3/out/Horn"_s), u"Siren"_s);
    EXPECT_EQ(passed().join(u' '), u"3/1/out/0.7"_s);
}

TEST_F(LoopResults, AreNotCopiedWithASlave) {
    pasteSlave(m_project, m_project.slaves[0]);
    EXPECT_EQ(passed().join(u' '), u"3/1/out/0.1 3/1/out/0.7"_s);
}

TEST(LoopCheckEntry, ASimulationNeverReplacesARealResult) {
    project::CheckEntry entry;
    entry.decide(CheckResult::Passed, true, {});
    entry.decide(CheckResult::Failed, false, {});
    for (const CheckResult result : {CheckResult::Passed, CheckResult::Open})
        EXPECT_TRUE(refuses([&] { entry.decide(result, true, {}); }, "real plant"));
    EXPECT_TRUE(entry.result == CheckResult::Failed && !entry.isSimulated);
}

TEST(LoopCheckFile, TheFrozenSamplesOpenAndCountOnlyForTheSameModule) {
    for (const char* name : {"tests/samples/loop-check-v1.pbloop", "tests/samples/loop-check-v2.pbloop"}) {
        project::Project project = simulator::demoProject();
        const project::LoopCheck check = project::loadLoopCheck(sourcePath(name), project);
        const auto entry = [&](const QString& key) { return check.entryOf(project, requireChannel(project, key)); };
        EXPECT_EQ(entry(u"3/out/Horn"_s).note, u"Kabel vertauscht, 接线错误"_s);
        EXPECT_EQ(entry(u"3/out/Horn"_s).time, QDateTime::fromString(u"2026-03-01T12:04:00Z"_s, Qt::ISODate));
        EXPECT_EQ(entry(u"3/1/in/0.0"_s).result, CheckResult::Passed);
        EXPECT_EQ(entry(u"3/1/in/0.1"_s).result, CheckResult::Open);
        replaceModule(project.slaves[0], 0, 1);
        EXPECT_EQ(entry(u"3/1/in/0.0"_s).result, CheckResult::Open);
    }
}

TEST(LoopCheckFile, IsWrittenAsItsFrozenSampleAndANewerOneIsRefused) {
    const project::Project project = simulator::demoProject();
    const QByteArray sample = readFile(sourcePath("tests/samples/loop-check-v2.pbloop"), mebibyte);
    EXPECT_EQ(project::LoopCheck::parse(sample, {}, project).toXml(project, project).toStdString(),
              sample.toStdString());
    EXPECT_TRUE(refuses([&] { project::LoopCheck::parse("<pbstudio-loop-check version=\"3\"/>", {}, project); },
                        "format version 3"));
}

} // namespace pb::test
