// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/plan.h"
#include "project/project_file.h"
#include "tests/views/driver.h"

#include <QLineEdit>
#include <QTableView>
#include <QTest>

namespace pb::test {

TEST_F(Window, ReopeningAfterSaveShowsWhatWasSaved) {
    const QString path = m_folder.filePath(u"a.pbproj"_s);
    project::saveProject(path, {});
    document().open({}, path);
    type(u"Project name"_s, u"Kept"_s);
    m_studio->window().openPath(path);
    answer(u"Save"_s);
    waitFor([&] { return document().undoStack().count() == 0; });
    EXPECT_EQ(document().project().name, u"Kept"_s);
}

TEST_F(Window, SaveAsksBeforeOverwritingAnotherProgramsChange) {
    const QString path = m_folder.filePath(u"a.pbproj"_s);
    project::saveProject(path, simulator::demoProject());
    document().open({}, path);
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
    command(u"Save"_s);
    EXPECT_TRUE(says(answer(u"Cancel"_s), "changed by another program"));
    EXPECT_EQ(project::loadProject(path).slaves.size(), 5U);
}

TEST_F(Window, NoPartOfARefusedNumberStaysInEffect) {
    document().open(simulator::demoProject(), {});
    select(u"Bus"_s, u"Tank farm"_s);
    showTab(u"General"_s);
    type(u"Address"_s, u"130"_s);
    EXPECT_EQ(document().project().slaves[0].address, 3);
    showTab(u"Modules"_s);
    select(u"Slots"_s, u"4 AI"_s);
    showTab(u"Parameters"_s);
    type(u"Offset (digits) (-1000..1000)"_s, u"5000"_s);
    EXPECT_TRUE(document().project() == simulator::demoProject());
    showTab(u"General"_s);
    QTest::keyClicks(find(u"Watchdog time (ms)"_s), u"500"_s);
    EXPECT_EQ(document().project().slaves[0].watchdogMs, 500);
}

TEST_F(Window, ARefusedIndexSendsNoRecordToTheOldOne) {
    openDemo();
    select(u"Bus"_s, u"Feed pump"_s);
    showTab(u"DP-V1"_s);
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
    EXPECT_EQ(profinet::loadPlan(path).entries[0].name, u"valve"_s);
}

TEST_F(Window, AStopOvertakesARunningCommand) {
    openDemo();
    session().run(
        &session(), u"Endless"_s,
        [](board::Board& board) {
            board.job().sleep(1h);
            return views::Handler();
        },
        [](const Error&) {});
    command(u"Stop outputs"_s);
    answer(u"Stop"_s);
    waitFor([&] { return session().snapshot()->master.mode == board::Mode::Stop; });
    EXPECT_FALSE(session().snapshot()->master.exchangesData());
}

} // namespace pb::test
