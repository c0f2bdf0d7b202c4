// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/head_bits.h"
#include "profinet/plan_export.h"
#include "profinet/plc_notation.h"
#include "profinet/trial.h"
#include "simulator/rtu_line.h"
#include "tests/support/checks.h"

namespace pb::test {
namespace {

using profinet::Area;
using profinet::Plan;
using EntryFlow = profinet::PlanEntry::Flow;
using Result = profinet::SlotResult::Outcome;

/// The worked example of section 4.5 of the gateway's manual.
Plan masterExample() {
    return profinet::loadPlan(sourcePath("tests/samples/plan-v1.pbplan"));
}

/// That of section 5.6.
Plan slaveExample() {
    return {.mode = Plan::Mode::Slave,
            .entries = {{{}, Area::Coils, EntryFlow::Input, 24},
                        {{}, Area::HoldingRegisters, EntryFlow::Input, 4},
                        {{}, Area::Coils, EntryFlow::Output, 8},
                        {{}, Area::DiscreteInputs, EntryFlow::Output, 8},
                        {{}, Area::InputRegisters, EntryFlow::Output, 5},
                        {{}, Area::HoldingRegisters, EntryFlow::Output, 3}}};
}

QString addressMap(const Plan& plan) {
    const profinet::PlanLayout layout = layOut(plan);
    EXPECT_TRUE(layout.problems.empty());
    QStringList lines;
    for (const profinet::PlacedEntry& entry : layout.entries)
        lines << entry.plcRange() + u'=' + entry.modbusRange();
    return lines.join(u' ');
}

std::vector<Result> outcomes(const std::vector<profinet::SlotResult>& results) {
    std::vector<Result> list(results.size());
    std::ranges::transform(results, list.begin(), &profinet::SlotResult::outcome);
    return list;
}

} // namespace

TEST(RbcmPlan, TheMasterExampleGivesTheManualsAddressesAndFrames) {
    const Plan plan = masterExample();
    EXPECT_EQ(
        addressMap(plan),
        u"IB11..IB13=00020..00043 IB14=10015..10022 IW68..IW74=40001..40004 IW76..IW86=30100..30105 QB11=00010..00017 QW68..QW86=40010..40019 QB12=00001 QW88=40001"_s);
    const QString csv = QString::fromUtf8(planCsv(plan));
    for (const char* part :
         {"01 01 00 13 00 18 CD C5,COM1,20,24,Poll trigger", "02 02 00 0E 00 08 18 3C", "03 03 00 00 00 04 45 EB",
          "04 04 00 63 00 06 80 43", "05 0F 00 09 00 08 01", "06 10 00 09 00 0A 14", "07 05 00 00", "08 06 00 00"})
        EXPECT_TRUE(says(csv, part));
    EXPECT_TRUE(profinet::parsePlan(toXml(plan), {}) == plan);
}

TEST(RbcmPlan, TheSlaveExampleSharesEachAreasCount) {
    EXPECT_EQ(
        addressMap(slaveExample()),
        u"IB3..IB5=00001..00024 IW68..IW74=40001..40004 QB3=00025..00032 QB4=10001..10008 QW68..QW76=30001..30005 QW78..QW82=40005..40007"_s);
}

TEST(RbcmPlan, ScanTimeIsFramesGapsAndDelay) {
    // 8 + 13 characters and two gaps of 3.5, at 10 bits each and 9600 bit/s, plus 20 ms.
    EXPECT_NEAR(layOut(Plan{.entries = {{.count = 4}}}).scanMs[0], 28 * 10 / 9.6 + 20, 0.01);
}

TEST(RbcmPlan, EachLimitNamesItsSlot) {
    const auto problems = [](const std::vector<profinet::PlanEntry>& entries) {
        return allMessages(layOut(Plan{.model = Plan::Model::Sx05, .entries = entries}).problems);
    };
    EXPECT_TRUE(says(problems({{}, {.count = 61}}), "Slot 3: A word module"));
    EXPECT_TRUE(says(problems({{.area = Area::Coils, .count = 257}}), "Slot 2: A bit module"));
    EXPECT_TRUE(says(problems({{.port = 2}}), "Slot 2: Only the SX08"));
    EXPECT_TRUE(says(problems({{.area = Area::InputRegisters, .flow = EntryFlow::Output}}), "cannot write"));
    EXPECT_TRUE(says(problems({{.plcAddress = 10}}), "IW10 overlaps slot 1"));
    EXPECT_TRUE(says(problems(std::vector<profinet::PlanEntry>(64)), "Slot 65: The gateway has 63"));
    std::vector<profinet::PlanEntry> full(11, {.count = 60});
    full.push_back({.count = 42}); // 18 + 1320 + 84 bytes.
    EXPECT_FALSE(problems(full).contains(u"Slot"));
    full.back().count = 43;
    EXPECT_TRUE(says(problems(full), "Slot 13: From here on"));
}

TEST(RbcmHead, BitsAreReadByMode) {
    const QString master = toPlainText(decodeHead(masterExample(), hex("24 FA 01"), hex("08 04")));
    for (const char* part :
         {"I2.1  Modbus exception 2", "I2.5  A device did not answer", "I3.2  Slot 3 has no good answer",
          "I4.0  Slot 9 is answered", "Cyclic requests are off", "becomes zero", "Q3.2  Slot 3 is triggered"})
        EXPECT_TRUE(says(master, part));
    const QString slave = toPlainText(decodeHead(slaveExample(), hex("E0"), hex("41")));
    for (const char* part : {"CRC error", "parity error", "Data exchange is on", "Q2.6"})
        EXPECT_TRUE(says(slave, part));
    EXPECT_FALSE(slave.contains(u"did not answer"));
    EXPECT_TRUE(refuses([] { decodeHead(slaveExample(), hex("0000"), {}); }, "1 bytes"));
}

TEST(RbcmTrial, ShowsEachSlotsOutcomeAndWritesOnlyWhenArmed) {
    Plan plan = masterExample();
    simulator::RtuLine line(simulator::makePlanDevices(plan));
    line.control(u"mute 2"_s);
    line.control(u"garble 3"_s);
    plan.entries[3].start = 500;
    plan.entries[7].trigger = profinet::PlanEntry::Trigger::RisingEdge;
    plan.ports[0].responseTimeoutMs = 400;
    profinet::Trial trial(plan, {line.pty().path()}, {});
    profinet::TrialWrites writes{false, {{6, hex("05")}, {8, hex("01")}, {9, hex("0050")}}};
    const auto scan = [&] { return outcomes(trial.scan([&] { return writes; })); };
    using enum Result;
    EXPECT_EQ(scan(), (std::vector{Read, Timeout, CrcError, Exception, NotSent, NotSent, NotSent, NotSent}));
    line.control(u"repair"_s);
    writes.armed = true;
    EXPECT_EQ(scan(), (std::vector{Read, Read, Read, Exception, Written, NotSent, Written, Written}));
    EXPECT_EQ(scan().back(), NotSent);
    EXPECT_TRUE(refuses([&] { trial.check({true, {{7, hex("00")}}}); }, "Slot 7 takes 20 bytes"));
}

TEST(RbcmTrial, PollsASlaveModeGateway) {
    Plan plan = slaveExample();
    plan.ports[0].responseTimeoutMs = 1000;
    const simulator::RtuLine line(simulator::makePlanDevices(plan));
    profinet::Trial trial(plan, {line.pty().path()}, {});
    EXPECT_EQ(trial.scan([] {
                       return profinet::TrialWrites{true, {{2, hex("01 02 80")}}};
                   })[0]
                  .outcome,
              Result::Written);
    const auto results = trial.scan([] { return profinet::TrialWrites(); });
    EXPECT_EQ(outcomes(results), std::vector(6, Result::Read));
    EXPECT_EQ(results[0].data, hex("01 02 80"));
}

TEST(RbcmPlan, TheCsvHasAllThatMustBeEntered) {
    const QString path = sourcePath("tests/samples/plan-v2.pbplan");
    const Plan plan = profinet::loadPlan(path);
    EXPECT_EQ(toXml(plan), readFile(path, mebibyte));
    for (const char* part : {"Station name,pumps", "SM08-20200316.xml", "must set Q2.0", "must set Q3.1",
                             "Custom Baudrate,14400", "Custom Baudrate,0\r\nBaudrate,9600", "Parity,Even Parity",
                             "Inter Character,3.5t", "Response Timeout,Keep waiting...", "Delay Between Polls,No Delay",
                             "write 8 bits (0xxxx)", "COM1,10,4,Rising trigger"})
        EXPECT_TRUE(says(QString::fromUtf8(planCsv(plan)), part));
    for (const char* part :
         {"Station name,rbcm-pnmb-ss08", "SS08-20200318.xml", "Modbus Slave Address,1", "must set Q2.0"})
        EXPECT_TRUE(says(QString::fromUtf8(planCsv(slaveExample())), part));
}

TEST(RbcmPlan, TagsHaveTheManualsAddressesAndNamesOfTheirOwn) {
    Plan plan = masterExample();
    plan.stationName = u"gw"_s;
    plan.entries[0].name = u"\"Pump\""_s;
    plan.entries[1].name = u"pump"_s;
    plan.entries[7].trigger = profinet::PlanEntry::Trigger::Level;
    for (const char* part : {"gw_status,Byte,%IB2", "gw_run,Bool,%Q2.0", "gw_Pump_ok,Bool,%I3.1",
                             "gw_pump_ok (2),Bool,%I3.2", "gw_Pump_00043,Bool,%I13.7", "gw_slot5_30105,Word,%IW86",
                             "gw_slot8_00001,Bool,%Q12.0", "gw_slot9_trigger,Bool,%Q4.0"})
        EXPECT_TRUE(says(QString::fromUtf8(tagCsv(plan)), part));
    for (const char* part : {"_00025,Bool,%Q3.0", "_40007,Word,%QW82"})
        EXPECT_TRUE(says(QString::fromUtf8(tagCsv(slaveExample())), part));
}

TEST(RbcmPlan, LikelySlipsAreWarnedOf) {
    const auto warnings = [](const Plan& plan) {
        EXPECT_FALSE(hasErrors(layOut(plan).problems));
        return allMessages(layOut(plan).problems);
    };
    EXPECT_TRUE(says(warnings({.entries = {{.start = 40108}}}), "says 40108, enter 108"));
    EXPECT_TRUE(says(warnings({.entries = {{.area = Area::InputRegisters, .start = 30001}}}), "enter 1."));
    EXPECT_TRUE(layOut(Plan{.entries = {{.start = 30001}}}).problems.empty());
    EXPECT_TRUE(says(warnings({.entries = {{.area = Area::Coils, .count = 12}}}), "may read all 16 bits"));
    EXPECT_TRUE(
        says(warnings({.entries = {{.flow = EntryFlow::Output, .count = 2}, {.flow = EntryFlow::Output, .start = 2}}}),
             "Slot 3: It overwrites what slot 2 writes"));
    Plan slow;
    slow.ports[0].format.baud = 1200;
    EXPECT_TRUE(says(warnings(slow), "Custom Baudrate"));
    EXPECT_TRUE(says(warnings({.stationName = u"RBCM-PNMB-SM08_1"_s}), "underscore"));
    for (const QString& name :
         {u"泵站"_s, u"a b"_s, u"-a"_s, u"a..b"_s, u"port-001"_s, u"10.0.0.1"_s, QString(64, u'a')})
        EXPECT_TRUE(refuses([&] { planCsv(Plan{.stationName = name}); }, "not a PROFINET station name"));
}

TEST(RbcmPlan, ASlaveHasNoTimeOutToFindFaultWith) {
    Plan plan{.entries = {{}}};
    plan.ports[0].responseTimeoutMs = 5;
    EXPECT_TRUE(hasErrors(layOut(plan).problems));
    plan.mode = Plan::Mode::Slave;
    EXPECT_FALSE(hasErrors(layOut(plan).problems));
}

TEST(RbcmHead, BytesAreTakenAsAPlcShowsThem) {
    EXPECT_EQ(profinet::parsePlcBytes(u"16#20, b#16#f W#16#50 2#0010_0001 16#0102_0304 AB"_s),
              hex("20 0F 0050 21 01020304 AB"));
    EXPECT_TRUE(refuses([] { profinet::parsePlcBytes(u"2#101"_s); }, "not hex data"));
    EXPECT_EQ(profinet::parsePlcBytes(u"W#2#0000_0101"_s), hex("0005"));
    EXPECT_TRUE(refuses([] { profinet::parsePlcBytes(u"B#16#1234"_s); }, "more digits"));
}

TEST(RbcmTrial, FourCoilsLeaveTheirNeighboursAlone) {
    Plan plan{
        .entries = {{.area = Area::Coils, .flow = EntryFlow::Output, .count = 8}, {.area = Area::Coils, .count = 8}}};
    plan.ports[0].responseTimeoutMs = 1000;
    const simulator::RtuLine line(simulator::makePlanDevices(plan));
    plan.entries[0].count = 4;
    EXPECT_TRUE(layOut(plan).problems.empty());
    EXPECT_TRUE(
        toHex(transport::rtuFrame({1, transport::Function::WriteCoils, 0, 4, {0xFF}})).startsWith(u"010F00000004010F"));
    profinet::Trial trial(plan, {line.pty().path()}, {});
    EXPECT_EQ(trial.scan([] { return profinet::TrialWrites{true, {{2, hex("FF")}}}; })[1].data, hex("0F"));
}

TEST(RbcmTrial, AnEdgeWriteThatTimedOutHasNotFired) {
    Plan plan{.entries = {{.flow = EntryFlow::Output, .trigger = profinet::PlanEntry::Trigger::RisingEdge}}};
    plan.ports[0].responseTimeoutMs = 500;
    simulator::RtuLine line(simulator::makePlanDevices(plan));
    profinet::Trial trial(plan, {line.pty().path()}, {});
    const auto scan = [&] {
        return trial.scan([] { return profinet::TrialWrites{true, {{2, hex("0001")}}}; })[0].outcome;
    };
    line.control(u"mute 1"_s);
    EXPECT_EQ(scan(), Result::Timeout);
    line.control(u"repair"_s);
    EXPECT_EQ(scan(), Result::Written);
    EXPECT_EQ(scan(), Result::NotSent);
}

TEST(RbcmTrial, APauseInAReplyMustFitTheFrameGap) {
    Plan plan{.entries = {{.count = 4}}};
    simulator::RtuLine line(simulator::makePlanDevices(plan));
    line.control(u"pause 30"_s);
    // A busy PC can miss a pause, or see one too long, so each result need only come once.
    const auto gives = [&](const QString& words) {
        profinet::Trial trial(plan, {line.pty().path()}, {});
        return eventually([&] {
            return toPlainText(resultTable(trial.scan([] { return profinet::TrialWrites(); }))).contains(words);
        });
    };
    EXPECT_TRUE(gives(u"longer than the frame gap"_s));
    plan.ports[0].gapCharacters = 100;
    EXPECT_TRUE(gives(u"read"_s));
}

} // namespace pb::test
