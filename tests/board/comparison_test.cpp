// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/layout_check.h"
#include "board/operations/master_state.h"
#include "board/operations/replace_device.h"
#include "board/reports/change_report.h"
#include "board/reports/channel_report.h"
#include "board/reports/explanation.h"
#include "board/reports/history_report.h"
#include "board/reports/station_findings.h"
#include "project/channels.h"
#include "project/edits.h"
#include "tests/support/checks.h"

namespace pb::test {

/// The demo plant, running.
class RunningDemo : public testing::Test {
protected:
    RunningDemo() { m_rig.commission(); }

    void edit(const std::function<void(project::Project&)>& change) {
        project::Project project = m_rig.configuration->project;
        change(project);
        m_rig.configuration = board::configure(project, m_rig.configuration->profile);
    }

    board::SnapshotPtr poll() {
        return m_rig.await([](const board::Snapshot&) { return true; });
    }

    TestTime m_time;
    Rig m_rig{m_time};
};

TEST_F(RunningDemo, AnAddedModuleIsTheHeadlineAndTheOtherStationsStayLive) {
    m_rig.control(u"input 6 0 A55A"_s);
    edit([](project::Project& project) { insertModule(project.slaves[0], 4, 3); });
    const board::SnapshotPtr snapshot = m_rig.await([](const board::Snapshot& now) {
        const auto inputs = now.data(6, project::Direction::Input);
        return inputs && toHex(*inputs) == u"A55A";
    });
    EXPECT_TRUE(says(snapshot->mismatch.at(0), "\"4 AI\" is added in slot 5"));
    EXPECT_FALSE(snapshot->mismatch.join(u' ').contains(u"Ttr"));
    EXPECT_FALSE(snapshot->data(3, project::Direction::Input));
    EXPECT_EQ(snapshot->comparison->differingStations(), std::vector{3});
    EXPECT_EQ(changeTable(*snapshot->comparison).rows.at(0).cells,
              (QStringList{u"3 Tank farm I/O"_s, u"Slot 5 added: 4 AI"_s, u"Later inputs move"_s}));
    EXPECT_TRUE(says(consequenceText(*snapshot->comparison), "Ttr"));
    // Speed, Pressure, Temperature, Valve 1 open and Position lie behind the new module.
    EXPECT_EQ(movedTagTable(*snapshot->comparison).rows.size(), 5);
    EXPECT_TRUE(refuses([&] { requireLayout(m_rig.board, *snapshot, *m_rig.configuration); }, "slot 5"));
}

TEST_F(RunningDemo, ANameIsNoDifferenceToTheBoard) {
    const board::ConfigurationPtr before = m_rig.configuration;
    edit([](project::Project& project) {
        project.slaves[0].name = u"Other"_s;
        project.slaves[0].slots[0].signals.clear();
        project.slaves[1].watchdogMs = 200;
    });
    EXPECT_EQ(compare(before, m_rig.configuration)->differingStations(), std::vector{4});
}

TEST_F(RunningDemo, AChannelFaultNamesItsTagInFindingEventAndValue) {
    m_rig.control(u"fault 3 3 1 6"_s);
    const board::SnapshotPtr snapshot =
        m_rig.await([](const board::Snapshot& now) { return !now.faultsOf(3).empty(); });
    ASSERT_EQ(snapshot->faultsOf(3).size(), 1);
    ASSERT_EQ(snapshot->events.size(), 1);
    EXPECT_EQ(snapshot->events[0].text, u"Wire break: Tank temperature (slot 3, channel 1)"_s);
    const auto reading = [&](const QString& key) {
        return liveReading(*snapshot, requireChannel(m_rig.configuration->project, key));
    };
    EXPECT_EQ(reading(u"3/in/Tank temperature"_s).remark, u"Wire break"_s);
    EXPECT_EQ(reading(u"3/in/Tank level"_s).remark, QString());
    EXPECT_EQ(slotTable(*snapshot, 3).rows.at(2).tone, Tone::Bad);
}

TEST_F(RunningDemo, AFaultIsNotTiedToATagOfModulesThatTheBoardDoesNotRun) {
    edit([](project::Project& project) { insertModule(project.slaves[0], 0, 0); });
    m_rig.control(u"fault 3 3 1 6"_s);
    const board::SnapshotPtr snapshot =
        m_rig.await([](const board::Snapshot& now) { return !now.faultsOf(3).empty(); });
    EXPECT_EQ(snapshot->faultsOf(3)[0].finding.sentence(), u"Slot 3 (4 AI), input channel 1: Wire break"_s);
    EXPECT_EQ(snapshot->faultsOf(3)[0].position, -1);
}

TEST_F(RunningDemo, ANormalStartIsInformationOnly) {
    std::vector<board::Event> events;
    download(m_rig.board, *m_rig.configuration);
    m_rig.await([&](const board::Snapshot& now) {
        append(events, now.events);
        return allRunning(now);
    });
    EXPECT_EQ(std::ranges::count(events, true, &board::Event::isFault), 0);
    EXPECT_TRUE(says(events.back().text, "5 slaves are in data exchange"));
}

TEST_F(RunningDemo, AConfirmationHoldsUntilTheNextRestart) {
    m_rig.cyclePower();
    EXPECT_TRUE(showsUnverifiedValues(*m_rig.await(allRunning)));
    confirmLayout(m_rig.board, *m_rig.configuration);
    const board::SnapshotPtr confirmed = m_rig.await([](const board::Snapshot& now) { return now.layoutConfirmed; });
    EXPECT_FALSE(showsUnverifiedValues(*confirmed));
    EXPECT_FALSE(confirmed->layoutVerified) << "only a download verifies";

    m_rig.cyclePower();
    EXPECT_FALSE(m_rig.await(allRunning)->layoutConfirmed);
    edit([](project::Project& project) { insertModule(project.slaves[0], 4, 3); });
    EXPECT_TRUE(refuses([&] { confirmLayout(m_rig.board, *m_rig.configuration); }, "does not run this project"));
}

TEST_F(RunningDemo, ReplacingADeviceStopsThePlantOnlyWhereTheProfileIsUnverified) {
    edit([](project::Project& project) { addSlave(project, project::makeSlave(exampleDevice(6), 9)); });
    download(m_rig.board, *m_rig.configuration);
    const board::SnapshotPtr down =
        m_rig.await([](const board::Snapshot& now) { return now.stations[126].online && now.stations[3].isRunning(); });
    board::Profile verified = m_rig.board.profile();
    verified.confirmed[board::element::setAddress.toString()] = true;
    EXPECT_FALSE(planReplacement(*down, *m_rig.configuration, verified, 9).change.stopFirst);
    EXPECT_TRUE(refuses([&] { planReplacement(*down, *m_rig.configuration, verified, 3); }, "still answers"));

    const board::Replacement replacement = planReplacement(*down, *m_rig.configuration, m_rig.board.profile(), 9);
    EXPECT_TRUE(says(replacementHeadline(replacement), "The plant stops"));
    replaceDevice(m_rig.board, replacement);
    EXPECT_TRUE(poll()->stations[9].isRunning());
    EXPECT_EQ(poll()->master.mode, board::Mode::Operate);
}

TEST_F(RunningDemo, ANewAddressNamesEveryStationThatMoves) {
    edit([](project::Project& project) { project.slaves[0].address = 40; });
    EXPECT_TRUE(
        says(changeTable(*poll()->comparison).rows.at(0).cells.at(2), "The registers of these stations move: 3"));
}

TEST_F(RunningDemo, AStopDoesNotLogAFaultAsRepaired) {
    m_rig.control(u"fault 3 3 0 6"_s);
    std::vector<board::Event> events;
    const auto collectUntil = [&](bool hasFault) {
        m_rig.await([&](const board::Snapshot& now) {
            append(events, now.events);
            return now.faultsOf(3).empty() != hasFault;
        });
    };
    collectUntil(true);
    ASSERT_EQ(pendingFaults(events).size(), 1);
    setMode(m_rig.board, board::Mode::Stop);
    collectUntil(false);
    EXPECT_TRUE(pendingFaults(events).empty());
    const QString shown = toPlainText(foldedEventTable(events));
    EXPECT_TRUE(says(shown, "No longer known: Wire break"));
    EXPECT_FALSE(shown.contains(u"Outgoing"));
}

} // namespace pb::test
