// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/loop_check/input_watcher.h"
#include "online/loop_check/loop_report.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(LoopCheck, PassesWhatMovesAloneAndNotWhatComesBackWithItsStation) {
    Rig rig(stationThreeWith(exampleDevice(1), {0, 3}));
    const project::Project& project = rig.configuration->project;
    rig.control(u"input 3 0 00 0000 0000 0000 0000"_s);
    rig.commission();
    const project::Channels channels = channelsToCheck(project);
    online::InputWatcher watcher;
    watcher.watch(channels);
    project::LoopCheck check;
    const auto after = [&](const QString& inputs) {
        rig.control(u"input 3 0 "_s + inputs);
        const auto snapshot = rig.await([&](const board::Snapshot& s) {
            const auto data = s.data(3, project::Direction::Input);
            return data && toHex(*data).startsWith(inputs);
        });
        judgeMovements(check, project, watcher.look(*snapshot, project, check, false));
        return online::loopCheckTally(project, channels, check);
    };
    after(u"00"_s);
    EXPECT_EQ(after(u"010100"_s), u"1 passed, 0 failed, 11 open"_s);
    EXPECT_EQ(after(u"070800"_s), u"2 passed, 0 failed, 10 open"_s);
    EXPECT_EQ(check.entryOf(project, channels[1]).note, u"Moved together with Input 0.2"_s);
    rig.control(u"unplug 3"_s);
    watcher.look(*rig.await([](const board::Snapshot& s) { return !s.stations[3].isRunning(); }), project, check,
                 false);
    rig.control(u"plug 3"_s);
    EXPECT_EQ(after(u"87"_s), u"2 passed, 0 failed, 10 open"_s);
}

TEST(LoopCheck, NeitherARehearsalNorABrokenWireNorDriftPassesTheWiring) {
    Rig rig(stationThreeWith(exampleDevice(1), {3}));
    const project::Project& project = rig.configuration->project;
    rig.commission();
    const project::Channels channels = channelsToCheck(project);
    online::InputWatcher watcher;
    watcher.watch(channels);
    project::LoopCheck check;
    const auto after = [&](int seconds, const QString& words, bool isSimulated) {
        rig.control(u"input 3 0 "_s + words);
        board::Snapshot snapshot = *rig.await([&](const board::Snapshot& s) {
            const auto data = s.data(3, project::Direction::Input);
            return data && toHex(*data) == words;
        });
        snapshot.timeMs = 1000LL * seconds;
        judgeMovements(check, project, watcher.look(snapshot, project, check, isSimulated));
        check = project::LoopCheck::parse(check.toXml(project, project), {}, project);
        return online::loopCheckTally(project, channels, check);
    };
    after(0, u"0000000000000000"_s, true);
    EXPECT_EQ(after(1, u"2000000000000000"_s, true), u"1 passed, 0 failed, 3 open (1 in simulation)"_s);
    EXPECT_EQ(after(2, u"0000000000000000"_s, false), u"1 passed, 0 failed, 3 open"_s);
    EXPECT_EQ(after(3, u"00007FFF00000000"_s, false), u"1 passed, 0 failed, 3 open"_s);
    EXPECT_TRUE(says(check.entryOf(project, channels[1]).note, "can mean a fault"));
    after(60, u"00007FFF04000000"_s, false);
    EXPECT_EQ(after(120, u"00007FFF08000000"_s, false), u"1 passed, 0 failed, 3 open"_s);
}

} // namespace pb::test
