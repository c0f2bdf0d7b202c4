// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/own_gsdml.h"
#include "profinet/plan.h"
#include "profinet/product.h"
#include "simulator/card_model.h"
#include "simulator/rtu_line.h"
#include "tests/views/driver.h"

#include <QDir>
#include <QLatin1StringView>
#include <QTest>

namespace pb::test {

class ProfinetWindow : public Window {
protected:
    void openSample(const char* name) {
        m_studio->window().openPath(sourcePath("tests/samples") + u'/' + QLatin1StringView(name));
    }

    QString savedText(const QString& name) { return QString::fromUtf8(readFile(m_folder.filePath(name), mebibyte)); }

    /// Presses a button of the list editor that holds this table.
    void pressBelow(const QString& table, const QString& text) {
        for (QPushButton* button : find<QAbstractItemView>(table)->parentWidget()->findChildren<QPushButton*>())
            if (button->text() == text)
                button->click();
    }

    QString firstCells(const QString& table) {
        QStringList cells;
        for (const QString& line : contents(table).split(u'\n', Qt::SkipEmptyParts))
            cells << line.section(u'|', 0, 0);
        return cells.join(u',');
    }
};

/// These need a pty.
class SerialWindow : public ProfinetWindow {};

TEST_F(ProfinetWindow, ListsAreEditedAndTheFileCommandsWork) {
    command(u"GSDML generator"_s);
    pressBelow(u"Modules"_s, u"Add"_s);
    pressBelow(u"Modules"_s, u"Up"_s);
    EXPECT_EQ(firstCells(u"Modules"_s), u"Control,Module 3,Flow"_s);
    for (const QString& list : {u"Data items"_s, u"Parameters"_s}) {
        for (const QString& text : {u"Add"_s, u"Add"_s, u"Add"_s, u"Up"_s, u"Up"_s, u"Down"_s})
            pressBelow(list, text);
        EXPECT_EQ(firstCells(list), u"Value 1,Value 3,Value 2"_s);
        pressBelow(list, u"Remove"_s);
        EXPECT_EQ(firstCells(list), u"Value 1,Value 2"_s);
    }
    select(u"Modules"_s, u"Control"_s);
    pressBelow(u"Modules"_s, u"Down"_s);
    pressBelow(u"Modules"_s, u"Remove"_s);
    command(u"Undo"_s);
    EXPECT_EQ(firstCells(u"Modules"_s), u"Module 3,Control,Flow"_s);
    command(u"Redo"_s);
    command(u"Save as…"_s);
    choosePath(m_folder.filePath(u"a.pbpn"_s));
    waitFor([&] { return front()->windowTitle().startsWith(u"a.pbpn"); });
    command(u"New"_s);
    EXPECT_EQ(firstCells(u"Modules"_s), u"Control,Flow"_s);
    command(u"Open…"_s);
    choosePath(m_folder.filePath(u"a.pbpn"_s));
    waitForText(u"Modules"_s, u"Module 3|0x0103"_s);
    EXPECT_EQ(firstCells(u"Modules"_s), u"Module 3,Flow"_s);
}

TEST_F(ProfinetWindow, AChineseModuleNeverTakesTheCNameOfARemovedOne) {
    const auto addModule = [&](const QString& name) {
        pressBelow(u"Modules"_s, u"Add"_s);
        find<QAbstractItemView>(u"Modules"_s)->model()->setData(rowWith(u"Modules"_s, u"Module 3"_s), name);
        return contents(u"Modules"_s).section(u'\n', 2, 2);
    };
    command(u"GSDML generator"_s);
    EXPECT_EQ(addModule(u"转速"_s), u"转速|0x0103||||MODULE_3|"_s);
    pressBelow(u"Modules"_s, u"Remove"_s);
    EXPECT_EQ(addModule(u"转矩"_s), u"转矩|0x0104||||MODULE_3_2|"_s);
    pressBelow(u"Modules"_s, u"Remove"_s);
    EXPECT_EQ(addModule(u"Heat"_s), u"Heat|0x0105||||HEAT|"_s);
}

TEST_F(ProfinetWindow, EveryFieldOfAProductReachesItsFile) {
    openSample("product-v2.pbpn");
    const std::vector<std::pair<QString, QString>> values{{u"vendor"_s, u"V"_s},
                                                          {u"name"_s, u"N"_s},
                                                          {u"name-zh"_s, u"Z"_s},
                                                          {u"vendor-id"_s, u"0x0011"_s},
                                                          {u"device-type"_s, u"0x0012"_s},
                                                          {u"order-number"_s, u"O"_s},
                                                          {u"info"_s, u"I"_s},
                                                          {u"slots"_s, u"9"_s},
                                                          {u"record-index"_s, u"5"_s},
                                                          {u"template"_s, u"t.xml"_s}};
    for (const auto& [key, text] : values)
        type(key, text);
    editCell(u"Modules"_s, u"Torque"_s, 2, u"3"_s);
    editCell(u"Modules"_s, u"Torque"_s, 3, u"5"_s);
    editCell(u"Modules"_s, u"Torque"_s, 4, u"5-7"_s);
    editCell(u"Modules"_s, u"Torque"_s, 5, u"force"_s);
    select(u"Modules"_s, u"Digital"_s);
    editCell(u"Parameters"_s, u"Filter"_s, 5, u"0=Off;5=10 ms"_s);
    editCell(u"Parameters"_s, u"Filter"_s, 6, u"4"_s);
    activate(u"Problems"_s, u"Speed, Torque have the same lengths"_s);
    EXPECT_EQ(firstCells(u"Data items"_s), u"Actual,Set point"_s);
    command(u"Save as…"_s);
    choosePath(m_folder.filePath(u"a.pbpn"_s));
    waitFor([&] { return front()->windowTitle().startsWith(u"a.pbpn"); });
    for (const auto& [key, text] : values)
        EXPECT_TRUE(says(savedText(u"a.pbpn"_s), qUtf8Printable(uR"( %1="%2")"_s.arg(key, text))));
    EXPECT_TRUE(
        says(savedText(u"a.pbpn"_s), R"(fixed-slots="3" default-slots="5" allowed-slots="5..7" c-name="FORCE")"));
    EXPECT_TRUE(says(savedText(u"a.pbpn"_s), R"(choices="0=Off;5=10 ms" bits="4")"));
}

TEST_F(ProfinetWindow, ATemplateEndsTheGuess) {
    const auto generate = [&] {
        command(u"Generate GSDML and C header…"_s);
        choosePath(m_folder.path());
        return answer(u"OK"_s);
    };
    command(u"GSDML generator"_s);
    waitForText(u"Problems"_s, u"are guesses"_s);
    command(u"Choose a template…"_s);
    choosePath(sourcePath("tests/samples/profile-v1.xml"));
    EXPECT_TRUE(says(answer(u"OK"_s), "not a GSDML"));
    command(u"Choose a template…"_s);
    choosePath(sourcePath("tests/samples/GSDML-V2.3-Example-Card-20260101.xml"));
    waitFor([&] { return contents(u"Problems"_s).isEmpty(); });
    EXPECT_TRUE(says(generate(), "lists the product as \"Evaluation card\""));
    click(u"adapt-access-point"_s);
    generate();
    const gsd::Gsdml made =
        gsd::loadGsdml(m_folder.filePath(QDir(m_folder.path()).entryList({u"GSDML-V2.3-*"_s}).value(0)));
    EXPECT_EQ(std::pair(made.accessPoints.at(0).name, made.accessPoints[0].ident),
              std::pair(u"FC-10 flow controller"_s, qint64(0xA00)));
    type(u"device-id"_s, u"0x10000"_s);
    command(u"Generate GSDML and C header…"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "0x10000"));
}

TEST_F(ProfinetWindow, ThePlannerExportsWhatItsFormsSay) {
    openSample("plan-v1.pbplan");
    for (const auto& [key, text] : {std::pair{"station-name", "pumps"},
                                    {"head-input", "20"},
                                    {"head-output", "30"},
                                    {"baud", "1200"},
                                    {"data-bits", "7"},
                                    {"parity", "Odd"},
                                    {"stop-bits", "2"},
                                    {"gap", "10"},
                                    {"response-timeout-ms", "0"},
                                    {"poll-delay-ms", "0"}})
        type(QString::fromLatin1(key), QString::fromLatin1(text));
    showTab(u"COM2"_s);
    type(u"baud"_s, u"19200"_s);
    editCell(u"Slots"_s, u"0x coils|From the PLC|8"_s, 3, u"4"_s);
    waitForText(u"Address map"_s, u"00010..00013"_s);
    waitForText(u"Summary"_s, u"pumps"_s);
    command(u"Export CSV…"_s);
    choosePath(m_folder.filePath(u"map"_s));
    for (const char* part : {"Station name,pumps", "must set Q30.0", "Custom Baudrate,1200",
                             "Data bit,7\r\nParity,Odd Parity\r\nStop bit,2\r\nInter Character,10t", "Keep waiting...",
                             "No Delay", "\nBaudrate,19200", "COM1,10,4,Poll"})
        EXPECT_TRUE(says(savedText(u"map.csv"_s), part));
    command(u"Export PLC tags…"_s);
    choosePath(m_folder.filePath(u"tags"_s));
    EXPECT_TRUE(says(savedText(u"tags.csv"_s), "pumps_status,Byte,%IB20"));
    type(u"station-name"_s, u"a b"_s);
    command(u"Export PLC tags…"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "not a PROFINET station name"));
}

TEST_F(ProfinetWindow, ThePlannersPagesFollowTheRole) {
    command(u"RBCM planner"_s);
    for (const QString& text : {u"Add"_s, u"Add"_s})
        pressBelow(u"Slots"_s, text);
    editCell(u"Slots"_s, u"4x"_s, 7, u"40001"_s);
    find<QAbstractItemView>(u"Slots"_s)->setCurrentIndex({});
    activate(u"Problems"_s, u"enter 1."_s);
    pressBelow(u"Slots"_s, u"Down"_s);
    waitForText(u"Problems"_s, u"Slot 3: The start"_s);
    pressBelow(u"Slots"_s, u"Remove"_s);
    EXPECT_EQ(contents(u"Problems"_s), QString());
    showTab(u"Status and control bits"_s);
    type(u"Status bytes (I), in hex"_s, u"16#20"_s);
    type(u"Control bytes (Q), in hex"_s, u"2#0000_0001"_s);
    waitForText(u"Status and control bits"_s, u"I2.5|A device did not answer"_s);
    waitForText(u"Status and control bits"_s, u"Cyclic requests are on"_s);
    showTab(u"LEDs"_s);
    waitForText(u"LEDs"_s, u"ALM on, TD flashing, RD off"_s);
    type(u"mode"_s, u"Slave"_s);
    waitForText(u"LEDs"_s, u"ALM on, TD off, RD flashing"_s);
    type(u"model"_s, u"SX05"_s);
    type(u"unit"_s, u"17"_s);
    type(u"response-delay-ms"_s, u"25"_s);
    showTab(u"PLC set-up"_s);
    for (const QString& text :
         {u"SS08-20200318"_s, u"Modbus Slave Address|17"_s, u"Response delay Time|25"_s, u"only the SX08's file"_s})
        waitForText(u"PLC set-up"_s, text);
}

TEST_F(SerialWindow, TheBenchChecksIdentityAndSlotsAgainstAGsdml) {
    profinet::Product product = profinet::exampleProduct();
    product.deviceId = 2;
    product.modules.pop_back();
    saveFile(m_folder.filePath(u"a.xml"_s), gsdmlText(product));
    command(u"M1-PN-V20 host bench"_s);
    click(u"Check against a GSDML…"_s);
    choosePath(m_folder.filePath(u"a.xml"_s));
    EXPECT_TRUE(says(answer(u"OK"_s), "device ID 0x0002"));
    click(u"Start the bench"_s);
    EXPECT_TRUE(says(answer(u"OK"_s), "never connect"));
    type(u"device-id"_s, u"2"_s);
    click(u"Start the bench"_s);
    waitForText(u"Handshake"_s, u"Slot 2 has 4 input"_s);
    type(u"Modules"_s, u"1 1"_s);
    click(u"PLC downloads"_s);
    waitForText(u"Slots"_s, u"2|2|2|05|00 00|00 00|Control"_s);
}

TEST_F(SerialWindow, TheBenchTakesAProductAndSurvivesItsCard) {
    command(u"M1-PN-V20 host bench"_s);
    click(u"Take it all from a product…"_s);
    choosePath(sourcePath("tests/samples/product-v2.pbpn"));
    EXPECT_EQ(find<QLineEdit>(u"device-type"_s)->text(), u"0x0021"_s);
    type(u"baud"_s, u"57600"_s);
    showTab(u"Strap pins"_s);
    waitForText(u"Strap pins"_s, u"57600|0|1|1|1|Set these"_s);
    showTab(u"LEDs"_s);
    waitForText(u"LEDs"_s, u"LED2 on|No PROFINET link"_s);
    showTab(u"Slots"_s);
    click(u"Simulate the manual's worst reading"_s);
    click(u"Start the bench"_s);
    waitForText(u"Slots"_s, u"4|1|1|0B 3F C0 00 00|00|00|Digital"_s);
    click(u"PLC leaves"_s);
    waitForText(u"Handshake"_s, u"Card|0x000F"_s);
    click(u"Reset the card"_s);
    waitForText(u"Handshake"_s, u"Card|0x0003"_s);
    click(u"PLC returns"_s);
    waitForText(u"Handshake"_s, u"Exchanging cyclic data"_s);
}

TEST_F(SerialWindow, StoppingOrClosingTheBenchWithdrawsItsInputs) {
    const simulator::RtuLine line(simulator::makeCard(
        profinet::exampleProduct(), {.unit = 9, .lowByteFirst = true, .packing = profinet::Packing::Padded}));
    const auto hostState = [&] {
        transport::RtuLink link({line.pty().path(), {115200}, 9, 5s});
        link.open();
        return link.read(transport::Function::ReadHolding, 0, 1)[0];
    };
    command(u"M1-PN-V20 host bench"_s);
    type(u"Serial port"_s, line.pty().path());
    type(u"unit"_s, u"9"_s);
    type(u"timeout-ms"_s, u"1000"_s);
    type(u"packing"_s, u"Padded"_s);
    click(u"low-byte-first"_s);
    click(u"Start the bench"_s);
    waitForText(u"Slots"_s, u"2|4|4|03 E8|00 00 00 00"_s);
    click(u"Stop the bench"_s);
    find(u"Start the bench"_s);
    EXPECT_EQ(hostState(), 0x03);
    click(u"Start the bench"_s);
    waitForText(u"Handshake"_s, u"Exchanging cyclic data"_s);
    const QPointer<QWidget> bench = front();
    bench->close();
    waitFor([&] { return bench.isNull(); });
    EXPECT_EQ(hostState(), 0x03);
}

TEST_F(SerialWindow, ATrialUsesBothPortsAndStops) {
    const profinet::Plan plan{.entries = {{.unit = 1}, {.port = 2, .unit = 2}}};
    const simulator::RtuLine first(simulator::makePlanDevices({.entries = {plan.entries[0]}}));
    const simulator::RtuLine second(simulator::makePlanDevices({.entries = {plan.entries[1]}}));
    saveFile(m_folder.filePath(u"a.pbplan"_s), toXml(plan));
    m_studio->window().openPath(m_folder.filePath(u"a.pbplan"_s));
    showTab(u"Try it from this PC"_s);
    type(u"COM1"_s, first.pty().path());
    type(u"COM2"_s, second.pty().path());
    click(u"Start the trial"_s);
    waitForText(u"Result"_s, u"2|read"_s);
    waitForText(u"Result"_s, u"3|read"_s);
    click(u"Stop the trial"_s);
    EXPECT_EQ(contents(u"Result"_s), QString());
}

TEST_F(SerialWindow, TheUsbMonitorIsSavedAndCleared) {
    const simulator::Pty gateway;
    command(u"RBCM planner"_s);
    showTab(u"USB monitor"_s);
    type(u"Serial port"_s, gateway.path());
    click(u"Listen"_s);
    waitFor([&] {
        gateway.write(toBytes("TX 01 03\r\n"));
        return contents(u"USB monitor"_s).contains(u"TX 01 03");
    });
    click(u"Listen"_s);
    find<QPushButton>(u"Save as…"_s)->click();
    choosePath(m_folder.filePath(u"log"_s));
    EXPECT_TRUE(says(savedText(u"log.txt"_s), "  TX 01 03\n"));
    click(u"Empty the list"_s);
    EXPECT_EQ(contents(u"USB monitor"_s), QString());
}

} // namespace pb::test
