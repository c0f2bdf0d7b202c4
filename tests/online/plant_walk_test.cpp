// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/support/plant_walk.h"

namespace pb::test {

class RandomDay : public testing::TestWithParam<std::tuple<bool, unsigned>> {};

TEST_P(RandomDay, KeepsThePromisesAsTheSlavesSeeIt) {
    const auto& [unkind, seed] = GetParam();
    TestTime time;
    Rig rig(time, unkind ? simulator::Mood::unkind() : simulator::Mood(), quickProfile());
    rig.control(u"mood connections 0"_s); // The other PC needs one too.
    rig.commission();
    Client client(rig);
    client.serve(100ms);
    PlantWalk walk(rig, client, seed);
    for (int step = 0; step < 300; ++step) {
        walk.step();
        ASSERT_EQ(walk.violations().join(u'\n'), QString()) << "in step " << step;
    }
    const PlantWalk::Tally& tally = walk.tally();
    const std::map<std::string, int> counts{{"writes that landed", tally.writesLanded},
                                            {"unverified writes", tally.writesUnverified},
                                            {"refused writes", tally.writesRefused},
                                            {"stops", tally.stopsHeld},
                                            {"faults", tally.faultsShown},
                                            {"other boards", tally.otherBoardsMet},
                                            {"downloads", tally.downloadsDelivered},
                                            {"restores in another run", tally.restoresInAnotherRun},
                                            {"pulses", tally.pulsesEnded}};
    for (const auto& [name, count] : counts)
        EXPECT_GT(count, 0) << "there were no " << name;
}

INSTANTIATE_TEST_SUITE_P(BothMoods, RandomDay, testing::Combine(testing::Bool(), testing::Values(1U, 2U)));

} // namespace pb::test
