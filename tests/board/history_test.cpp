// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/counters.h"
#include "board/operations/master_control.h"
#include "board/operations/process_image.h"
#include "board/reports/bus_report.h"
#include "board/reports/configuration_report.h"
#include "board/reports/download_report.h"
#include "board/reports/explanation.h"
#include "board/reports/history_report.h"
#include "board/reports/station_findings.h"
#include "online/history/trend_sources.h"
#include "tests/support/checks.h"

#include <cmath>

namespace pb::test {

TEST(History, AFlappingStationIsOneRowAndALastingFinding) {
    Rig rig;
    rig.commission();
    std::vector<board::Event> events;
    board::SnapshotPtr snapshot;
    for (const bool plugged : {false, true, false, true, false, true}) {
        rig.control(plugged ? u"plug 6"_s : u"unplug 6"_s);
        snapshot = rig.await([&](const board::Snapshot& s) {
            append(events, s.events);
            return s.stations[6].isRunning() == plugged;
        });
        EXPECT_EQ(countRunning(*snapshot).text(),
                  plugged ? u"5 of 5 in data exchange"_s : u"4 of 5 in data exchange"_s);
    }
    std::erase_if(events, [](const board::Event& event) { return event.kind == board::Event::Kind::Other; });
    const Table folded = foldedEventTable(events);
    ASSERT_EQ(folded.rows.size(), 1U);
    EXPECT_EQ(folded.rows[0].cells.mid(1).join(u'|'), u"6|Filling valves|Outgoing|3|Not in data exchange"_s);

    const auto catalog = std::make_shared<gsd::Catalog>();
    EXPECT_EQ(explainStation(*snapshot, 6, *catalog).key, u"running"_s);
    EXPECT_TRUE(says(gatherReport(rig.board, snapshot, catalog, false).html(), "Drop-outs: 3, the last at 20"));
    EXPECT_TRUE(says(dropoutFinding(*board::Monitor().poll(rig.board, {}), 6), "the last before"));
    clearSlaveCounters(rig.board);
    EXPECT_EQ(
        explainStation(*rig.await([](const auto& s) { return s.stations[6].dropouts.value == 0; }), 6, *catalog).tone,
        Tone::Good);
}

TEST(History, WhatIsCommandedFromHereIsMarkedAndLogged) {
    Rig rig;
    rig.commission();
    controlGroup(rig.board, 2, board::GroupCommand::Freeze);
    controlGroup(rig.board, 1, board::GroupCommand::Sync);
    setSlaveOutputs(rig.board, 4, false);
    writeOutputs(rig.board, *rig.configuration, 6, {{1, 0x5A}});
    board::SnapshotPtr snapshot = rig.monitor.poll(rig.board, {rig.configuration});
    const QString log = toPlainText(eventTable(snapshot->events));
    for (const char* text :
         {"from here: Freeze for group 2", "Sync for group 1", "Feed pump", "Outputs off", "byte 1 = 0x5A"})
        EXPECT_TRUE(says(log, text));
    EXPECT_EQ(explainStation(*snapshot, 7, {}).word, u"Inputs frozen from here"_s);
    EXPECT_EQ(holdNotice(*snapshot, 6, project::Direction::Output), u"Outputs held by Sync from here"_s);
    EXPECT_EQ(explainStation(*snapshot, 5, {}).tone, Tone::Good);
    const auto position = online::trendSourceOf(rig.configuration->project,
                                                requireChannel(rig.configuration->project, u"7/in/Position"_s))
                              .value;
    EXPECT_TRUE(std::isnan(position(*snapshot)));
    controlGroup(rig.board, 2, board::GroupCommand::Unfreeze);
    snapshot = rig.monitor.poll(rig.board, {rig.configuration});
    EXPECT_FALSE(std::isnan(position(*snapshot)));
    EXPECT_EQ(caveatsOf(*snapshot).size(), 2);
    rig.commission();
    EXPECT_EQ(caveatsOf(*rig.await(allRunning)), QStringList());
}

TEST(Mismatch, NamesTheStationAndTheRedundancyMode) {
    Rig rig;
    rig.commission();
    const auto mismatchWith = [&](const project::Project& project) {
        return rig.monitor.poll(rig.board, {board::configure(project)})->mismatch;
    };
    project::Project changed = simulator::demoProject();
    addSlave(changed, project::makeSlave(exampleDevice(4), 8));
    EXPECT_EQ(mismatchWith(changed).value(0), u"Station 8 (VB-16 valve block) is added."_s);
    changed = simulator::demoProject();
    changed.master.redundancy = project::Redundancy::DualLine;
    EXPECT_TRUE(says(mismatchWith(changed).join(u' '), "Redundancy is None on the board and dual line"));
    rig.cyclePower();
    rig.await(allRunning);
    EXPECT_TRUE(says(mismatchWith(changed).join(u' '), "Redundancy is None on the board and dual line"));

    const board::ConfigurationPtr empty = board::configure({});
    EXPECT_EQ(describeChanges(previewDownload(rig.board, readStatus(rig.board), *empty), *empty).value(0),
              u"5 stations are REMOVED from the board: 3-7."_s);
    EXPECT_TRUE(says(toPlainText(frameTable(*rig.configuration)), "Master address: 1; HSA: 126"));
}

} // namespace pb::test
