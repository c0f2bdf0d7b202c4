// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/master_state.h"
#include "online/connection.h"
#include "online/devices/device_commands.h"
#include "online/devices/drive_parameters.h"
#include "online/devices/instrument.h"
#include "online/loop_check/input_watcher.h"
#include "project/channel_value.h"
#include "project/channels.h"
#include "project/edits.h"
#include "tests/support/checks.h"

#include <QJsonArray>

namespace pb::test {

namespace {

using devices::DriveCommand;
using devices::DriveProfile;

enum DeviceAddress { Valves = 2, PkwDrive, RecordDrive, Transmitter, Positioner, Encoder };

/// Its first station has one output byte.
project::Project plantOfDevices(DriveProfile profile) {
    project::Project project;
    addSlave(project, project::makeSlave(exampleDevice(1), Valves, {2}));
    for (const auto& [address, example] : {std::pair{PkwDrive, 7}, {RecordDrive, 2}, {Positioner, 9}, {Encoder, 8}})
        addSlave(project, project::makeSlave(exampleDevice(example), address, {0}));
    addSlave(project, project::makeSlave(exampleDevice(3), Transmitter));
    project.slaves[1].driveProfile = project.slaves[2].driveProfile = profile;
    return project;
}

struct DeviceBench {
    explicit DeviceBench(DriveProfile profile = DriveProfile::Profidrive,
                         const board::Profile& gateway = quickProfile())
        : rig(plantOfDevices(profile), gateway) {
        rig.commission();
        outputs.enable({rig.configuration});
    }

    const project::Slave& slave(DeviceAddress address) const { return *rig.configuration->project.slaveAt(address); }

    online::DriveParameters drive(DeviceAddress address) {
        return {rig.board, outputs, {address, slave(address), online::usualWay(&slave(address))}};
    }

    online::Instrument instrument(DeviceAddress address) { return {rig.board, address, &slave(address)}; }

    template <class Action>
    auto withDrive(DeviceAddress address, const Action& action) {
        return rig.server.with(
            [&](simulator::BoardModel& model) { return action(stationAt(model.plant(), address)->drive()); });
    }

    bool motorReaches(double percent) {
        return eventually(
            [&] { return withDrive(RecordDrive, [](auto& unit) { return unit.motor().percent(); }) == percent; });
    }

    QString command(DriveCommand which) {
        return commandDrive(rig.board, outputs, online::requireAxis(slave(RecordDrive)), which);
    }

    QString inputText(DeviceAddress address, int number) {
        const project::Channel channel = channelsOf(slave(address)).at(number);
        const project::Reading reading =
            readChannel(channel, readSlaveData(rig.board, *rig.configuration, address).inputs.value_or(Bytes(16)));
        return reading.text + u'|' + reading.remark;
    }

    Rig rig;
    online::RunTracker runs;
    online::OutputWriter outputs{runs, online::OutputStore({}), 0, [] {}};
};

QString outcomesOf(const online::ParameterComparison& comparison) {
    QStringList parts;
    for (const QJsonValue difference : toJson(comparison)[u"differences"].toArray())
        parts << difference[u"parameter"].toString() + u':' + difference[u"result"].toString();
    return parts.join(u' ');
}

} // namespace

class DriveOfProfile : public testing::TestWithParam<DriveProfile> {};

TEST_P(DriveOfProfile, StartsFollowsItsSetPointTripsResetsAndStops) {
    DeviceBench bench(GetParam());
    sendSetPoint(bench.rig.board, bench.outputs, online::requireAxis(bench.slave(RecordDrive)), u"50"_s);
    EXPECT_EQ(bench.command(DriveCommand::Start), u"The drive runs."_s);
    EXPECT_TRUE(bench.motorReaches(50));
    bench.outputs.restore(bench.rig.board);
    EXPECT_NE(toHex(bench.rig.terminalOutputs(RecordDrive)).left(4), u"0000"_s) << "a restore never leaves a bare zero";

    bench.rig.control(u"trip 4 31"_s);
    EXPECT_EQ(bench.drive(RecordDrive).faultBuffer().rows.at(0).cells.at(2), u"31"_s);
    EXPECT_TRUE(refuses([&] { bench.command(DriveCommand::Start); }, "has a fault"));
    EXPECT_TRUE(says(bench.command(DriveCommand::Reset), "stays stopped"));
    EXPECT_TRUE(bench.motorReaches(0));
    bench.command(DriveCommand::Start);
    EXPECT_TRUE(bench.motorReaches(50));
    bench.outputs.disable();
    EXPECT_TRUE(refuses([&] { bench.command(DriveCommand::Stop); }, "not enabled"));
    stopDrives(bench.rig.board, bench.outputs, {bench.rig.configuration},
               {online::requireAxis(bench.slave(RecordDrive))});
    EXPECT_TRUE(bench.motorReaches(0));
    EXPECT_FALSE(bench.outputs.status().isEnabled);
}

INSTANTIATE_TEST_SUITE_P(Each, DriveOfProfile,
                         testing::Values(DriveProfile::Profidrive, DriveProfile::DanfossFc, DriveProfile::AbbDrives),
                         [](const auto& each) { return std::to_string(each.index); });

TEST(DriveCommands, NoStartWaitsOnTheBoardForLater) {
    DeviceBench bench;
    setMode(bench.rig.board, board::Mode::Stop);
    EXPECT_TRUE(refuses([&] { bench.command(DriveCommand::Start); }, "nothing was sent"));
    EXPECT_TRUE(refuses([&] { bench.drive(PkwDrive); }, "nothing was sent"));
    EXPECT_EQ(readSlaveData(bench.rig.board, *bench.rig.configuration, RecordDrive).outputs, Bytes(4));
}

TEST(DriveParameters, AreReadChangedAndRefusedInWordsByEitherWay) {
    DeviceBench bench;
    for (const DeviceAddress address : {RecordDrive, PkwDrive}) {
        online::DriveParameters drive = bench.drive(address);
        EXPECT_EQ(drive.access().readOne({50, 1, 3}).text(), u"200, 300, 400"_s);
        EXPECT_EQ(drive.change(u"207"_s, u"1000"_s).value, u"1000"_s);
        EXPECT_TRUE(says(drive.change(u"1120"_s, u"2.5"_s).shown, "2.5"));
        EXPECT_TRUE(says(drive.change(u"50[2]"_s, u"-7"_s).shown, "-7"));
        EXPECT_TRUE(says(drive.change(u"1120"_s, u"651.0"_s).refusal, "out of its limits"));
        EXPECT_TRUE(says(drive.change(u"918"_s, u"9"_s).refusal, "cannot be changed"));
        EXPECT_TRUE(says(drive.change(u"777"_s, u"1"_s).refusal, "no such parameter"));
        EXPECT_TRUE(says(drive.change(u"10"_s, u"2.5"_s).refusal, "only whole numbers"));
    }
    EXPECT_EQ(bench.drive(RecordDrive).readProfile(), DriveProfile::Profidrive);
    bench.withDrive(RecordDrive, [](auto& unit) { return unit.busyRequests = 2; });
    EXPECT_EQ(bench.drive(RecordDrive).read({u"30"_s}).at(0).value, u"Motor 1"_s);
}

TEST(DriveParameters, TwoHundredTakeAFifthOfTheRequestsAndStillComeOneByOne) {
    DeviceBench bench;
    QStringList keys;
    for (int number = 1200; number < 1400; ++number)
        keys << QString::number(number);
    const auto requestsToRead = [&] {
        const qint64 before = bench.rig.statistics().requests;
        EXPECT_EQ(std::ranges::count(bench.drive(RecordDrive).read(keys), u"0"_s, &devices::SavedParameter::value),
                  200);
        return bench.rig.statistics().requests - before;
    };
    const qint64 together = requestsToRead();
    bench.withDrive(RecordDrive, [](auto& unit) { return unit.takesOneParameterOnly = true; });
    EXPECT_LE(5 * together, requestsToRead());
}

TEST(DriveParameters, ABackupIsComparedAndRestoredWithoutItsCommands) {
    DeviceBench bench;
    online::DriveParameters drive = bench.drive(RecordDrive);
    drive.change(u"30"_s, u"Feed & fan"_s);
    drive.change(u"50[3]"_s, u"-5"_s);
    drive.change(u"1120"_s, u"0.1"_s);
    devices::ParameterSet backup = devices::parseParameterSet(toXml(drive.backUp({})), {});
    const auto saved = [&](const char* key) -> devices::SavedParameter& {
        return *std::ranges::find(backup.parameters, QString::fromUtf8(key), &devices::SavedParameter::key);
    };
    EXPECT_EQ(saved("1120").name + u' ' + saved("1120").high, u"Ramp-up time 650"_s);
    EXPECT_EQ(outcomesOf(compareParameters(drive, backup)), QString());

    bench.rig.control(u"restart 4"_s);
    saved("970").value = u"1"_s;
    saved("1121").value = u"9999"_s;
    backup.parameters.push_back({.key = u"7777"_s, .value = u"1"_s});
    const online::ParameterComparison result = restoreParameters(drive, compareParameters(drive, backup));
    EXPECT_EQ(outcomesOf(result),
              u"30:restored 50[3]:restored 970:left_alone 1120:restored 1121:failed 7777:missing"_s);
    drive.save();
    bench.rig.control(u"restart 4"_s);
    EXPECT_EQ(drive.read({u"30"_s}).at(0).value, u"Feed & fan"_s);

    backup.parameters.resize(1);
    online::DriveParameters other = bench.drive(PkwDrive);
    EXPECT_TRUE(says(compareParameters(other, backup).typeWarning, "another type"));
}

TEST(DriveParameters, ABackupKeepsItsTypesWhenItIsRestoredThroughPkw) {
    DeviceBench bench;
    online::DriveParameters drive = bench.drive(PkwDrive);
    drive.change(u"1121"_s, u"0"_s);
    drive.change(u"20"_s, u"-5"_s);
    const devices::ParameterSet backup{.parameters = {{.key = u"20"_s, .value = u"-5"_s, .format = 3},
                                                      {.key = u"30"_s, .value = u"Motor 1"_s, .format = 9},
                                                      {.key = u"207"_s, .value = u"abc"_s, .format = 7},
                                                      {.key = u"1121"_s, .value = u"10"_s, .format = 8}}};
    EXPECT_EQ(outcomesOf(restoreParameters(drive, compareParameters(drive, backup))),
              u"30:unfit 207:unfit 1121:restored"_s);
    EXPECT_EQ(drive.access().readOne({1121}).elements, hex("41200000"));
}

TEST(Pkw, TouchesOnlyItsFourWordsAndYieldsToAnotherClient) {
    board::Profile packed = quickProfile();
    packed.packing = board::Profile::Packing::Byte; // The words then start in the middle of a register.
    board::Profile singleRegisters = packed;
    singleRegisters.window.maxWrite = 1;
    for (const board::Profile& gateway : {packed, singleRegisters}) {
        DeviceBench bench(DriveProfile::Profidrive, gateway);
        const auto put = [&](DeviceAddress address, int offset, const char* bytes) {
            bench.outputs.write(bench.rig.board, online::StationAddress(address),
                                project::editsFor(offset, hex(bytes)));
        };
        put(Valves, 0, "A5");
        put(PkwDrive, 8, "047E 1234");
        const devices::SavedParameters list = bench.drive(PkwDrive).readList({49, 50, 207});
        ASSERT_EQ(list.size(), 5);
        EXPECT_EQ(list[3].key + u'=' + list[3].value, u"50[3]=400"_s);
        EXPECT_EQ(bench.drive(PkwDrive).change(u"1399"_s, u"77"_s).value, u"77"_s);
        EXPECT_EQ(toHex(readOutputArea(bench.rig.board, {0, 13})), u"A50000000000000000047E1234"_s);
        put(PkwDrive, 0, "100A");
        EXPECT_TRUE(refuses([&] { bench.drive(PkwDrive); }, "Another client"));
    }
}

TEST(EncoderPreset, EndsWithItsTriggerClearedAlsoWhenItFails) {
    DeviceBench bench;
    const auto preset = [&](const QString& position) {
        return presetEncoder(bench.rig.board, bench.outputs, online::requirePresetEncoder(bench.slave(Encoder)),
                             position);
    };
    const auto trigger = [&] {
        return readSlaveData(bench.rig.board, *bench.rig.configuration, Encoder).outputs.at(0) & 0x80;
    };
    preset(u"105536"_s);
    EXPECT_EQ(bench.inputText(Encoder, 0), u"105536|"_s);
    EXPECT_EQ(trigger(), 0);
    bench.rig.control(u"input 7 0 00000001"_s);
    EXPECT_TRUE(refuses([&] { preset(u"5"_s); }, "shows 1, and not 5"));
    EXPECT_EQ(trigger(), 0);
    EXPECT_FALSE(errorOf([&] { preset(u"-1"_s); }).isEmpty());
}

TEST(Instruments, ATransmitterIsReadSimulatedAndRestored) {
    DeviceBench bench;
    online::Instrument transmitter = bench.instrument(Transmitter);
    EXPECT_EQ(transmitter.change(u"AI2.OUT_SCALE"_s, u"-20..150 °C"_s).value, u"-20..150 °C"_s);
    transmitter.change(u"PB1.TAG_DESC"_s, u"PT-101"_s);
    transmitter.change(u"AI1.SIMULATE"_s, u"12.5"_s);
    EXPECT_TRUE(eventually([&] { return bench.inputText(Transmitter, 0) == u"12.5|uncertain, simulated value"; }));
    const QJsonObject shown = toJson(transmitter.readAll());
    EXPECT_EQ(shown[u"tag"].toString() + u' ' + shown[u"serial_number"].toString(), u"PT-101 SIM-000005"_s);
    EXPECT_TRUE(shown[u"simulating"].toBool());
    EXPECT_EQ(shown[u"blocks"][3][u"parameters"][u"OUT_SCALE"][u"high"].toDouble(), 150);
    const devices::ParameterSet backup = devices::parseParameterSet(toXml(transmitter.backUp()), {});

    transmitter.change(u"AI1.SIMULATE"_s, u"off"_s);
    transmitter.change(u"AI2.OUT_SCALE"_s, u"0..1 K"_s);
    transmitter.change(u"AI1.HI_LIM"_s, u"80"_s);
    EXPECT_EQ(outcomesOf(restoreParameters(transmitter, compareParameters(transmitter, backup))),
              u"AI1.HI_LIM:restored AI1.SIMULATE:left_alone AI2.OUT_SCALE:restored"_s);
    const devices::ParameterSet edited{.kind = backup.kind,
                                       .parameters = {{.key = u"AI1.ALARM_HYS"_s, .value = u"0,7"_s}}};
    EXPECT_EQ(outcomesOf(restoreParameters(transmitter, compareParameters(transmitter, edited))),
              u"AI1.ALARM_HYS:restored"_s);
    transmitter.change(u"PB1.WRITE_LOCKING"_s, u"locked"_s);
    EXPECT_TRUE(says(transmitter.change(u"AI1.PV_FTIME"_s, u"2"_s).refusal, "locked against writing"));
    EXPECT_TRUE(says(transmitter.change(u"PB1.FACTORY_RESET"_s, u"1"_s).refusal, "no parameter"));
    EXPECT_TRUE(refuses([&] { bench.instrument(RecordDrive); }, "no readable PA directory"));
}

TEST(Instruments, AValveTakesItsSetPointOnlyWithAGoodStatus) {
    DeviceBench bench;
    const auto station = online::StationAddress(Positioner);
    bench.instrument(Positioner).change(u"AO1.FSAFE_VALUE"_s, u"100"_s);
    bench.outputs.write(bench.rig.board, station, encodeChannel(channelsOf(bench.slave(Positioner)).back(), u"40"_s));
    EXPECT_TRUE(eventually([&] { return bench.inputText(Positioner, 0) == u"40|good"; }));
    bench.outputs.write(bench.rig.board, station, {{4, 0x00}});
    EXPECT_TRUE(eventually([&] { return bench.inputText(Positioner, 1) == u"2|valve open, good"; }));
}

TEST(LoopCheckOfDevices, AnInputThatMovesWithItsWireBreakDoesNotPass) {
    TestTime time;
    Rig rig(time);
    rig.control(u"input 3 1 1000"_s);
    rig.commission();
    const project::Project& project = rig.configuration->project;
    online::InputWatcher watcher;
    watcher.watch({requireChannel(project, u"3/in/Tank level"_s)});
    const auto look = [&] {
        rig.board.job().sleep(20ms);
        return watcher.look(*rig.monitor.poll(rig.board, {rig.configuration, watcher.needs()}), project, {}, true);
    };
    for (int poll = 0; poll < 10; ++poll)
        look();
    rig.control(u"fault 3 3 0 6"_s);
    rig.control(u"input 3 1 5000"_s);
    EXPECT_TRUE(says(look().at(0).doubt(), "Wire break"));
}

} // namespace pb::test
