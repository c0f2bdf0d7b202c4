// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "tests/views/driver.h"

#include <QLabel>
#include <QRegularExpression>

namespace pb::test {

TEST_F(Window, SixteenInputsAreCheckedWithoutAClickEachAndTheResultLasts) {
    simulate(stationThreeWith(exampleDevice(1), {1}));
    controlOwnSimulator(u"input 3 0 0000"_s);
    const auto tally = [&] { return find<QLabel>(u"Result"_s)->text(); };
    EXPECT_EQ(actionsOf([&] {
                  showTab(u"Loop check"_s);
                  click(u"Pass inputs as they move"_s);
                  waitFor([&] { return session().snapshot()->data(3, project::Direction::Input).has_value(); });
                  for (int point = 0; point < 16; ++point) {
                      const unsigned bits = (2U << point) - 1;
                      controlOwnSimulator(u"input 3 0 "_s + toHex(Bytes{lowByte(bits), highByte(bits)}));
                      waitFor([&] {
                          return find<QLabel>(u"Last moved"_s)->text() ==
                                 u"Input %1.%2"_s.arg(point / 8).arg(point % 8);
                      });
                  }
              }),
              2);
    EXPECT_EQ(tally(), u"16 passed, 0 failed, 0 open (16 in simulation)"_s);
    click(u"Failed"_s);
    editCell(u"Loop check"_s, u"Input 1.7"_s, 7, u"<b>wrong sensor"_s);
    select(u"Loop check"_s, u"Input 0.0"_s);
    click(u"Open again"_s);

    command(u"Save"_s);
    choosePath(m_folder.filePath(u"line"_s));
    waitFor([&] { return !document().path().isEmpty(); });
    m_studio.emplace(u"en"_s).window().openPath(m_folder.filePath(u"line.pbproj"_s));
    waitFor([&] { return document().isOpen(); });
    showTab(u"Loop check"_s);
    EXPECT_EQ(tally(), u"14 passed, 1 failed, 1 open (15 in simulation)"_s);
    click(u"CSV…"_s);
    choosePath(m_folder.filePath(u"loops"_s));
    EXPECT_TRUE(savedText(u"loops.csv"_s)
                    .contains(QRegularExpression(u"Input 1.7,failed in simulation,20.*,<b>wrong sensor"_s)));
    click(u"PDF…"_s);
    choosePath(m_folder.filePath(u"loops"_s));
    EXPECT_TRUE(savedText(u"loops.pdf"_s).startsWith(u"%PDF"));
    click(u"Start over…"_s);
    answer(u"Delete the results"_s);
    EXPECT_EQ(tally(), u"0 passed, 0 failed, 16 open"_s);
}

TEST_F(Window, OutputsArePulsedOneAtATimeAndConfirmed) {
    simulate(stationThreeWith(exampleDevice(1), {2, 4}));
    const auto activations = [&] {
        return session().simulator()->with(
            [](simulator::BoardModel& board) { return board.plant()[0].outputActivations(); });
    };
    showTab(u"Loop check"_s);
    type(u"Pulse length (ms)"_s, u"200"_s);
    select(u"Loop check"_s, u"Output 0.5"_s);
    click(u"Pulse"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "Enable writing"));
    click(u"Enable writing"_s);
    EXPECT_EQ(actionsOf([&] {
                  click(u"Pulse"_s);
                  EXPECT_TRUE(says(answer(u"Passed, pulse the next"_s), "The next is \"Output 0.6\""));
                  answer(u"Passed, pulse the next"_s);
                  answer(u"Failed"_s);
              }),
              4);
    EXPECT_EQ(activations(), 3);
    waitFor([&] { return terminals(3) == Bytes(5); });
    select(u"Loop check"_s, u"Output word 0"_s);
    click(u"Pulse"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "needs a value"));
    type(u"Value for a number"_s, u"3"_s);
    click(u"Pulse"_s);
    answer(u"Passed"_s);
    EXPECT_EQ(activations(), 5);
    select(u"Loop check"_s, u"Output word 2"_s);
    click(u"Passed"_s);
    EXPECT_EQ(find<QLabel>(u"Result"_s)->text(), u"4 passed, 1 failed, 5 open (5 in simulation)"_s);
}

TEST_F(Window, APulseHoldsOtherCommandsAndEndsWhenWritingIsDisabled) {
    simulate(stationThreeWith(exampleDevice(1), {2}));
    showTab(u"Loop check"_s);
    type(u"Pulse length (ms)"_s, u"60000"_s);
    select(u"Loop check"_s, u"Output 0.5"_s);
    click(u"Enable writing"_s);
    click(u"Pulse"_s);
    waitFor([&] { return terminals(3) == hex("20") && !session().isBusy(); });
    EXPECT_TRUE(refuses([&] { session().run(&session(), {}, [](board::Board&) { return nullptr; }); }, "pulse"));
    click(u"Enable writing"_s);
    waitFor([&] { return terminals(3) == hex("00") && session().isIdle(); });

    click(u"Enable writing"_s);
    click(u"Pulse"_s);
    session().disconnectLink(); // While the pulse is being sent.
    EXPECT_TRUE(session().isIdle());
}

TEST_F(Window, UrgentCommandsDoNotCancelEachOther) {
    simulate(stationThreeWith(exampleDevice(1), {2}));
    QStringList ended;
    for (const QString& title : {u"stop"_s, u"pulse"_s, u"stop again"_s})
        session().runUrgently(&session(), title, [title, &ended](board::Board& board) {
            board.job().sleep(20ms);
            return [title, &ended] { ended << title; };
        });
    waitFor([&] { return session().isIdle(); });
    EXPECT_EQ(ended.join(u", "), u"stop, pulse, stop again"_s);
}

} // namespace pb::test
