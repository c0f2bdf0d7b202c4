// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/views/driver.h"

#include <QClipboard>

namespace pb::test {

TEST_F(Window, AnUnknownGatewayIsCheckedAndThenReachedWithTheSavedProfile) {
    board::Profile truth = quickProfile();
    truth.window.base = 0x2000;
    truth.window.swapBytes = true;
    truth.check = board::Profile::Check::Crc32;
    truth.firstByte = board::Profile::Half::High;
    truth.gateway.mode = board::Profile::SettingsMode::Absent;
    Rig gateway(simulator::demoProject(), truth);
    gateway.commission();
    document().open(simulator::demoProject());

    command(u"Check this gateway…"_s);
    type(u"host"_s, u"127.0.0.1"_s);
    type(u"port"_s, QString::number(gateway.server.port()));
    click(u"Start the check"_s);
    waitForText(u"Check of the gateway"_s, u"crc32"_s);
    click(u"Confirm the process image"_s);
    for (const auto& [atThree, atSix] : {std::pair{0, 0}, {1, 0}, {0, 1}, {0, 0}}) {
        gateway.control(u"input 3 0 0%1"_s.arg(atThree));
        gateway.control(u"input 6 0 0%1"_s.arg(atSix));
        gateway.await([&, three = atThree, six = atSix](const board::Snapshot& now) {
            return now.data(3, project::Direction::Input)->front() == three &&
                   now.data(6, project::Direction::Input)->front() == six;
        });
        click(u"Continue"_s);
        waitFor([&] { return !isShown(u"Progress"_s); });
    }
    click(u"Copy the report"_s);
    EXPECT_TRUE(says(QGuiApplication::clipboard()->text(), "high half"));
    click(u"Save the profile…"_s);
    choosePath(m_folder.filePath(u"line.xml"_s));
    EXPECT_TRUE(says(savedText(u"line.xml"_s), "first-byte=\"high\""));
    click(u"Close"_s);

    command(u"Connect…"_s);
    click(u"Connect"_s);
    waitFor([&] { return session().isLive(); });
    EXPECT_TRUE(session().profile().isConfirmed(board::element::image));
    EXPECT_TRUE(session().snapshot()->layoutVerified);
}

TEST_F(Window, TheCheckUsesTheOpenConnectionAndCanBeAborted) {
    Rig gateway(simulator::Mood{.maxConnections = 1, .readLimit = 64});
    click(u"New project"_s);
    connectTo(gateway.server.port());
    command(u"Check this gateway…"_s);
    gateway.server.with([](simulator::BoardModel& model) { model.answersPipe = false; });
    click(u"Start the check"_s);
    waitFor([&] { return gateway.statistics().writes > 0; });
    click(u"Abort"_s);
    waitFor([&] { return !isShown(u"Progress"_s); });
    EXPECT_EQ(contents(u"Check of the gateway"_s), QString());

    gateway.server.with([](simulator::BoardModel& model) { model.answersPipe = true; });
    click(u"Start the check"_s);
    waitForText(u"Check of the gateway"_s, u"at most 64 registers"_s);
}

} // namespace pb::test
