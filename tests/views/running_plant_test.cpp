// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download_history.h"
#include "online/user_folders.h"
#include "tests/support/fault_proxy.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"

namespace pb::test {

TEST_F(Window, AnUnkindBoardIsSetUpInTheSimulatorPanelAndItsHangShows) {
    openDemo();
    showTab(u"Simulator"_s);
    click(u"Simulation options…"_s);
    click(u"Worst-case simulation"_s);
    click(u"Apply"_s);
    EXPECT_TRUE(session().simulator()->with(
        [](simulator::BoardModel& board) { return board.mood == simulator::Mood::unkind(); }));
    click(u"Processor hangs"_s);
    waitForText(u"Bus"_s, u"Feed pump, Not known"_s);
    waitForWords(u"Gateway"_s, u"✗ Simulator"_s);
    waitForWords(u"Gateway"_s, u"Board hangs"_s);
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "processor stands still"));
    click(u"Cycle the power"_s);
    waitForText(u"Bus"_s, u"Feed pump, Data exchange"_s);
    EXPECT_FALSE(find<QCheckBox>(u"Processor hangs"_s)->isChecked());
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "configuration is not verified"));

    showStation(u"Tank farm"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Horn|0"_s);
    click(u"Enable writing"_s);
    EXPECT_TRUE(says(answer(u"Enable writing"_s), "configuration is not verified"));
    clickCell(u"Channels"_s, u"Horn"_s, views::ChannelModel::ValueColumn);
    waitForText(u"Channels"_s, u"Horn|1"_s);
    waitFor([&] { return !session().isBusy(); });

    command(u"Probe the gateway…"_s); // Through the only connection that the gateway takes.
    waitFor([&] { return qobject_cast<QDialog*>(front()); });
    EXPECT_TRUE(says(contents(front()->windowTitle()), "max-read=\"64\""));
}

TEST_F(Window, AStopIsTriedWhileTheLinkIsReportedDown) {
    Rig gateway;
    gateway.commission();
    std::atomic<bool> pollsFail = false;
    const FaultProxy proxy(gateway.server, [&](int, const Bytes& request) {
        const bool readsLiveList = makeWord(request[8], request[9]) == simulator::SlaveOnline / 2;
        return pollsFail && readsLiveList ? Fault::CutBefore : Fault::None;
    });
    connectTo(proxy.port());
    waitFor([&] { return session().isLive(); });
    pollsFail = true;
    waitFor([&] { return session().state() == views::Session::State::Lost; });
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    waitFor([&] { return !session().isBusy(); });
    EXPECT_EQ(readOpStat(gateway.board).mode, board::Mode::Stop);
    m_studio.reset();
}

TEST_F(Window, TheLastDownloadIsOfferedAndADownloadBesideAPlcAsksTwice) {
    Rig gateway(simulator::Mood{.plcWritesOutputs = true});
    gateway.commission();
    connectTo(gateway.server.port());
    click(u"Open that project"_s);
    EXPECT_TRUE(document().project().slaves == simulator::demoProject().slaves);

    document().edit({}, [](project::Project& project) { project.slaves.erase(project.slaves.begin() + 1); });
    command(u"Compile and download"_s);
    const QString question = answer(u"Stop plant and download"_s);
    EXPECT_TRUE(
        says(question, "4 Feed pump|Removed|12 registers no longer used; Later inputs move; Later outputs move"));
    EXPECT_TRUE(says(question, "tags move to other registers"));
    EXPECT_TRUE(says(answer(u"Download and start anyway"_s), "such as a PLC"));
    waitFor([&] { return !session().isBusy() && session().isLive() && session().snapshot()->layoutVerified; });

    command(u"Remembered downloads…"_s);
    EXPECT_EQ(contents(u"Remembered downloads"_s).count(u'\n'), 2);
    const size_t slavesNow = document().project().slaves.size();
    document().undoStack().setClean();
    press(u"Remembered downloads"_s, Qt::Key_Down);
    click(u"Open"_s);
    waitFor([&] { return document().project().slaves.size() == slavesNow + 1; });
    waitFor([&] { return session().isLive(); });
    command(u"Remembered downloads…"_s);
    click(u"Forget them…"_s);
    answer(u"Forget"_s);
    EXPECT_TRUE(board::DownloadStore(online::downloadFolder()).copies(session().snapshot()->device.idText()).empty());
}

} // namespace pb::test
