// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/edits.h"
#include "tests/support/checks.h"
#include "tests/views/driver.h"

#include <QComboBox>
#include <QTest>

namespace pb::test {

class Devices : public Window {
protected:
    double motorPercent(int address) {
        return session().simulator()->with(
            [&](simulator::BoardModel& model) { return stationAt(model.plant(), address)->drive().motor().percent(); });
    }

    void clickAndWait(const QString& button) {
        click(button);
        waitFor([&] { return !session().isBusy(); });
    }

    void startFeedPump() {
        openDemo();
        showStation(u"Feed pump"_s, u"Drive"_s);
        click(u"Enable writing"_s);
        type(u"Set point (%)"_s, u"50"_s);
        clickAndWait(u"Send"_s);
        click(u"Start…"_s);
        EXPECT_TRUE(says(answer(u"Start the drive"_s), "runs on if the link to this PC is lost"));
        waitForWords(u"Drive state"_s, u"Actual value 50.0 %"_s);
        waitFor([&] { return !session().isBusy(); });
    }
};

TEST_F(Devices, ADriveStartsShowsItsFaultAndStops) {
    startFeedPump();
    clickAndWait(u"Stop the drive"_s);
    waitFor([&] { return motorPercent(4) == 0; });
    controlOwnSimulator(u"trip 4 31"_s);
    waitForWords(u"Drive state"_s, u"Fault"_s);
    click(u"Fault buffer…"_s);
    waitForText(u"Fault buffer"_s, u"1|31|31"_s);
    click(u"Close"_s);
    click(u"Reset the fault"_s);
    waitForWords(u"Drive state"_s, u"Ready to start"_s);
}

TEST_F(Devices, LeavingThePageAndDisablingWritingBothOfferAProperStop) {
    startFeedPump();
    showTab(u"Overview"_s);
    EXPECT_TRUE(says(answer(u"Leave it running"_s), "station 4"));
    click(u"Enable writing"_s);
    answer(u"Stop the drive"_s);
    waitFor([&] { return motorPercent(4) == 0; });
    EXPECT_EQ(toHex(terminals(4)).left(4), u"047E"_s);
}

TEST_F(Devices, StopWorksAfterWritingHasEndedAndTheProfileWasTakenBack) {
    startFeedPump();
    m_studio->workbench().writing.disable();
    document().editSlave({}, [](project::Slave& slave) { slave.driveProfile.reset(); });
    click(u"Stop the drive"_s);
    waitFor([&] { return motorPercent(4) == 0; });
}

TEST_F(Devices, ADriveOfUnknownProfileOffersNoCommandUntilItIsReadThroughPkw) {
    simulate(stationThreeWith(exampleDevice(7), {0}));
    showStation(u"VFD-100"_s, u"Drive"_s);
    waitForWords(u"Drive state"_s, u"(assumed)"_s);
    EXPECT_FALSE(isShown(u"Start…"_s));
    click(u"Read from the drive"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "Enable writing"));
    click(u"Enable writing"_s);
    click(u"Read from the drive"_s);
    answer(u"Use this profile"_s);
    EXPECT_EQ(document().requireSlave().driveProfile, devices::DriveProfile::Profidrive);
    waitFor([&] { return isShown(u"Start…"_s); });
}

TEST_F(Devices, ADrivesParametersAreReadChangedBackedUpAndRestored) {
    openDemo();
    showStation(u"Feed pump"_s, u"Drive"_s);
    type(u"Parameters, such as 1-20, 1120"_s, u"1120-1125"_s);
    press(u"Parameters, such as 1-20, 1120"_s, Qt::Key_Return);
    waitForText(u"Drive parameters"_s, u"1120|Ramp-up time|10|0..650\n1121|"_s);
    EXPECT_EQ(document().requireSlave().driveParameters, u"1120-1125"_s);
    click(u"Back up…"_s);
    choosePath(m_folder.filePath(u"pump.pbpar"_s));
    EXPECT_TRUE(says(savedText(u"pump.pbpar"_s), "Ramp-down time"));
    waitFor([&] { return !session().isBusy(); });
    type(u"New value"_s, u"2.5"_s);
    click(u"Change…"_s);
    EXPECT_TRUE(says(answer(u"Change the parameter"_s), "(drive object 1) to 2.5"));
    waitForText(u"Drive parameters"_s, u"Ramp-up time|2.5|"_s);
    click(u"Restore…"_s);
    choosePath(m_folder.filePath(u"pump.pbpar"_s));
    EXPECT_TRUE(says(answer(u"Write the parameters"_s), "1120|Ramp-up time|2.5|10|Differs"));
    EXPECT_TRUE(says(answer(u"Close"_s), "Restored and read back"));
    click(u"Compare…"_s);
    choosePath(m_folder.filePath(u"pump.pbpar"_s));
    EXPECT_TRUE(says(answer(u"Close"_s), "Differences: 0"));
    click(u"Save in the drive…"_s);
    answer(u"Save in the drive"_s);
    waitFor([&] {
        return std::ranges::any_of(session().events(),
                                   [](const board::Event& event) { return event.text.contains(u"971[0] = 1"); });
    });
}

TEST_F(Devices, AnInstrumentsSimulationIsShownOnEveryPageUntilItIsOff) {
    openDemo();
    const auto simulateAt = [&](const QString& value, const QString& shown) {
        showStation(u"Line pressure"_s, u"Instrument"_s);
        clickAndWait(u"Read"_s);
        select(u"Instrument parameters"_s, u"AI1.SIMULATE"_s);
        click(u"Change…"_s);
        type(u"value"_s, value);
        click(u"Change the parameter"_s);
        waitForText(u"Instrument parameters"_s, shown + u"|AI1.SIMULATE"_s);
        showTab(u"Overview"_s);
    };
    simulateAt(u"7"_s, u"On, at 7 (uncertain, simulated value)"_s);
    waitForWords(u"Warning"_s, u"A simulation is on in station 5"_s);
    simulateAt(u"off"_s, u"Off"_s);
    waitFor([&] { return !isShown(u"Warning"_s); });
}

TEST_F(Devices, AnEncoderIsPreset) {
    simulate(stationThreeWith(exampleDevice(8), {0}));
    showStation(u"AE-30"_s, u"Channels"_s);
    click(u"Enable writing"_s);
    click(u"Preset…"_s);
    type(u"position"_s, u"105536"_s);
    clickAndWait(u"Set the position"_s);
    waitForText(u"Channels"_s, u"Position|105536"_s);
    waitFor([&] { return terminals(3).at(0) == 0; });
}

TEST_F(Devices, TheDpv1TabTakesTheClassOfTheGsd) {
    simulate(stationThreeWith(exampleDevice(9), {0}));
    showStation(u"VP-10"_s, u"DP-V1"_s);
    click(u"Read"_s);
    waitForText(u"History"_s, u"class 2|56 50 2D"_s);
}

} // namespace pb::test
