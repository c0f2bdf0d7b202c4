// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/unfinished_upgrade.h"
#include "tests/support/fault_proxy.h"
#include "tests/views/driver.h"

#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pb::test {

class GatewaySeries : public Window {
protected:
    static QString nameOf(int port) { return u"127.0.0.1:%1"_s.arg(port); }

    static QString versionOf(Rig& gateway) { return readStatus(gateway.board).device.workingVersion.text(); }

    void check(const QStringList& gateways) {
        saveFile(m_folder.filePath(u"list.txt"_s), (u"# line 1\r\n"_s + gateways.join(u"\r\n")).toUtf8());
        command(u"Upgrade several gateways…"_s);
        click(u"Browse…"_s);
        choosePath(sourcePath("examples/firmware/simulator-2.1.pbfw"));
        click(u"Load a list…"_s);
        choosePath(m_folder.filePath(u"list.txt"_s));
        click(u"Check the gateways"_s);
        waitForText(u"Result"_s, gateways.back());
    }

    void upgrade() {
        click(u"I have read this, and the plant may stop"_s);
        click(u"Upgrade"_s);
    }

    bool offersConsent() { return std::ranges::any_of(front()->findChildren<QCheckBox*>(), &QCheckBox::isEnabled); }
};

TEST_F(GatewaySeries, IsCheckedFirstAndThenUpgraded) {
    Rig idle;
    Rig running;
    running.commission();
    check({nameOf(idle.server.port()), nameOf(running.server.port())});
    EXPECT_EQ(contents(u"Result"_s).count(u"The bus is running"_s), 1);
    EXPECT_EQ(versionOf(idle), u"2.0"_s);
    upgrade();
    waitForText(u"Result"_s, nameOf(running.server.port()) + u"|upgraded|2.0|2.1"_s);
    EXPECT_EQ(versionOf(idle), u"2.1"_s);
    EXPECT_EQ(versionOf(running), u"2.1"_s);
    EXPECT_FALSE(offersConsent());
}

TEST_F(GatewaySeries, LeavesAPlantAloneThatStartedAfterTheCheck) {
    Rig started;
    Rig idle;
    check({nameOf(started.server.port()), nameOf(idle.server.port())});
    started.commission();
    click(u"Go on after a failure"_s);
    upgrade();
    waitForText(u"Result"_s, nameOf(idle.server.port()) + u"|upgraded"_s);
    EXPECT_TRUE(says(contents(u"Result"_s), "has changed since it was checked"));
    EXPECT_TRUE(allRunning(readStatus(started.board)));
}

TEST_F(GatewaySeries, NeedsACleanCheckOfTheListAsItIs) {
    Rig gateway;
    const FaultProxy silent(gateway.server, [](int, const Bytes&) { return Fault::Drop; });
    document().open({.connection = {.timeoutMs = 300}});
    check({nameOf(silent.port())});
    EXPECT_FALSE(offersConsent());
    type(u"Gateways"_s, u"127.0.0.1;502"_s);
    click(u"Check the gateways"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "is not a gateway"));
    click(u"Close"_s);

    document().open({});
    check({nameOf(gateway.server.port())});
    EXPECT_TRUE(offersConsent());
    type(u"Gateways"_s, nameOf(silent.port()));
    EXPECT_FALSE(offersConsent());
    click(u"Close"_s);

    connectTo(gateway.server.port());
    command(u"Upgrade several gateways…"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "Disconnect first"));
    m_studio.reset();
}

TEST_F(GatewaySeries, SaysWhatBreakingOffLeavesBehind) {
    constexpr int firmwareFrame = 7;
    Rig first;
    Rig second;
    const auto isUnderWay = [&] { return first.statistics().commands[firmwareFrame] > 3; };
    const FaultProxy proxy(first.server, [&](int, const Bytes&) { return isUnderWay() ? Fault::Drop : Fault::None; });
    document().open({.connection = {.timeoutMs = 600000}});
    check({nameOf(proxy.port()), nameOf(second.server.port())});
    click(u"Go on after a failure"_s);
    upgrade();
    waitFor(isUnderWay);
    click(u"Close"_s);
    EXPECT_TRUE(says(answer(u"Abort"_s), "without firmware"));
    waitForText(u"Result"_s, nameOf(second.server.port()) + u"|skipped"_s);
    EXPECT_TRUE(says(contents(u"Result"_s), "stays in its boot firmware"));
    EXPECT_EQ(versionOf(second), u"2.0"_s);
}

TEST_F(GatewaySeries, RaisesNoFalseAlarmForTheGatewayThatIsConnected) {
    Rig connected;
    Rig second;
    connectTo(connected.server.port(), true);
    waitFor([&] { return session().isLive(); });
    int pollsInBootFirmware = 0;
    const auto counting = QObject::connect(&session(), &views::Session::polled, [&] {
        pollsInBootFirmware += int(session().snapshot()->device.firmware == board::Firmware::Boot);
    });
    // The upgrade goes through a link of its own, which holds it up until the window has seen enough.
    std::atomic<bool> isSeen = false;
    const FaultProxy proxy(connected.server, [&](int, const Bytes&) {
        eventually([&] { return isSeen || connected.statistics().commands[7] == 0; });
        return Fault::None;
    });
    document().open({.connection = {.timeoutMs = 600000}});
    check({nameOf(proxy.port()), nameOf(second.server.port())});
    upgrade();
    waitFor([&] { return pollsInBootFirmware > 5; });
    isSeen = true;
    waitForText(u"Result"_s, nameOf(second.server.port()) + u"|upgraded"_s);
    EXPECT_TRUE(m_studio->window().findChildren<QMessageBox*>().isEmpty());
    QObject::disconnect(counting);
    m_studio.reset();
}

/// The wizard, with a transfer that stands still after a few frames until it is aborted.
class HeldUpgrade : public Window {
protected:
    static constexpr int firmwareFrame = 7;

    HeldUpgrade() {
        document().open({.connection = {.timeoutMs = 600000}});
        connectTo(m_proxy.port());
        waitFor([&] { return session().isLive(); });
        command(u"Firmware upgrade…"_s);
        waitForText(u"Version"_s, u"|2.1"_s);
        click(u"Next >"_s);
    }

    ~HeldUpgrade() override { m_studio.reset(); }

    void begin() {
        click(u"I have read this, and the plant may stop"_s);
        click(u"Upgrade"_s);
    }

    QComboBox* method() { return find<QComboBox>(u"Enter the boot firmware"_s); }

    Rig m_gateway;
    std::atomic<bool> m_isHeld = false;
    FaultProxy m_proxy{m_gateway.server, [this](int, const Bytes&) {
                           const bool holdsThisOne = !m_isHeld && m_gateway.statistics().commands[firmwareFrame] > 3;
                           m_isHeld = m_isHeld || holdsThisOne;
                           return holdsThisOne ? Fault::Drop : Fault::None;
                       }};
};

TEST_F(HeldUpgrade, NeitherAStopNorCancelAbortsItWithoutTheWarning) {
    begin();
    waitFor([&] { return m_isHeld.load(); });
    m_worksBehindDialog = true;
    command(u"Stop outputs"_s);
    const QString question = answer(u"Continue the upgrade"_s);
    EXPECT_TRUE(says(question, "no outputs to stop"));
    EXPECT_TRUE(says(question, "without firmware"));
    click(u"Cancel"_s);
    EXPECT_TRUE(says(answer(u"Continue the upgrade"_s), "without firmware"));
    EXPECT_TRUE(session().isBusy());
}

TEST_F(HeldUpgrade, AStopReachesAPlantThatStartsWhileTheUpgradeWaitsForTheSwitch) {
    m_gateway.commission();
    click(u"< Back"_s);
    waitFor([&] { return session().snapshot()->master.mode == board::Mode::Operate; });
    click(u"Next >"_s);
    method()->setCurrentIndex(method()->findData(int(firmware::Entry::Switch)));
    begin();
    waitFor([&] { return session().progress().step.contains(u"SW3 to ON"); });
    m_gateway.cyclePower();
    m_gateway.await(allRunning);
    waitFor([&] { return session().progress().step.contains(u"SW3 is not ON"); });
    m_worksBehindDialog = true;
    command(u"Stop outputs"_s);
    EXPECT_TRUE(says(answer(u"Abort"_s), "to send the stop"));
    waitFor([&] { return readOpStat(m_gateway.board).mode == board::Mode::Stop; });
}

TEST_F(HeldUpgrade, ByTheSwitchIsOfferedAgainWithTheSamePackageAndMethod) {
    method()->setCurrentIndex(method()->findData(int(firmware::Entry::Switch)));
    begin();
    waitFor([&] { return session().progress().step.contains(u"SW3 to ON"); });
    m_gateway.control(u"switch on"_s);
    m_gateway.control(u"power-cycle"_s);
    waitFor([&] { return m_isHeld.load(); });
    front()->close();
    answer(u"Abort"_s);
    click(u"Finish"_s);

    EXPECT_TRUE(says(answer(u"Upgrade"_s), "simulator-2.1.pbfw was interrupted"));
    waitForText(u"Version"_s, u"|2.1"_s);
    click(u"Next >"_s);
    EXPECT_EQ(method()->currentData().toInt(), int(firmware::Entry::Switch));
    m_worksBehindDialog = true;
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "boot firmware"));
    command(u"Stop outputs"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "no outputs to stop"));
}

} // namespace pb::test
