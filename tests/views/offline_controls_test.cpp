// SPDX-License-Identifier: GPL-3.0-or-later
#include "firmware_update/package.h"
#include "project/project_file.h"
#include "tests/support/checks.h"
#include "tests/views/driver.h"

#include <QDesktopServices>
#include <QDir>
#include <QHeaderView>
#include <QTableView>
#include <QTextBrowser>

namespace pb::test {

TEST_F(Window, TheStartPageAndTheFileMenuOpenCompileAndClose) {
    project::saveProject(m_folder.filePath(u"a.pbproj"_s), simulator::demoProject());
    click(u"Look at a bus"_s);
    EXPECT_TRUE(isShown(u"Gateway address"_s));
    click(u"Cancel"_s);
    click(u"Open project"_s);
    choosePath(m_folder.filePath(u"a.pbproj"_s));
    waitForText(u"Bus"_s, u"Feed pump"_s);
    command(u"Compile"_s);
    waitForWords(u"Message"_s, u"Compiled: 5 slaves"_s);
    command(u"Close project"_s);
    activate(u"Recent projects"_s, u"a.pbproj"_s);
    waitForText(u"Bus"_s, u"Feed pump"_s);
    command(u"About"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "GNU GPL"));
    command(u"Dark"_s);
    waitFor([] { return QApplication::palette().color(QPalette::Base).lightness() < 128; });
    command(u"Light"_s);
    waitFor([] { return QApplication::palette().color(QPalette::Base).lightness() > 128; });
}

TEST_F(Window, TheBusGroupAndSlavePagesEditTheProject) {
    document().open(simulator::demoProject());
    showTab(u"Bus parameters"_s);
    type(u"tslot"_s, u"0x200"_s);
    EXPECT_EQ(document().configuration()->bus.tslot, 512);
    click(u"All automatic"_s);
    EXPECT_FALSE(document().project().bus.tslot);
    showTab(u"Groups"_s);
    type(u"group3"_s, u"Freeze"_s);
    showStation(u"Feed pump"_s, u"Settings"_s);
    click(u"member2"_s);
    EXPECT_EQ(document().slave()->groups, 0x04);
    command(u"Copy slave"_s);
    command(u"Paste slave"_s);
    EXPECT_EQ(document().project().slaveAt(8)->name, u"Feed pump"_s);
    command(u"Undo"_s);
    command(u"Redo"_s);
    select(u"Project tree"_s, u"Tank farm"_s);
    command(u"Decode a diagnosis…"_s);
    type(u"Hex bytes: the diagnosis, or a whole telegram"_s, u"08 0C 00 01 EA 01 80 40 26"_s);
    waitForText(u"Diagnosis"_s, u"Slot 1 (8 DI), input channel 0: Wire break"_s);
}

TEST_F(Window, TheIoMapIsSortedFilteredAndHandedOver) {
    document().open(simulator::demoProject());
    showTab(u"I/O map"_s);
    find<QTableView>(u"I/O map"_s)->horizontalHeader()->setSortIndicator(0, Qt::DescendingOrder);
    EXPECT_TRUE(contents(u"I/O map"_s).startsWith(u"7|"));
    type(u"Filter"_s, u"tank level"_s);
    EXPECT_TRUE(says(contents(u"I/O map"_s), "Straddles registers"));
    EXPECT_EQ(contents(u"I/O map"_s).count(u'\n'), 1);
    EXPECT_EQ(actionsOf([&] {
                  click(u"Export C header…"_s);
                  choosePath(m_folder.filePath(u"line"_s));
              }),
              2);
    EXPECT_TRUE(says(savedText(u"line.h"_s), "#define PB_SLAVE_COUNT 5"));
    select(u"I/O map"_s, u"Tank level"_s);
    EXPECT_TRUE(says(find<QLabel>(u"How to read it"_s)->text(), "6144 high, 6145 low"));
    activate(u"I/O map"_s, u"Tank level"_s);
    EXPECT_EQ(document().selectedAddress(), 3);
}

TEST_F(Window, TheCatalogTakesFoldersAndSettings) {
    const QDir folder(m_folder.path());
    ASSERT_TRUE(folder.mkdir(u"imported"_s) && folder.mkdir(u"linked"_s));
    saveFile(folder.filePath(u"imported/a.gsd"_s),
             gsdText("Model_Name=\"Alpha\"\nOwn_Keyword=1\nModule=\"7AB-12\" 0x10\nEndModule"));
    saveFile(folder.filePath(u"linked/b.gsd"_s), gsdText("Model_Name=\"Beta\"\nModule=\"M\" 0x11\nEndModule"));
    click(u"New project"_s);
    command(u"Import a folder…"_s);
    choosePath(folder.filePath(u"imported"_s));
    waitForText(u"Catalog"_s, u"Alpha"_s);
    for (const bool adds : {true, false}) {
        command(u"Catalog settings…"_s);
        if (adds) {
            click(u"vendor-keywords"_s);
            click(u"Add…"_s);
            choosePath(folder.filePath(u"linked"_s));
        } else {
            select(u"Further folders"_s, u"linked"_s);
            click(u"Remove"_s);
        }
        click(u"Apply"_s);
        waitFor([&] { return contents(u"Catalog"_s).contains(u"Beta") == adds; });
    }
    type(u"Grouping"_s, u"By vendor"_s);
    waitForText(u"Catalog"_s, u"Example Automation"_s);
    type(u"Search name, order number or ident"_s, u"7ab 12"_s);
    waitForText(u"Details"_s, u"Own_Keyword"_s);
    click(u"Add to the bus"_s);
    waitForText(u"Bus"_s, u"3 Alpha"_s);

    QTextBrowser fileManager; // Any object with a slot for a URL.
    QDesktopServices::setUrlHandler(u"file"_s, &fileManager, "setSource");
    command(u"Open the GSD folder"_s);
    QDesktopServices::unsetUrlHandler(u"file"_s);
    EXPECT_EQ(fileManager.source().toLocalFile(), gsd::userGsdFolder());
}

TEST_F(Window, AFirmwarePackageIsMadeAndBrowsedFor) {
    openDemo();
    saveFile(m_folder.filePath(u"image.bin"_s), toByteArray(simulator::makeFirmwareImage(0x0307, 4096)));
    saveFile(m_folder.filePath(u"boot.bin"_s), QByteArray(64, '\x01'));
    command(u"Make a firmware package…"_s);
    click(u"Image…"_s);
    choosePath(m_folder.filePath(u"image.bin"_s));
    saveFile(m_folder.filePath(u"long.bin"_s), QByteArray(501, '\x01'));
    type(u"boot-params"_s, m_folder.filePath(u"long.bin"_s));
    click(u"Save as…"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "one frame holds 500"));
    click(u"Boot parameters…"_s);
    choosePath(m_folder.filePath(u"boot.bin"_s));
    type(u"version"_s, u"3.7"_s);
    click(u"Save as…"_s);
    choosePath(m_folder.filePath(u"new"_s));
    EXPECT_EQ(firmware::loadPackage(m_folder.filePath(u"new.pbfw"_s), true).bootParameters, Bytes(64, 1));
    command(u"Firmware upgrade…"_s);
    click(u"Browse…"_s);
    choosePath(m_folder.filePath(u"new.pbfw"_s));
    click(u"Next >"_s);
    click(u"< Back"_s);
    waitForText(u"Version"_s, u"|3.7"_s);
    QTextBrowser fileManager;
    QDesktopServices::setUrlHandler(u"file"_s, &fileManager, "setSource");
    click(u"Open the firmware folder"_s);
    QDesktopServices::unsetUrlHandler(u"file"_s);
    EXPECT_EQ(fileManager.source().toLocalFile(), firmware::userFirmwareFolder());
    session().disconnectLink();
    EXPECT_EQ(front(), &m_studio->window()) << "the wizard's checks were of the old board";
}

TEST_F(Window, TakingOverOffersAnotherSystemAndReadsACapture) {
    click(u"Import an existing plant…"_s);
    click(u"Import a STEP 7 export"_s);
    choosePath(sourcePath("tests/samples/step7-station.cfg"));
    click(u"Another master system…"_s);
    type(u"system"_s, u"9"_s);
    click(u"Apply"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "9"));
    command(u"Import an existing plant…"_s);
    click(u"Read a capture"_s);
    choosePath(sourcePath("tests/samples/download.pcap"));
    waitForText(u"Slaves found"_s, u"VB-16"_s);
}

} // namespace pb::test
