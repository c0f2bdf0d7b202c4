// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/support/plant_walk.h"

namespace pb::test {

class RandomDay : public testing::TestWithParam<std::tuple<bool, unsigned>> {};

TEST_P(RandomDay, KeepsThePromisesAsTheSlavesSeeIt) {
    const auto& [unkind, seed] = GetParam();
    Rig rig(unkind ? simulator::Mood::unkind() : simulator::Mood());
    rig.commission();
    PlantWalk walk(rig, seed);
    for (int step = 0; step < 200; ++step) {
        walk.step(rig.board);
        ASSERT_EQ(walk.violations().join(u'\n'), QString()) << "in step " << step;
    }
    const PlantWalk::Tally& tally = walk.tally();
    for (const int count :
         {tally.writesLanded, tally.writesUnverified, tally.writesRefused, tally.stopsHeld, tally.faultsShown})
        EXPECT_GT(count, 0) << "a promise was never put to the test";
}

INSTANTIATE_TEST_SUITE_P(BothMoods, RandomDay, testing::Combine(testing::Bool(), testing::Values(1U, 2U)));

} // namespace pb::test
