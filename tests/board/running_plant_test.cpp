// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/device_control.h"
#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "board/operations/process_image.h"
#include "board/reports/download_report.h"
#include "board/reports/questions.h"
#include "firmware_update/upgrade.h"
#include "online/user_folders.h"
#include "tests/support/checks.h"

#include <QFile>

namespace pb::test {

using board::Mode;

namespace {

board::Profile watchfulProfile() {
    board::Profile profile = quickProfile();
    profile.controllerWatchMs = 300;
    return profile;
}

board::ConfigurationPtr edited(const Rig& rig, const std::function<void(project::Project&)>& edit) {
    project::Project project = rig.configuration->project;
    edit(project);
    return configure(project, rig.board.profile());
}

void removePump(project::Project& project) {
    project.slaves.erase(project.slaves.begin() + project.indexOfAddress(4));
}

void moveAModule(project::Project& project) {
    moveModule(project.slaves[0], 3, 0);
}

QString changesOf(Rig& rig, const board::Configuration& next) {
    return describeChanges(previewDownload(rig.board, readStatus(rig.board), next), next).join(u'\n');
}

} // namespace

TEST(RunningPlant, APlcsControlWordNeverReachesAnotherStationUnasked) {
    Rig rig(simulator::demoProject(), watchfulProfile(), {}, {}, {.plcWritesOutputs = true});
    rig.commission();
    ASSERT_TRUE(eventually([&] { return rig.terminalOutputs(4)[0] == 0x04; }));
    // Other parameters leave every output in its place.
    download(rig.board, *edited(rig, [](project::Project& project) { project.slaves[0].watchdogMs = 500; }));

    const auto withoutPump = edited(rig, removePump);
    EXPECT_THROW(download(rig.board, *withoutPump), board::ControllerAtWork);
    EXPECT_EQ(readOpStat(rig.board).mode, Mode::Offline);
    EXPECT_EQ(rig.terminalOutputs(6), hex("0000"));
    EXPECT_THROW(setMode(rig.board, Mode::Operate), Error);

    download(rig.board, *withoutPump, {.withController = true});
    EXPECT_TRUE(eventually([&] { return rig.terminalOutputs(6) == hex("047F"); })) << "the hazard is real";
}

TEST(RunningPlant, APlcMayGoOnWritingOutputsThatKeepTheirPlace) {
    Rig rig(simulator::demoProject(), watchfulProfile(), {}, {}, {.plcWritesOutputs = true});
    rig.commission();
    const auto appended = edited(
        rig, [](project::Project& project) { project::addSlave(project, project::makeSlave(exampleDevice(4), 8)); });
    EXPECT_EQ(errorOf([&] { download(rig.board, *appended); }), QString());
}

TEST(RunningPlant, EqualDevicesThatSwapAddressesMoveTheirRegisters) {
    project::Project project = simulator::demoProject();
    project::Slave drain = *project.slaveAt(4);
    drain.address = 8;
    drain.name = u"Drain"_s;
    project.slaves.push_back(drain);
    Rig rig(project);
    rig.commission();
    const auto swapped = edited(rig, [](project::Project& changed) {
        std::swap(changed.slaves[changed.indexOfAddress(4)].address, changed.slaves.back().address);
    });
    EXPECT_FALSE(previewDownload(rig.board, readStatus(rig.board), *swapped).outputsStay);
    EXPECT_TRUE(says(changesOf(rig, *swapped), "the outputs move from register 2051"));
}

TEST(RunningPlant, WhatCanBeTriedIsTriedBeforeItIsStopped) {
    board::Profile narrow = quickProfile();
    narrow.window.maxWrite = 60;
    Rig rig(simulator::demoProject(), narrow);
    rig.commission();
    board::Profile wrongCheck = narrow;
    wrongCheck.check = board::Profile::Check::Crc32;
    board::Board unchecked(rig.link, wrongCheck);
    board::Board tooWide(rig.link, quickProfile());
    EXPECT_TRUE(refuses([&] { download(unchecked, *rig.configuration); }, "checksum"));
    EXPECT_TRUE(refuses([&] { download(tooWide, *rig.configuration); }, "registers in a write"));
    EXPECT_TRUE(refuses([&] { upgrade(unchecked, firmware::Package{simulator::makeFirmwareImage(0x0201, 100)}, {}); },
                        "checksum"));
    const board::Status status = readStatus(rig.board);
    EXPECT_TRUE(status.master.mode == Mode::Operate && status.master.mark == rig.configuration->mark);
}

TEST(RunningPlant, AFaultAfterTheClockWasSetBackIsTheLatest) {
    Rig rig;
    rig.commission();
    rig.control(u"fault 3 3 0 6"_s);
    rig.await([](const board::Snapshot& s) { return s.diagnoses.contains(3); });
    setClock(rig.board, QDateTime::currentDateTime().addSecs(-3600));
    rig.control(u"fault 3 3 1 1"_s);
    EXPECT_TRUE(eventually([&] {
        const auto findings = board::Monitor().poll(rig.board, {rig.configuration})->findings(3);
        return std::ranges::count(findings, u"Short circuit"_s, &gsd::Finding::text) > 0;
    }));
}

TEST(RunningPlant, NoSuchSlaveDoesNotBlockAFirstDownload) {
    Rig rig; // Like a board that has no such slave, it refuses the trial.
    EXPECT_EQ(errorOf([&] { rig.commission(); }), QString());
    EXPECT_EQ(rig.statistics().commands[3], 1);
}

TEST(RunningPlant, AnOldAcceptanceProvesNothing) {
    Rig rig(simulator::Mood{.keepsConfStat = true});
    rig.commission();
    rig.commission();
    rig.control(u"offline on"_s);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "proves nothing"));
    rig.control(u"offline off"_s);
    rig.control(u"refuse on"_s);
    EXPECT_TRUE(refuses([&] { download(rig.board, *rig.configuration); }, "refused the configuration"));
    rig.control(u"refuse off"_s);
    EXPECT_EQ(errorOf([&] { rig.commission(); }), QString()) << "nor does an old refusal";
}

TEST(RunningPlant, AfterAPowerCycleTheLastDownloadRefutesAMovedModule) {
    for (const bool forgets : {false, true}) {
        Rig rig(simulator::Mood{.forgetsRegisters = forgets});
        rig.commission();
        EXPECT_TRUE(writeOutputs(rig.board, *rig.configuration, 3, {{0, 0}}).layoutVerified);
        rig.cyclePower();
        const auto moved = edited(rig, moveAModule);
        EXPECT_TRUE(refuses(
            [&] {
                writeOutputs(rig.board, *moved, 3, {{0, 0xFF}});
            },
            "This PC downloaded other modules"));
        EXPECT_FALSE(rig.monitor.poll(rig.board, {moved})->mismatch.isEmpty());

        const board::SnapshotPtr snapshot = rig.await(allRunning);
        EXPECT_TRUE(snapshot->data(3, project::Direction::Input) && !snapshot->layoutVerified);
        EXPECT_FALSE(writeOutputs(rig.board, *rig.configuration, 3, {{0, 1}}).layoutVerified);

        board::DownloadStore(online::downloadFolder()).forget(snapshot->device.idText());
        EXPECT_TRUE(says(writeOutputs(rig.board, *moved, 3, {{0, 0}}).message, "configuration is not verified"));
    }
}

TEST(RunningPlant, TheQuestionListsRemovedStationsAndMovingRegisters) {
    Rig rig;
    EXPECT_EQ(changesOf(rig, *rig.configuration), QString());
    rig.commission();
    EXPECT_EQ(changesOf(rig, *rig.configuration), u"No register moves."_s);
    // Outputs start at register 0x1000 / 2 = 2048: station 3 takes 3 registers, the pump 6, and then come the valves.
    const QString changes = changesOf(rig, *edited(rig, removePump));
    EXPECT_TRUE(says(changes, "Station 4 (Feed pump) is removed."));
    EXPECT_TRUE(says(changes, "the outputs move from register 2057 to 2051."));
    EXPECT_TRUE(says(changesOf(rig, *edited(rig, moveAModule)),
                     "slot 4: the outputs move from register 2048 (second byte) to 2048."));

    board::DownloadStore(online::downloadFolder()).forget(readStatus(rig.board).device.idText());
    EXPECT_TRUE(says(changesOf(rig, *edited(rig, removePump)), "any register that a PLC uses may move"));
    EXPECT_TRUE(says(changesOf(rig, *edited(rig, removePump)), "Station 4 is removed."));
}

TEST(DownloadHistory, IsBoundedNewestFirstAndSurvivesDamage) {
    project::Project project = simulator::demoProject();
    for (int i = 1; i <= 13; ++i) {
        project.name = QString::number(i);
        board::DownloadStore(online::downloadFolder()).remember(u"AB"_s, *board::configure(project));
    }
    EXPECT_EQ(board::DownloadStore(online::downloadFolder()).copies(u"AB"_s).size(), 10U);
    EXPECT_TRUE(
        board::DownloadStore(online::downloadFolder()).last(u"AB"_s, quickProfile()).value().configuration->project ==
        project);
    EXPECT_FALSE(board::DownloadStore(online::downloadFolder()).last(u"CD"_s, quickProfile()));
    QFile::resize(board::DownloadStore(online::downloadFolder()).copies(u"AB"_s).front().path, 100);
    EXPECT_FALSE(board::DownloadStore(online::downloadFolder()).last(u"AB"_s, quickProfile()));
}

TEST(RunningPlant, AFrameThatTheBoardTakesForItsSelfTestSwitchesNoOutput) {
    Rig rig(simulator::Mood{.frame8IsSelfTest = true});
    rig.commission();
    board::AddressChange change{.from = 126, .to = 4, .ident = 0xEA06, .stopFirst = true};
    EXPECT_TRUE(refuses([&] { setSlaveAddress(rig.board, change); }, "occupied"));
    EXPECT_EQ(readOpStat(rig.board).mode, Mode::Operate) << "a refusal does not stop the plant";
    change.to = 20;
    EXPECT_TRUE(refuses([&] { setSlaveAddress(rig.board, change); }, "answered like its DPRAM self-test"));
    EXPECT_EQ(readOpStat(rig.board).mode, Mode::Stop);
    EXPECT_EQ(rig.board.readWord(board::Address(0x1000)), 0);

    board::Profile profile = quickProfile();
    EXPECT_TRUE(says(addressChangeWarning({}, profile), "self-test"));
    profile.confirmed[u"set-address"_s] = true;
    EXPECT_FALSE(says(addressChangeWarning({}, profile), "self-test"));
}

TEST(Corpus, RealDevicesAreDownloadedWatchedWrittenAndStoppedOnAnUnkindBoard) {
    SKIP_WITHOUT_CORPUS();
    project::Project project;
    for (const QJsonObject& entry : readJsonLines(corpusPath(u"step7-cases.jsonl"_s))) {
        const auto file = gsd::loadDeviceFile(corpusPath(u"gsd/"_s + entry[u"gsd"].toString()));
        std::vector<int> modules;
        for (const auto& name : entry[u"modules"].toArray())
            modules.push_back(findModule(file->device, name.toString()));
        addSlave(project, project::makeSlave(file, nextFreeAddress(project), modules));
    }
    Rig rig(project, watchfulProfile(), {}, {}, simulator::Mood::unkind());
    rig.commission();
    rig.commission();
    const auto plcsOffset = rig.server.with([](simulator::BoardModel& model) { return model.plc().outputOffset(); });
    ASSERT_TRUE(plcsOffset);
    int written = 0;
    for (const board::PlacedSlave& slave : rig.configuration->slaves) {
        EXPECT_TRUE(rig.await(allRunning)->data(slave.address, project::Direction::Input));
        if (slave.outputBytes == 0 || slave.outputOffset == plcsOffset)
            continue;
        const auto value = uint8_t(0x80 + ++written);
        EXPECT_TRUE(writeOutputs(rig.board, *rig.configuration, slave.address, {{slave.outputBytes - 1, value}})
                        .layoutVerified);
        EXPECT_TRUE(eventually([&] { return rig.terminalOutputs(slave.address).back() == value; }));
    }
    EXPECT_GT(written, 3);
    setMode(rig.board, Mode::Stop);
    for (const board::PlacedSlave& slave : rig.configuration->slaves)
        EXPECT_TRUE(eventually([&] { return rig.terminalOutputs(slave.address) == Bytes(slave.outputBytes); }));
}

} // namespace pb::test
