// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/settings.h"
#include "tests/support/checks.h"

#include <random>

namespace pb::test {
namespace {

Bytes setPrmOf(const project::Project& project) {
    return board::configure(project)->slaves.at(0).setPrm;
}

gsd::DeviceFilePtr compactWith(const QByteArray& keywords) {
    return deviceWith(keywords + "\nModule=\"M\" 0x17,0x27\nEndModule");
}

} // namespace

TEST(Compile, ACompactStationNeedsNoAction) {
    const auto configuration = board::configure(projectWith(compactWith("Modular_Station=0")));
    EXPECT_TRUE(configuration->problems.empty());
    EXPECT_EQ(configuration->slaves[0].chkCfg, hex("1727"));
}

TEST(Compile, StatusBytesAreOverlaidOnDpv1DevicesOnly) {
    EXPECT_EQ(toHex(setPrmOf(projectWith(compactWith("Fail_Safe=1\nUser_Prm_Data=0,0,0x11")))).mid(14), u"000011"_s);
    project::Project project =
        projectWith(compactWith("DPV1_Slave=1\nFail_Safe=1\nUser_Prm_Data=0x80,0,0\nProcess_Alarm_supp=1\nDiagnostic_"
                                "Alarm_supp=1\nDiagnostic_Alarm_required=1\nAlarm_Sequence_Mode_Count=32"));
    setField(checkedFields(project, 0), u"alarms"_s, u"process"_s);
    EXPECT_EQ(toHex(setPrmOf(project)).mid(14), u"C06007"_s);
    EXPECT_TRUE(refuses([&] { setField(checkedFields(project, 0), u"alarms"_s, u"update"_s); }, "does not support"));
    project.slaves[0].dpv1 = false;
    EXPECT_EQ(toHex(setPrmOf(project)).mid(14), u"400000"_s);
}

TEST(Timing, FollowsThePublishedTable) {
    using enum gsd::Rate;
    for (const auto& [rate, expected] : {std::pair{K9_6, std::array{100, 60, 1, 0, 1, 37, 60, 1200}},
                                         {K45_45, {640, 400, 95, 0, 1, 225, 400, 1200}},
                                         {K187_5, {100, 60, 1, 0, 1, 37, 60, 1000}},
                                         {K500, {200, 100, 1, 0, 1, 37, 100, 400}},
                                         {M1_5, {300, 150, 1, 0, 1, 37, 150, 200}},
                                         {M3, {400, 250, 4, 3, 2, 46, 250, 100}},
                                         {M6, {600, 450, 8, 6, 3, 57, 450, 100}},
                                         {M12, {1000, 800, 16, 9, 4, 76, 800, 100}}}) {
        Problems problems;
        const project::BusTiming t = computeTiming(project::Project{.master = {.rate = rate}}, problems);
        EXPECT_EQ((std::array{t.tslot, t.maxTsdr, t.tset, t.tqui, t.retries, t.tid1, t.tid2, t.longestCableM}),
                  expected);
        EXPECT_TRUE(problems.empty());
    }
}

TEST(Timing, StaysNearSiemensResults) {
    for (const auto& [cfg, count, siemensTtr] : {std::tuple{"0xE1,0xD5", 1, 24227},
                                                 {"0x14,0x20", 1, 24313},
                                                 {"0x5F,0x5B,0x6F", 1, 25145},
                                                 {"0x11,0x23", 2, 26425},
                                                 {"0x37", 2, 24957}}) {
        project::Project project = projectWith(deviceWith(QByteArray("Module=\"M\" ") + cfg + "\nEndModule"));
        if (count == 2)
            pasteSlave(project, project.slaves[0]);
        EXPECT_NEAR(board::configure(project)->bus.ttr, siemensTtr, siemensTtr / 20.0);
    }
    project::Project twenty = projectWith(deviceWith("Module=\"M\" 0x31\nEndModule"));
    while (twenty.slaves.size() < 20)
        pasteSlave(twenty, twenty.slaves[0]);
    EXPECT_NEAR(board::configure(twenty)->bus.cycleMs, 4.9, 0.05);
}

TEST(Timing, TtrAndWatchdogFollowStep7OnSeveralBuses) {
    struct Bus {
        gsd::Rate rate;
        int slaves, ttr, watchdogBits;
    };

    const auto timingOf = [](gsd::Rate rate, int slaves, std::optional<int> ttr) {
        project::Project project{.master = {.rate = rate}, .bus = {.ttr = ttr}};
        for (int i = 0; i < slaves; ++i)
            addSlave(project, project::makeSlave(deviceWith("Module=\"M\" 0x5F,0x6F\nEndModule"), 3 + i));
        Problems problems;
        return computeTiming(project, problems);
    };
    using enum gsd::Rate;
    for (const Bus& bus : {Bus{M1_5, 0, 22405, 44517},
                           {M1_5, 2, 30149, 65133},
                           {M1_5, 4, 32861, 78201},
                           {M1_5, 10, 47367, 126960},
                           {K500, 0, 55875, 94242},
                           {K187_5, 0, 201089, 311583}}) {
        const double step7Ms = 1000.0 * bus.watchdogBits / gsd::bitsPerSecond(bus.rate);
        EXPECT_EQ(timingOf(bus.rate, bus.slaves, bus.ttr).watchdogMs, int(std::ceil(step7Ms)));
        if (bus.rate == M1_5) {
            EXPECT_NEAR(timingOf(bus.rate, bus.slaves, {}).ttr, bus.ttr, 0.15 * bus.ttr);
        }
    }
    // Each slave adds 3 ms at any rate.
    EXPECT_EQ(timingOf(K500, 20, 55875).watchdogMs, timingOf(K500, 0, 55875).watchdogMs + 60);
}

TEST(Timing, WatchdogFactorsAreStep7s) {
    for (const auto& [bits, bitsPerMs, base, first, second] : {std::tuple{51750, 1500.0, 1, 5, 7},
                                                               {51879, 1500.0, 10, 2, 2},
                                                               {59547, 1500.0, 1, 6, 7},
                                                               {86017, 1500.0, 10, 2, 3},
                                                               {296343, 500.0, 10, 7, 9},
                                                               {311583, 187.5, 10, 12, 14}}) {
        const auto factors =
            project::watchdogFactors(int(std::ceil(bits / bitsPerMs)), base).value_or(project::WatchdogFactors());
        EXPECT_EQ(std::pair(factors.first, factors.second), std::pair(first, second));
    }
    for (int ms = 1; ms <= 650250; ms += 97) {
        const auto factors = project::watchdogFactors(ms, 10).value_or(project::WatchdogFactors());
        ASSERT_TRUE(factors.first <= 255 && factors.second <= 255 && factors.first * factors.second * 10 >= ms) << ms;
    }
}

TEST(Timing, TheWatchdogIsRoundedUpKeepsItsTimeAndOutlastsTheCycle) {
    project::Project project = projectWith(exampleDevice(1), {0});
    project::Slave& slave = project.slaves[0];
    slave.watchdogMs = 2570;
    EXPECT_TRUE(says(problemsOf(project), "rounded up to 2720 ms"));
    findParameter(slave.device(), slave.device().prm, u"Watchdog time base"_s).set(slave.parameters, 1);
    const Bytes prm = setPrmOf(project);
    EXPECT_GE(prm[1] * prm[2], 2570);
    slave.watchdogMs = 10;
    project.master.rate = gsd::Rate::K9_6;
    EXPECT_TRUE(says(problemsOf(project), "shorter than the bus cycle"));
}

TEST(Timing, ASlowSlaveGrowsAutomaticTimingAndBreaksManualTiming) {
    project::Project project = projectWith(compactWith("MaxTsdr_1.5M=300\n3M_supp=0"));
    EXPECT_EQ(board::configure(project)->bus.tslot, 315);
    project.bus.tslot = 300;
    EXPECT_TRUE(says(problemsOf(project), "Station 5 (Probe) may take 300 bit times"));
    project.bus = {};
    project.master.rate = gsd::Rate::M3;
    EXPECT_TRUE(says(problemsOf(project), "Station 5 (Probe): The device does not support 3 Mbit/s"));
}

TEST(Checks, NameEachLimit) {
    const auto limited = [](const char* limit) {
        return problemsOf(projectWith(deviceWith(QByteArray("Modular_Station=1\n") + limit +
                                                 "\nModule=\"M\" 0x31\nExt_Module_Prm_Data_Len=2\nEndModule"),
                                      {0, 0}));
    };
    EXPECT_TRUE(says(limited("Max_Module=1"), "Modules: 2 used, but the GSD allows 1"));
    EXPECT_TRUE(says(limited("Max_Input_Len=3"), "Input bytes: 4 used"));
    EXPECT_TRUE(says(limited("Max_Output_Len=0"), "Output bytes: 4 used"));
    EXPECT_TRUE(says(limited("Max_Data_Len=7"), "I/O bytes: 8 used"));
    EXPECT_TRUE(says(limited("Max_User_Prm_Data_Len=3"), "Parameter bytes: 4 used"));
    EXPECT_TRUE(
        says(problemsOf(projectWith(deviceWith("Modular_Station=1\nModule=\"M\" 0x10\nEndModule"), std::vector(33, 0))),
             "the master allows 32"));
    project::Project project = fullBus();
    EXPECT_TRUE(board::configure(project)->problems.empty());
    project.slaves.push_back(project.slaves[0]);
    project.master = {.address = 4, .rate = gsd::Rate::M12, .hsa = 2};
    for (const char* part : {"Slaves: the project has 33", "has the same address", "The master has the same address",
                             "does not support 12 Mbit/s", "highest station address"})
        EXPECT_TRUE(says(problemsOf(project), part));
    EXPECT_TRUE(board::configure(project)->frames().empty());
}

TEST(Checks, ASlaveJoinsOnlyEnabledGroupsThatItSupports) {
    project::Project project = projectWith(exampleDevice(5));
    project.groups = {project::GroupMode::Freeze, project::GroupMode::Both};
    const auto join = [&](const QString& group) {
        project::Project copy = project;
        setField(checkedFields(copy, 0), u"groups"_s, group);
        project = copy;
    };
    EXPECT_TRUE(refuses([&] { join(u"2"_s); }, "cannot join"));
    EXPECT_TRUE(refuses([&] { join(u"3"_s); }, "cannot join"));
    join(u"1"_s);
    EXPECT_EQ(setPrmOf(project)[6], 0x01);
    EXPECT_EQ(board::configure(project)->registers.groups.word(), 0x0203);
    project.groups[0] = project::GroupMode::Off;
    EXPECT_TRUE(says(problemsOf(project), "Group 1 is off"));
}

TEST(Corpus, Step7CasesGiveItsBytesAndReachDataExchange) {
    SKIP_WITHOUT_CORPUS();
    const auto cases = readJsonLines(corpusPath(u"step7-cases.jsonl"_s));
    ASSERT_GE(cases.size(), 10U);
    for (const QJsonObject& expected : cases) {
        const auto file = gsd::loadDeviceFile(corpusPath(u"gsd/"_s + expected[u"gsd"].toString()));
        std::vector<int> modules;
        for (const auto& name : expected[u"modules"].toArray())
            modules.push_back(findModule(file->device, name.toString()));
        project::Project project = projectWith(file, modules);
        project.slaves[0].dpv1 = expected[u"dpv1"].toBool();
        Rig rig(project);
        const board::PlacedSlave& slave = rig.configuration->slaves[0];
        EXPECT_EQ(toHex(slave.setPrm).left(2), expected[u"station_status"].toString());
        EXPECT_EQ(toHex(slave.setPrm).mid(14), expected[u"user_prm"].toString());
        EXPECT_EQ(toHex(slave.chkCfg), expected[u"chk_cfg"].toString());
        EXPECT_EQ(errorOf([&] { rig.commission(); }), QString());
    }
}

TEST(Corpus, EveryDeviceCompilesAndRunsOrGetsASpecificError) {
    SKIP_WITHOUT_CORPUS();
    std::mt19937 random(3);
    int running = 0;
    for (const QJsonObject& expected : readJsonLines(corpusPath(u"gsd-expected.jsonl"_s))) {
        SCOPED_TRACE(expected[u"file"].toString().toStdString());
        if (expected[u"modules"].toArray().isEmpty())
            continue;
        project::Project project =
            projectWith(gsd::loadDeviceFile(corpusPath(u"gsd/"_s + expected[u"file"].toString())));
        project::Slave& slave = project.slaves[0];
        for (int tries = 0; tries < 8 && slave.device().modular; ++tries) {
            project::Project grown = project;
            const bool fits = errorOf([&] {
                                  insertModule(grown.slaves[0], int(slave.slots.size()),
                                               int(random() % slave.device().modules.size()));
                              }).isEmpty();
            if (fits && !hasErrors(board::configure(grown)->problems))
                slave = grown.slaves[0];
        }
        const auto configuration = board::configure(project);
        for (const Problem& problem : configuration->problems)
            EXPECT_TRUE(says(problem.message, "Station 5 ("));
        if (hasErrors(configuration->problems))
            continue;
        simulator::Station station(slave);
        station.setParameters(configuration->slaves[0].setPrm, 1);
        station.checkConfiguration(configuration->slaves[0].chkCfg);
        EXPECT_EQ(station.phase(), simulator::Station::Phase::DataExchange);
        ++running;
    }
    EXPECT_GT(running, 600);
}

} // namespace pb::test
