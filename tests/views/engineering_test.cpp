// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/project_file.h"
#include "tests/support/random_edit.h"
#include "tests/views/driver.h"
#include "views/bus/bus_view.h"
#include "views/channels/channel_model.h"
#include "views/station/module_commands.h"

#include <QDropEvent>
#include <QMimeData>
#include <QProcess>
#include <QTest>

namespace pb::test {

TEST_F(Window, FromAGsdFileToDataExchange) {
    saveFile(m_folder.filePath(u"新 #1.GSD"_s),
             gsdText("Modular_Station=1\nModule=\"Sensor\" 0x50\nEndModule\nModule=\"Lamp\" 0x20\nEndModule"));
    click(u"New project"_s);
    command(u"Import device files…"_s);
    choosePath(m_folder.filePath(u"新 #1.GSD"_s));
    type(u"Search name, order number or ident"_s, u"1234"_s);
    activate(u"Catalog"_s, u"Probe"_s);
    waitForText(u"Problems"_s, u"has no module"_s);
    command(u"Compile and download"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "nothing was downloaded"));
    activate(u"Available modules"_s, u"Sensor"_s);
    activate(u"Available modules"_s, u"Lamp"_s);
    click(u"Up"_s);
    EXPECT_EQ(contents(u"Slots"_s), u"Head|Probe|||||\n0|Lamp|||1|2048|20\n1|Sensor||2||6144|50\n"_s);
    EXPECT_FALSE(isShown(u"Problems"_s));

    Rig gateway(document().project());
    connectTo(gateway.server.port());
    showTab(u"Bus"_s);
    waitForText(u"Bus"_s, u"3 Probe, Not downloaded"_s);
    command(u"Compile and download"_s);
    EXPECT_TRUE(says(answer(u"Download"_s), "All outputs are set to zero"));
    waitForText(u"Bus"_s, u"3 Probe, Data exchange"_s);
    waitForWords(u"Writing"_s, u"Simulated"_s);

    command(u"Save"_s);
    choosePath(m_folder.filePath(u"line"_s));
    waitFor([&] { return !document().isModified(); });
    EXPECT_TRUE(project::loadProject(m_folder.filePath(u"line.pbproj"_s)) == document().project());
    EXPECT_FALSE(document().isModified());
}

TEST_F(Window, ADroppedGsdRunsOnTheOfferedSimulator) {
    click(u"New project"_s);
    saveFile(m_folder.filePath(u"a.gsd"_s), gsdText("Module=\"M\" 0x17,0x27\nEndModule"));
    QMimeData file;
    file.setUrls({QUrl::fromLocalFile(m_folder.filePath(u"a.gsd"_s))});
    drop(find<QAbstractItemView>(u"Bus"_s)->viewport(), file);
    command(u"Compile and download"_s);
    click(u"Connect"_s);
    answer(u"Download"_s);
    waitForText(u"Bus"_s, u"3 Probe, Data exchange"_s);
    activate(u"Catalog"_s, u"VB-16"_s);
    waitFor([&] { return session().isIdle(); });
    downloadAsAsked();
    waitForText(u"Bus"_s, u"4 VB-16 valve block, Data exchange"_s);
    QMimeData gsdml;
    gsdml.setData(views::deviceMimeType(), sourcePath("tests/samples/GSDML-V2.35-Example-Valve-20260101.xml").toUtf8());
    drop(find<QAbstractItemView>(u"Bus"_s)->viewport(), gsdml);
    EXPECT_TRUE(says(answer(u"OK"_s), "cannot be used on a PROFIBUS line"));
}

TEST_F(Window, FormsEditThroughUndoAndProblemsLeadToTheirCause) {
    document().open(simulator::demoProject());
    showStation(u"Feed pump"_s, u"Settings"_s);
    type(u"name"_s, u"<b>Pump</b>"_s);
    type(u"address"_s, u"5"_s);
    waitForText(u"Problems"_s, u"\"<b>Pump</b>\" has the same address"_s);
    activate(u"Problems"_s, u"same address"_s);
    EXPECT_EQ(document().slave()->name, u"Line pressure"_s);
    EXPECT_EQ(document().undoStack().count(), 2);
    command(u"Undo"_s);
    command(u"Undo"_s);
    EXPECT_FALSE(document().isModified());

    showStation(u"Tank farm"_s, u"Modules"_s);
    select(u"Slots"_s, u"4 AI"_s);
    type(u"Range"_s, u"0..10 V"_s);
    type(u"Offset (digits) (-1000..1000)"_s, u"-200"_s);
    EXPECT_EQ(find<QLabel>(u"Resulting bytes"_s)->text(), u"03 80 FF 38"_s);
    click(u"Reset to defaults"_s);
    EXPECT_EQ(find<QLabel>(u"Resulting bytes"_s)->text(), u"03 82 00 00"_s);
    showTab(u"Channels"_s);
    editCell(u"Channels"_s, u"Input word 4"_s, views::ChannelModel::NameColumn, u"Flow"_s);
    showTab(u"I/O map"_s);
    waitForText(u"I/O map"_s, u"Flow|Input|int16|2|5|5|6146|46147|high"_s);
}

TEST_F(Window, SlavesAreCopiedAndModulesDragged) {
    document().open(simulator::demoProject());
    select(u"Bus"_s, u"Tank farm"_s);
    for (const QString& text : {u"Cut slave"_s, u"Paste slave"_s, u"Duplicate slave"_s})
        command(text);
    EXPECT_EQ(contents(u"Bus"_s).count(u"Tank farm"), 2);
    EXPECT_EQ(document().slave()->address, 8);
    showStation(u"8 Tank farm"_s, u"Modules"_s);
    const std::unique_ptr<QMimeData> module(views::mimeDataOfModule(1));
    drop(find<QAbstractItemView>(u"Slots"_s)->viewport(), *module, {20, 5});
    module->setData(u"application/x-pbstudio-slot"_s, "4");
    drop(find<QAbstractScrollArea>(u"Rack"_s)->viewport(), *module, {20, 50});
    EXPECT_EQ(modulesOf(document().requireSlave()), u"2 AO, 16 DI, 8 DI, 8 DO, 4 AI"_s);
}

TEST_F(Window, AnySequenceOfEditsUndoneRestoresTheSavedBytes) {
    document().open(simulator::demoProject());
    const QByteArray saved = toXml(document().project());
    std::mt19937 random(7);
    for (int step = 0; step < 200; ++step) {
        errorOf([&] {
            document().edit(
                {}, [&](project::Project& project) { randomEdit(project, random); },
                random() % 2 ? u"merged"_s : QString());
        });
        if (document().project().slaves.empty())
            continue;
        document().select({views::Selection::Kind::Slave, int(random() % document().project().slaves.size())});
        showTab(QStringList{u"Settings"_s, u"Modules"_s, u"Watch table"_s, u"Channels"_s, u"Loop check"_s,
                            u"Bus"_s}[step % 6]);
    }
    const QByteArray edited = toXml(document().project());
    EXPECT_NE(edited, saved);
    document().undoStack().setIndex(0);
    EXPECT_EQ(toXml(document().project()), saved);
    document().undoStack().setIndex(document().undoStack().count());
    EXPECT_EQ(toXml(document().project()), edited);
}

TEST_F(Window, WorkIsNotLostToClosingABadFileOrACrash) {
    click(u"New project"_s);
    activate(u"Catalog"_s, u"VB-16"_s);
    m_studio->window().close();
    EXPECT_TRUE(says(answer(u"Cancel"_s), "not saved"));
    saveFile(m_folder.filePath(u"bad.pbproj"_s), "<pbstudio-project version=\"9\"/>");
    command(u"Open…"_s);
    choosePath(m_folder.filePath(u"bad.pbproj"_s));
    answer(u"Discard"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "bad.pbproj:1: The file has format version 9"));
    ASSERT_EQ(document().project().slaves.size(), 1U);

    const QDir copies(userFolder(u"recovery"_s));
    waitFor([&] { return !copies.entryList({u"*.pbproj"_s}).isEmpty(); });
    EXPECT_TRUE(m_studio->workbench().recovery.leftovers().empty()); // Its program still runs.
    QFile::copy(copies.filePath(copies.entryList({u"*.pbproj"_s}).front()), copies.filePath(u"crashed.pbproj"_s));
    m_studio.emplace(u"en"_s).window().files().offerRecovery();
    answer(u"Restore"_s);
    waitForText(u"Bus"_s, u"VB-16"_s);
    EXPECT_TRUE(document().isModified());
}

TEST_F(Window, TheMenuChangesTheLanguageAndKeepsTheWork) {
    openDemo();
    command(u"简体中文"_s);
    waitForText(u"总线"_s, u"数据交换"_s);
    EXPECT_TRUE(session().isLive());
}

TEST_F(Window, TheCatalogKeepsAFilesEncodingAndShowsItsModules) {
    saveFile(gsd::userGsdFolder() + u"/pump.gsd"_s,
             gsdText("Model_Name=\"Pump \xDF\"\nModule=\"Speed\" 0x50\nEndModule"));
    click(u"New project"_s);
    command(u"Reread GSD files"_s);
    select(u"Catalog"_s, u"Pump ß"_s);
    click(u"Encoding…"_s);
    type(u"Text encoding"_s, u"Windows-1251"_s);
    click(u"Apply"_s);
    select(u"Catalog"_s, u"Pump Я"_s);
    click(u"Modules…"_s);
    waitFor([&] { return front()->windowTitle() == u"Pump Я"; });
    waitForText(u"Modules"_s, u"Speed"_s);
}

} // namespace pb::test
