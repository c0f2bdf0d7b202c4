// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/operations/download.h"
#include "project/project_file.h"
#include "tests/views/driver.h"

#include <QLabel>
#include <QRegularExpression>

namespace pb::test {

TEST_F(Window, TheWizardImportsAnExportAndTakesASlavesBytes) {
    click(u"Import an existing plant…"_s);
    click(u"Import a STEP 7 export"_s);
    choosePath(sourcePath("tests/samples/step7-station.cfg"));
    waitForText(u"What to look at"_s, u"the slave is generic"_s);
    click(u"Open the project"_s);
    showTab(u"I/O map"_s);
    waitForText(u"I/O map"_s, u"Q 4.1|On, slow"_s);
    EXPECT_TRUE(document().isModified());

    command(u"Import an existing plant…"_s);
    click(u"Enter a slave's bytes"_s);
    type(u"Set_Prm"_s, u"88 64 0A 0B 4321 00"_s);
    type(u"Chk_Cfg"_s, u"10"_s);
    click(u"Add to the project"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "generic"));
    command(u"Review imported bytes…"_s);
    select(u"Review imported bytes"_s, u"stays at 64 0A"_s);
    click(u"Follow this proposal"_s);
    EXPECT_FALSE(document().requireSlave().keepsBits());
}

TEST_F(Window, AGenericSlaveGetsItsGsdLater) {
    click(u"Import an existing plant…"_s);
    click(u"Enter a slave's bytes"_s);
    type(u"Set_Prm"_s, u"88 64 0A 0B 4321 00"_s);
    type(u"Chk_Cfg"_s, u"10"_s);
    click(u"Add to the project"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "generic"));
    saveFile(m_folder.filePath(u"late.gsd"_s),
             gsdText("Module=\"Eight inputs\" 0x10\nEndModule").replace("Ident_Number=", "Ident_Number=0x4321 ;"));
    command(u"Replace GSD…"_s);
    choosePath(m_folder.filePath(u"late.gsd"_s));
    EXPECT_EQ(document().requireSlave().moduleAt(0).name, u"Eight inputs"_s);
    EXPECT_EQ(document().configuration()->slaves.at(0).setPrm, hex("88 64 0A 0B 4321 00"));
}

TEST_F(Window, TheWizardLearnsFromARelayedDownload) {
    Rig gateway;
    click(u"Import an existing plant…"_s);
    click(u"Relay a download from PB-ConfI"_s);
    type(u"Gateway address"_s, u"127.0.0.1"_s);
    type(u"TCP port"_s, QString::number(gateway.server.port()));
    type(u"Listen on port"_s, u"0"_s);
    click(u"Start the relay"_s);
    int port = 0;
    waitFor([&] {
        for (const QLabel* label : m_studio->window().findChildren<QLabel*>())
            port = std::max(port, QRegularExpression(uR"(, port (\d+)\.)"_s).match(label->text()).captured(1).toInt());
        return port > 0;
    });
    transport::TcpLink link({u"127.0.0.1"_s, port, 1, 20s});
    board::Board otherTool(link, quickProfile());
    download(otherTool, *gateway.configuration);
    waitForWords(u"Download"_s, u"A download of 5 slaves has been seen"_s);
    click(u"Done"_s);
    waitForText(u"Gateway profile"_s, u"pipe|observed"_s);
    click(u"Open the project"_s);
    waitForText(u"Bus"_s, u"VB-16"_s);
    EXPECT_TRUE(document().configuration()->profile.isConfirmed(u"pipe"));
    EXPECT_EQ(document().title(), u"Plant at 127.0.0.1"_s);
}

TEST_F(Window, TheWizardScansABusAndAsksBeforeATrial) {
    openDemo();
    command(u"Import an existing plant…"_s);
    click(u"Scan a live bus"_s);
    waitForText(u"What to look at"_s, u"Station 126 is left out"_s);
    click(u"Identify by a trial configuration…"_s);
    EXPECT_TRUE(says(find<QLabel>(u"Warning"_s)->text(), "replaces the board's own"));
    click(u"Stop the plant and identify"_s);
    waitForText(u"Slaves found"_s, u"VB-16"_s);
    EXPECT_TRUE(says(contents(u"What to look at"_s), "now holds a trial configuration"));
}

TEST_F(Window, TheWizardPutsANewBoardOnTheBusAndTheProjectListsWhatWasLeftOut) {
    Rig gateway(simulator::Mood{});
    connectTo(gateway.server.port());
    waitFor([&] { return session().isLive(); });
    command(u"Import an existing plant…"_s);
    click(u"Scan a live bus"_s);
    type(u"Baud rate"_s, u"500 kbit/s"_s);
    click(u"Stop the plant and identify"_s);
    EXPECT_TRUE(says(find<QLabel>(u"Import result"_s)->text(), "Slaves imported: 5."));
    click(u"Open the project"_s);
    waitFor([&] { return document().isOpen(); });
    EXPECT_EQ(document().project().master.rate, gsd::Rate::K500);

    command(u"Left out by the import…"_s);
    select(u"Left out by the import"_s, u"Station 126"_s);
    click(u"Dismiss"_s);
    EXPECT_FALSE(contents(u"Left out by the import"_s).contains(u"Station 126"));
    EXPECT_FALSE(document().project().leftOut.isEmpty());
    click(u"Dismiss all"_s);
    EXPECT_TRUE(document().project().leftOut.isEmpty());
    m_studio.reset();
}

TEST_F(Window, AProjectThatNamesAProfileIsSavedWithIt) {
    const QString path = m_folder.filePath(u"a.pbproj"_s);
    const QString profile = m_folder.filePath(u"gateway.xml"_s);
    saveFile(profile, toXml(otherProfile()));
    project::saveProject(path, {.connection = {.profilePath = u"gateway.xml"_s}});
    m_studio->window().openPath(path);
    nameProject(u"Line 2"_s);
    command(u"Save"_s);
    waitFor([&] { return !document().isModified(); });
    QFile::remove(profile);
    EXPECT_EQ(board::profileOf(project::loadProject(path).connection, path).window.base, otherProfile().window.base);
}

TEST_F(Window, AFactoryFreshDeviceRunsAfterFourActionsAndTheDownloadsQuestion) {
    openDemo();
    select(u"Bus"_s, u"126"_s);
    command(u"Add to the project…"_s);
    type(u"Device"_s, exampleDevice(6)->device.model + u" (0xEA06)"_s);
    click(u"Set the address and add"_s);
    answer(u"Download"_s);
    waitFor([&] { return session().isLive() && session().snapshot()->stations[8].isRunning(); });
    EXPECT_EQ(document().project().slaveAt(8)->device().ident, 0xEA06);
}

} // namespace pb::test
