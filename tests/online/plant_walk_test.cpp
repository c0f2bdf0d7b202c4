// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/support/plant_walk.h"

namespace pb::test {

class RandomDay : public testing::TestWithParam<size_t> {};

TEST_P(RandomDay, KeepsThePromisesAsTheSlavesSeeIt) {
    const WalkedGateway gateway = walkedGateways().at(GetParam());
    const PrivateHome home;
    TestTime time;
    Rig rig(time, gateway.mood, gateway.profile);
    rig.commission();
    Client client(rig);
    client.serve(100ms);
    PlantWalk walk(rig, client, unsigned(GetParam()) + 1);
    for (int step = 0; step < 300; ++step) {
        walk.step();
        ASSERT_EQ(walk.violations().join(u'\n'), QString()) << "in step " << step;
    }
    const PlantWalk::Tally& tally = walk.tally();
    std::map<std::string, int> counts{{"writes that landed", tally.writesLanded},
                                      {"unverified writes", tally.writesUnverified},
                                      {"refused writes", tally.writesRefused},
                                      {"stops", tally.stopsHeld},
                                      {"faults", tally.faultsShown},
                                      {"other boards", tally.otherBoardsMet},
                                      {"downloads", tally.downloadsDelivered}};
    if (gateway.profile.outputsReadable)
        counts.insert({{"restores in another run", tally.restoresInAnotherRun}, {"pulses", tally.pulsesEnded}});
    for (const auto& [name, count] : counts)
        EXPECT_GT(count, 0) << "there were no " << name;
}

INSTANTIATE_TEST_SUITE_P(EachGateway, RandomDay, testing::Range<size_t>(0, walkedGateways().size()),
                         [](const auto& test) { return walkedGateways()[test.param].name; });

} // namespace pb::test
