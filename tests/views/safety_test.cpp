// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan.h"
#include "project/project_file.h"
#include "tests/views/driver.h"
#include "views/channels/channel_model.h"
#include "views/parts/listen.h"
#include "views/profinet/workspaces.h"

#include <QDir>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

namespace pb::test {

TEST_F(Window, WhatASlotThrowsIsShownOnceAndTheOtherSlotsRun) {
    const QObject context;
    int calls = 0;
    views::listen(&document(), &views::Document::changed, &context, [] { throw Error(u"From a slot."_s); });
    views::listen(&document(), &views::Document::changed, &context, [&] { ++calls; });
    document().open({});
    document().open({});
    EXPECT_GE(calls, 2);
    EXPECT_EQ(answer(u"OK"_s), u"From a slot."_s);
    QCoreApplication::processEvents();
    EXPECT_EQ(front(), &m_studio->window());
}

TEST_F(Window, WhatAnEventsHandlerThrowsIsShown) {
    class Failing : public QObject {
    protected:
        void customEvent(QEvent*) override { throw Error(u"From an event."_s); }
    } receiver;

    QCoreApplication::postEvent(&receiver, new QEvent(QEvent::User));
    EXPECT_EQ(answer(u"OK"_s), u"From an event."_s);
}

TEST_F(Window, ReopeningAfterSaveShowsWhatWasSaved) {
    const QString path = m_folder.filePath(u"a.pbproj"_s);
    project::saveProject(path, {});
    m_studio->window().openPath(path);
    nameProject(u"Kept"_s);
    m_studio->window().openPath(path);
    answer(u"Save"_s);
    waitFor([&] { return document().undoStack().count() == 0; });
    EXPECT_EQ(document().project().name, u"Kept"_s);
}

TEST_F(Window, SaveAsksBeforeOverwritingAnotherProgramsChange) {
    const QString path = m_folder.filePath(u"a.pbproj"_s);
    project::saveProject(path, {});
    m_studio->window().openPath(path);
    nameProject(u"Mine"_s);
    project::saveProject(path, simulator::demoProject());
    command(u"Save"_s);
    EXPECT_TRUE(says(answer(u"Reload"_s), "changed by another program"));
    EXPECT_TRUE(says(answer(u"Close"_s), "Station 4 (Feed pump) is added"));
    project::saveProject(path, {.name = u"Theirs"_s});
    command(u"Reload"_s);
    waitFor([&] { return document().project().name == u"Theirs"; });
}

TEST_F(Window, ThePlannerNoticesAChangedFileAndRecoversAfterACrash) {
    const QString path = m_folder.filePath(u"a.pbplan"_s);
    profinet::Plan other;
    other.entries.resize(3);
    saveFile(path, toXml(profinet::Plan()));
    saveFile(QDir(userFolder(u"recovery"_s)).filePath(u"crashed.pbplan"_s), toXml(other));
    saveFile(QDir(userFolder(u"recovery"_s)).filePath(u"crashed.pbplan.origin"_s), path.toUtf8());
    const std::unique_ptr<QWidget> planner(views::openRbcmPlanner({}));
    answer(u"Restore"_s);
    saveFile(path, toXml(profinet::Plan()) + "<!-- edited -->");
    command(u"Save"_s);
    EXPECT_TRUE(says(answer(u"Overwrite"_s), "changed by another program"));
    EXPECT_TRUE(says(answer(u"OK"_s), "a.pbplan.bak"));
    EXPECT_EQ(profinet::loadPlan(path).entries.size(), 3U);
}

TEST_F(Window, NoPartOfARefusedNumberStaysInEffect) {
    document().open(simulator::demoProject());
    showStation(u"Tank farm"_s, u"Settings"_s);
    type(u"Address"_s, u"130"_s);
    EXPECT_EQ(document().project().slaves[0].address, 3);
    showTab(u"Modules"_s);
    select(u"Slots"_s, u"4 AI"_s);
    type(u"Offset (digits) (-1000..1000)"_s, u"5000"_s);
    EXPECT_TRUE(document().project() == simulator::demoProject());
    showTab(u"Settings"_s);
    QTest::keyClicks(find(u"Watchdog time (ms)"_s), u"500"_s);
    EXPECT_EQ(document().project().slaves[0].watchdogMs, 500);
}

TEST_F(Window, ARefusedIndexSendsNoRecordToTheOldOne) {
    openDemo();
    showStation(u"Feed pump"_s, u"DP-V1"_s);
    type(u"Hex bytes to write"_s, u"01"_s);
    type(u"index"_s, u"300"_s);
    click(u"Write"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "from 0 to 255"));
}

TEST_F(Window, SaveTakesTheCellThatIsBeingEdited) {
    const QString path = m_folder.filePath(u"a.pbplan"_s);
    saveFile(path, toXml(profinet::Plan{.entries = {{}}}));
    m_studio->window().openPath(path);
    auto* table = front()->findChild<QTableView*>();
    for (auto* view : front()->findChildren<QTableView*>())
        if (view->isVisible() && view->model()->flags(view->model()->index(0, 0)).testFlag(Qt::ItemIsEditable))
            table = view;
    front()->activateWindow();
    waitFor([&] { return front()->isActiveWindow(); });
    table->edit(table->model()->index(0, 0));
    QTest::keyClicks(table->findChild<QLineEdit*>(), u"valve"_s);
    command(u"Save"_s);
    waitFor([&] { return !table->window()->isWindowModified(); });
    EXPECT_EQ(profinet::loadPlan(path).entries[0].name, u"valve"_s);
}

namespace {

void startEndlessCommand(views::Session& session) {
    const auto sleep = [](board::Board& board) {
        board.job().sleep(1h);
        return views::Handler();
    };
    session.run(&session, u"Endless"_s, sleep, [](const Error&) {});
}

} // namespace

TEST_F(Window, AStopOvertakesARunningCommand) {
    openDemo();
    startEndlessCommand(session());
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    waitFor([&] { return session().snapshot()->master.mode == board::Mode::Stop; });
    EXPECT_FALSE(session().snapshot()->master.exchangesData());
}

TEST_F(Window, AbortingACommandStillOffersToRestoreOutputs) {
    constexpr int valueColumn = views::ChannelModel::ValueColumn;
    openDemo();
    showStation(u"Tank farm"_s, u"Channels"_s);
    waitForText(u"Channels"_s, u"Horn|0"_s);
    click(u"Enable writing"_s);
    clickCell(u"Channels"_s, u"Horn"_s, valueColumn);
    waitFor([&] { return terminals(3)[0] != 0 && !session().isBusy(); });
    startEndlessCommand(session());
    command(u"Disconnect"_s);
    EXPECT_TRUE(says(answer(u"Abort"_s), "still running"));
    answer(u"Restore outputs"_s);
    waitFor([&] { return !session().isConnected(); });
    EXPECT_TRUE(m_studio->workbench().writing.changedStations().empty());
}

} // namespace pb::test
