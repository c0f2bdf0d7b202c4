// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "board/operations/master_state.h"
#include "firmware_update/upgrade.h"
#include "tests/support/checks.h"
#include "tests/support/client.h"

namespace pb::test {

using online::Command;
using simulator::WhichBoard;

/// A client that has polled the running demo plant.
class Connected : public testing::Test {
protected:
    Connected() {
        m_rig.commission();
        m_client.serve(100ms);
    }

    static Command stopCommand() {
        return {.work = [](board::Board& board) { setMode(board, board::Mode::Stop); }, .kind = Command::Kind::Stop};
    }

    TestTime m_time;
    Rig m_rig{m_time};
    Client m_client{m_rig};
};

TEST_F(Connected, NoCommandWritesToAnotherBoardWhereverTheConnectionBreaks) {
    const firmware::Package package{simulator::makeFirmwareImage(0x0201, 1000), {}, board::Version{2, 1}};
    const std::vector<std::function<void(board::Board&)>> works{
        [](board::Board& board) { setMode(board, board::Mode::Stop); },
        [&](board::Board& board) { download(board, *m_rig.configuration); },
        [&](board::Board& board) { upgrade(board, package, {}); }};
    for (const auto& work : works) {
        for (const int breaksAfter : {1, 2, 3, 5, 8, 13}) {
            int requests = 0;
            m_client.afterRequest = [&](const transport::Exchange&) {
                if (++requests == breaksAfter)
                    m_rig.control(u"board other"_s);
            };
            const QString failure = errorOf([&] { m_client.connection().execute({work}); });
            EXPECT_EQ(failure.isEmpty(), requests <= breaksAfter) << "after request " << breaksAfter;
            m_client.afterRequest = {};
            m_rig.control(u"board first"_s);
            m_client.board().link().close();
        }
    }
    EXPECT_EQ(writesTaken(m_rig, WhichBoard::Other), 0);
}

TEST_F(Connected, AnotherBoardIsNamedAndNeverShownUntilTheOwnOneReturns) {
    const board::SnapshotPtr own = m_client.news().snapshot;
    m_rig.control(u"board other"_s);
    m_client.serve(5s);
    EXPECT_EQ(m_client.news().snapshot, own);
    const online::Outage outage = m_client.news().outage.value();
    EXPECT_TRUE(outage.isAnotherBoard);
    EXPECT_TRUE(outage.cause.message().contains(board::idText(own->device.id)));
    EXPECT_TRUE(says(m_client.run(stopCommand()), "Another board"));

    m_rig.control(u"board first"_s);
    m_client.serve(5s);
    EXPECT_FALSE(m_client.news().outage);
    EXPECT_TRUE(m_client.news().snapshot->run.mayBe(own->run));
    EXPECT_EQ(writesTaken(m_rig, WhichBoard::Other), 0);
}

TEST_F(Connected, AnAnswerIsVoidInAnotherRunButAStopIsNot) {
    const board::BoardRun asked = m_client.news().snapshot->run;
    bool hasRun = false;
    const Command answer{.work = [&](board::Board&) { hasRun = true; }, .confirmedRun = asked};
    EXPECT_EQ(m_client.run(answer), QString());
    EXPECT_TRUE(hasRun);

    hasRun = false;
    EXPECT_EQ(m_client.run({[&](board::Board& board) { download(board, *m_rig.configuration); }}), QString());
    EXPECT_TRUE(says(m_client.run(answer), "since you were asked"));
    EXPECT_FALSE(hasRun);

    Command stop = stopCommand();
    stop.confirmedRun = asked;
    EXPECT_EQ(m_client.run(stop), QString());
}

TEST_F(Connected, AStopCancelsWhatWaitsBeforeIt) {
    std::optional<Error> end;
    m_client.connection().submit({.work = [](board::Board&) { ADD_FAILURE() << "it was not overtaken"; },
                                  .onEnd = [&](const std::optional<Error>& error) { end = error; }});
    EXPECT_EQ(m_client.run(stopCommand()), QString());
    EXPECT_EQ(end.value().kind(), Error::Kind::Cancelled);
}

TEST_F(Connected, AStopDoesNotAbortAProtectedCommand) {
    bool hasRun = false;
    m_client.connection().submit({.work = [&](board::Board&) { hasRun = true; }, .abortWarning = u"No firmware."_s});
    EXPECT_TRUE(refuses([&] { m_client.connection().submit(stopCommand()); }, "No firmware."));
    m_client.serve(100ms);
    EXPECT_TRUE(hasRun);
}

TEST_F(Connected, ACommandNeverWaitsForTheLinkToComeBack) {
    m_rig.server.with([](simulator::BoardModel& model) { model.restartTime = 2s; });
    m_rig.control(u"power-cycle"_s);
    m_client.serve(500ms);
    EXPECT_TRUE(says(m_client.run({[](board::Board&) { ADD_FAILURE() << "it ran"; }}), "link is down"));
    m_client.serve(5s);
    EXPECT_FALSE(m_client.news().outage);
}

TEST_F(Connected, AnotherPcsDownloadIsNoticedBeforeTheNextValueWhereverItFalls) {
    // Without the first slave, the second one's bytes lie where the watched ones were.
    project::Project other = m_rig.configuration->project;
    other.slaves.erase(other.slaves.begin());
    m_client.news().needs = {.inputs = {3}};
    for (int position = 1; position <= 8; ++position) {
        m_rig.commission();
        m_client.serve(5s);
        ASSERT_TRUE(m_client.news().snapshot->data(3, project::Direction::Input));
        m_rig.control(u"input 3 0 A5"_s);
        m_client.serve(200ms);
        int requests = 0;
        m_client.afterRequest = [&](const transport::Exchange&) {
            if (++requests == position)
                downloadFromAnotherPc(m_rig, other);
        };
        m_client.news().onPoll = [&](const board::Snapshot& snapshot) {
            const std::optional<ByteView> shown = snapshot.data(3, project::Direction::Input);
            EXPECT_TRUE(!shown || shown->front() == 0xA5) << "after request " << position;
        };
        m_client.serve(5s);
        EXPECT_FALSE(m_client.news().snapshot->data(3, project::Direction::Input));
        m_client.afterRequest = {};
        m_client.news().onPoll = {};
    }
}

} // namespace pb::test
