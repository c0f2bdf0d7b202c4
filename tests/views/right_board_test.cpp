// SPDX-License-Identifier: GPL-3.0-or-later
// In the window: each command goes to the board, and is carried out in the run, that the user has confirmed.
#include "project/project_file.h"
#include "tests/support/client.h"
#include "tests/support/fault_proxy.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMessageBox>

#include <csignal>

namespace pb::test {

using simulator::WhichBoard;

/// The window with the demo's project, connected to a gateway that runs it.
class AtGateway : public Window {
protected:
    AtGateway() {
        m_gateway.commission();
        document().open(simulator::demoProject());
        connectTo(m_gateway.server.port());
        waitFor([&] { return session().isLive(); });
    }

    ~AtGateway() override { m_studio.reset(); }

    bool hornIsOn() { return (outputArea(m_gateway)[0] & 0x02) != 0; }

    void waitForQuestion() {
        waitFor([&] { return qobject_cast<QDialog*>(front()); });
    }

    void beginLongPulse() {
        showTab(u"Loop check"_s);
        type(u"Pulse length (ms)"_s, u"60000"_s);
        select(u"Loop check"_s, u"Horn"_s);
        click(u"Enable writing"_s);
        click(u"Pulse"_s);
        waitFor([&] { return hornIsOn() && !session().isBusy(); });
    }

    Rig m_gateway;
};

TEST_F(AtGateway, AnotherBoardIsNamedAndTakesNoStop) {
    m_gateway.control(u"board other"_s);
    waitFor([&] { return session().meetsAnotherBoard(); });
    EXPECT_FALSE(session().isLive());
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "Another board now answers"));
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "Another board"));
    EXPECT_EQ(writesTaken(m_gateway, WhichBoard::Other), 0);
}

TEST_F(AtGateway, TheConfigurationThatWasShownIsTheOneThatIsSent) {
    command(u"Compile and download"_s);
    document().edit({}, [](project::Project& project) { project.slaves.pop_back(); });
    EXPECT_FALSE(answer(u"Stop plant and download"_s).contains(u"Removed"));
    waitFor([&] { return !session().isBusy(); });
    EXPECT_TRUE(m_gateway.server.with([](simulator::BoardModel& model) { return model.master().hasSlave(7); }));
    EXPECT_EQ(m_gateway.statistics().commands[1], 14) << "two downloads of five slaves, a start and an end";
}

TEST_F(AtGateway, ADownloadThatWasConfirmedBeforeAnotherPcsIsRefused) {
    command(u"Compile and download"_s);
    waitForQuestion();
    project::Project theirs = simulator::demoProject();
    theirs.slaves.pop_back();
    downloadFromAnotherPc(m_gateway, theirs);
    answer(u"Stop plant and download"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "since you were asked"));
    EXPECT_FALSE(m_gateway.server.with([](simulator::BoardModel& model) { return model.master().hasSlave(7); }));
}

TEST_F(AtGateway, RunListsWhatWasWrittenAndRestoresItFirst) {
    constexpr int valueColumn = views::ChannelModel::ValueColumn;
    showStation(u"Tank farm"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Horn|0"_s);
    click(u"Enable writing"_s);
    clickCell(u"Channels"_s, u"Horn"_s, valueColumn);
    waitFor([&] { return hornIsOn() && !session().isBusy(); });
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    const auto isShownIn = [&](board::Mode mode) {
        return !session().isBusy() && session().isLive() && session().snapshot()->master.mode == mode;
    };
    waitFor([&] { return isShownIn(board::Mode::Stop); });
    command(u"Run"_s);
    EXPECT_TRUE(says(answer(u"Restore outputs, then run"_s), "Station 3: Horn = 1"));
    waitFor([&] { return isShownIn(board::Mode::Operate); });
    EXPECT_FALSE(hornIsOn());
}

TEST_F(AtGateway, AnotherPcsDownloadOfTheSameProjectDisablesWriting) {
    showStation(u"Tank farm"_s, u"Channels"_s);
    click(u"Enable writing"_s);
    waitFor([&] { return session().snapshot()->run.witness != 0; });
    downloadFromAnotherPc(m_gateway, simulator::demoProject());
    waitFor([&] { return !find<QAbstractButton>(u"Enable writing"_s)->isChecked(); });
    EXPECT_TRUE(says(find<QLabel>(u"Writing"_s)->text(), "download"));
}

TEST_F(AtGateway, APulseThatCannotEndIsShownUntilItsBoardIsBack) {
    beginLongPulse();
    m_gateway.control(u"board other"_s);
    session().outputs()->cutPulseShort();
    waitFor([&] { return isShown(u"Unfinished pulse"_s); });
    m_gateway.control(u"board first"_s);
    waitFor([&] { return !hornIsOn() && !isShown(u"Unfinished pulse"_s); });
    EXPECT_EQ(writesTaken(m_gateway, WhichBoard::Other), 0);
}

TEST_F(AtGateway, ARequestToEndTheProgramWaitsForTheEndOfAPulse) {
    static std::atomic<bool> hasArrived = false;
    const auto usual = std::signal(SIGTERM, [](int) { hasArrived = true; });
    beginLongPulse();
    std::raise(SIGTERM);
    EXPECT_FALSE(hasArrived);
    waitFor([] { return hasArrived.load(); });
    EXPECT_FALSE(hornIsOn());
    std::signal(SIGTERM, usual);
}

TEST_F(Window, OpeningTheProjectOfAnotherGatewayDisconnects) {
    Rig first;
    const Rig second;
    project::Project project = simulator::demoProject();
    project.connection = {.host = u"127.0.0.1"_s, .port = second.server.port()};
    project::saveProject(m_folder.filePath(u"b.pbproj"_s), project);
    connectTo(first.server.port());
    waitFor([&] { return session().isLive(); });
    m_studio->window().openPath(m_folder.filePath(u"b.pbproj"_s));
    EXPECT_TRUE(says(answer(u"OK"_s), "belongs to another gateway"));
    EXPECT_FALSE(session().isConnected());
}

} // namespace pb::test
