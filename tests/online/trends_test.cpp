// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/history/trends.h"
#include "project/channels.h"
#include "tests/support/checks.h"

namespace pb::test {

TEST(Trends, ASeriesStaysWithItsChannelThroughEveryEdit) {
    Rig rig(stationThreeWith(exampleDevice(1), {0, 0}));
    rig.control(u"input 3 0 0100"_s);
    rig.commission();
    online::Trends trends;
    trends.setConfiguration(rig.configuration);
    trends.setTicked({u"3/1/in/0.0"_s, u"3/2/in/0.0"_s});
    trends.takePoll(
        rig.await([](const board::Snapshot& s) { return s.data(3, project::Direction::Input).has_value(); }));
    project::Project project = rig.configuration->project;
    const auto valuesAfterEdit = [&] {
        trends.setConfiguration(board::configure(project));
        QStringList values;
        for (const auto& [key, series] : trends.series())
            values << u"%1=%2"_s.arg(key).arg(series.valueAt(series.endMs));
        return values.join(u' ');
    };

    moveModule(project.slaves[0], 0, 1);
    EXPECT_EQ(valuesAfterEdit(), u"3/1/in/0.0=0 3/2/in/0.0=1"_s);
    nameChannel(project, requireChannel(project, u"3/2/in/0.0"_s), u"Valve"_s);
    EXPECT_EQ(valuesAfterEdit(), u"3/1/in/0.0=0 3/in/Valve=1"_s);
    nameChannel(project, requireChannel(project, u"3/1/in/0.0"_s), u"Valve"_s);
    EXPECT_EQ(valuesAfterEdit(), u"3/1/in/0.0=0 3/2/in/0.0=1"_s);
    project.slaves[0].address = 9;
    removeModule(project.slaves[0], 0);
    EXPECT_EQ(valuesAfterEdit(), u"9/in/Valve=1"_s);
}

} // namespace pb::test
