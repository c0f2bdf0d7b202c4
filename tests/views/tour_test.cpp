// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/step7.h"
#include "tests/views/driver.h"
#include "text/files.h"
#include "views/channels/channel_commands.h"
#include "views/channels/channel_model.h"
#include "views/parts/preferences.h"

#include <QAbstractItemModelTester>
#include <QAbstractSpinBox>
#include <QHeaderView>
#include <QTabWidget>
#include <QTest>

namespace pb::test {

/// Visits every screen in each language. With PBSTUDIO_SCREENSHOTS set to a folder, it also saves their pictures.
/// English is light and Chinese dark; PBSTUDIO_WIDE_TOUR swaps them, on a screen of 1920x1080.
class Tour : public Window, public testing::WithParamInterface<std::string> {
protected:
    Tour() {
        views::Preferences().setValue("theme", (GetParam() == "en") != m_isWide ? u"light"_s : u"dark"_s);
        m_studio.emplace(QString::fromStdString(GetParam())).window().resize(m_size);
    }

    void look(const char* name) {
        SCOPED_TRACE(name);
        const QString folder = qEnvironmentVariable("PBSTUDIO_SCREENSHOTS");
        QTest::qWait(folder.isEmpty() ? 20 : 400);
        QWidget* screen = front();
        EXPECT_LE(screen->width(), m_size.width());
        EXPECT_LE(screen->height(), m_size.height());
        for (QWidget* widget : screen->findChildren<QWidget*>()) {
            auto* view = qobject_cast<QAbstractItemView*>(widget);
            const bool takesInput = view || qobject_cast<QLineEdit*>(widget) || qobject_cast<QComboBox*>(widget) ||
                                    qobject_cast<QAbstractSpinBox*>(widget);
            if (!takesInput || !widget->isVisible() || widget->focusProxy() || qobject_cast<QHeaderView*>(widget))
                continue;
            EXPECT_FALSE(widget->accessibleName().isEmpty()) << widget->metaObject()->className();
            EXPECT_TRUE(widget->focusPolicy() & Qt::TabFocus) << widget->accessibleName().toStdString();
            // Only tables have models of ours. Qt's item models reset while half destroyed, which crashes the tester.
            if (widget->inherits("QTableView") && !view->model()->findChild<QAbstractItemModelTester*>())
                new QAbstractItemModelTester(view->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                             view->model());
        }
        if (!folder.isEmpty())
            screen->grab().save(folder +
                                QString::asprintf("/%s-%s%s.png", GetParam().c_str(), name, m_isWide ? "-wide" : ""));
    }

    void lookAtTab(const QString& title, const char* name) {
        showTab(title);
        look(name);
    }

    void lookAtDialog(const QString& text, const char* name) {
        command(text);
        waitFor([&] { return front() != &m_studio->window(); });
        look(name);
        front()->close();
    }

    const bool m_isWide = qEnvironmentVariableIsSet("PBSTUDIO_WIDE_TOUR");
    const QSize m_size = m_isWide ? QSize(1920, 1030) : QSize(1366, 740);
};

INSTANTIATE_TEST_SUITE_P(Languages, Tour, testing::Values("en", "zh_CN"), [](const auto& info) { return info.param; });

TEST_P(Tour, TheDemoFitsALaptopAndEveryInputIsNamed) {
    look("start");
    openDemo();
    look("bus");
    lookAtTab(Tr::tr("Stations"), "stations");
    lookAtTab(Tr::tr("Groups"), "groups");
    lookAtTab(Tr::tr("Bus parameters"), "timing");
    lookAtTab(Tr::tr("Master"), "master");
    lookAtTab(Tr::tr("I/O map"), "map");
    lookAtTab(Tr::tr("Frames"), "frames");
    showStation(u"Tank farm"_s, Tr::tr("Settings"));
    look("settings");
    showTab(Tr::tr("Modules"));
    select(Tr::tr("Slots"), u"4 AI"_s);
    click(Tr::tr("Duplicate"));
    type(u"1"_s, u"0"_s);
    look("modules");
    click(Tr::tr("Apply to like modules…"));
    look("like");
    front()->close();
    lookAtDialog(Tr::tr("Compile and download"), "download");
    showTab(Tr::tr("Channels"));
    select(Tr::tr("Channels"), u"Tank level"_s);
    click(Tr::tr("Tag…"));
    look("tag");
    front()->close();
    lookAtDialog(Tr::tr("Scale…"), "scale");
    lookAtDialog(Tr::tr("Compare with the board…"), "compare");
    lookAtDialog(Tr::tr("Set together…"), "together");
    lookAtDialog(Tr::tr("Gateways…"), "gateways");
    lookAtDialog(Tr::tr("Connect…"), "connect");
    lookAtDialog(Tr::tr("Set slave address…"), "address");
    lookAtDialog(Tr::tr("Name and network…"), "network");
    lookAtDialog(Tr::tr("Inventory…"), "inventory");
    lookAtDialog(Tr::tr("Firmware upgrade…"), "upgrade");
    lookAtDialog(Tr::tr("Make a firmware package…"), "pack");
    lookAtDialog(Tr::tr("Upgrade several gateways…"), "upgrade-series");
    lookAtDialog(Tr::tr("Catalog settings…"), "catalog-settings");
    lookAtDialog(Tr::tr("Decode a diagnosis…"), "decode");
    lookAtDialog(Tr::tr("Review imported bytes…"), "review");
    lookAtDialog(Tr::tr("User manual"), "manual");
}

TEST_P(Tour, SoDoesCommissioning) {
    openDemo();
    const QStringList keys{u"3/in/Tank level"_s,  u"5/in/Pressure"_s, u"3/in/Tank full"_s,
                           u"3/in/Door closed"_s, u"3/out/Horn"_s,    u"4/1/in/0"_s};
    document().requestTrend(keys.mid(0, 5));
    for (const QString& key : keys)
        views::watchChannels(document(), {requireChannel(document().project(), key)});
    showStation(u"Tank farm"_s, Tr::tr("Channels"));
    click(Tr::tr("Enable writing"));
    clickCell(Tr::tr("Channels"), u"Horn|0"_s, views::ChannelModel::ValueColumn);
    waitForText(Tr::tr("Channels"), u"Horn|1"_s);
    look("io");
    lookAtTab(Tr::tr("I/O data"), "bytes");
    showStation(u"Feed pump"_s, Tr::tr("Channels"));
    clickCell(Tr::tr("Channels"), u"Control word"_s, views::ChannelModel::PlaceColumn);
    look("drive-words");
    lookAtTab(u"DP-V1"_s, "dpv1");
    showTab(Tr::tr("Drive"));
    click(Tr::tr("Read"));
    waitForText(Tr::tr("Drive parameters"), u"Ramp-up time"_s);
    look("drive");
    showStation(u"Line pressure"_s, Tr::tr("Instrument"));
    click(Tr::tr("Read"));
    waitForText(Tr::tr("Instrument parameters"), u"AI1.OUT_SCALE"_s);
    look("instrument");
    showTab(Tr::tr("Watch table"));
    type(Tr::tr("Search a channel, and add it with Enter"), u"valve 1"_s);
    look("watch");
    controlOwnSimulator(u"input 3 0 00"_s);
    showTab(Tr::tr("Loop check"));
    type(Tr::tr("Check"), u"Filling"_s);
    click(Tr::tr("Pass inputs as they move"));
    waitFor([&] { return session().snapshot()->data(6, project::Direction::Input).has_value(); });
    controlOwnSimulator(u"input 6 0 01"_s);
    waitFor([&] { return find<QLabel>(Tr::tr("Last moved"))->text() == u"Valve 1 open"; });
    look("loop");
    click(Tr::tr("Open beside"));
    showStation(u"Filling"_s, Tr::tr("Channels"));
    look("beside");
    command(Tr::tr("Reset the layout"));
    lookAtTab(Tr::tr("Gateway"), "operation");
    lookAtTab(Tr::tr("Device operation"), "device");
    lookAtTab(Tr::tr("Network, firmware and profile"), "gateway");
    for (const QString& fault : {u"repair 3"_s, u"fault 3 3 1 6"_s, u"swap 4 1 #1"_s, u"unplug 7"_s})
        controlOwnSimulator(fault);
    showStation(u"Tank farm"_s, Tr::tr("Channels"));
    waitForWords(Tr::tr("Fault"), Tr::tr("Wire break"));
    click(Tr::tr("Stations with a fault"));
    look("diagnosis");
    showTab(Tr::tr("Simulator"));
    showStation(u"Feed pump"_s, Tr::tr("Diagnostics"));
    waitForText(Tr::tr("Configured modules"), u"1|"_s);
    look("configuration-fault");
    showTab(Tr::tr("Overview"));
    showTab(Tr::tr("Registers"));
    click(Tr::tr("Read"));
    waitForText(Tr::tr("Registers"), u"FIRM_IDNUM"_s);
    look("overview");
    showTab(Tr::tr("Traffic"));
    click(Tr::tr("Capture"));
    lookAtTab(Tr::tr("System log"), "log");
    showTab(Tr::tr("Trends"));
    click(Tr::tr("Zoom in"));
    click(Tr::tr("Zoom in"));
    lookAtTab(Tr::tr("Events"), "trends");
    click(Tr::tr("Whole window"));
    look("whole-window");
}

TEST_P(Tour, SoDoesTakingOver) {
    waitFor([&] { return !m_studio->workbench().catalog.catalog()->empty(); });
    click(Tr::tr("Import an existing plant…"));
    look("take-over");
    click(Tr::tr("Read a capture"));
    choosePath(sourcePath("tests/samples/download.pcap"));
    waitForText(Tr::tr("Slaves found"), u"VB-16"_s);
    look("taken-over");
    click(Tr::tr("Open the project"));
    showTab(Tr::tr("I/O map"));
    look("io-map");
}

TEST_P(Tour, SoDoTheProfinetWorkspaces) {
    lookAtDialog(Tr::tr("GSDML generator"), "generator");
    command(Tr::tr("M1-PN-V20 host bench"));
    click(Tr::tr("Start the bench"));
    waitForText(Tr::tr("Handshake"), Tr::tr("Exchanging cyclic data."));
    look("card");
    lookAtTab(Tr::tr("LEDs"), "card-leds");
    lookAtTab(Tr::tr("Strap pins"), "card-straps");
    front()->close();
    m_studio->window().openPath(sourcePath("tests/samples/plan-v1.pbplan"));
    look("planner");
    lookAtTab(Tr::tr("PLC set-up"), "plc-setup");
    lookAtTab(Tr::tr("LEDs"), "gateway-leds");
    showTab(Tr::tr("Status and control bits"));
    type(Tr::tr("Status bytes (I), in hex"), u"24 FA 01"_s);
    look("bits");
    showTab(Tr::tr("Try it from this PC"));
    click(Tr::tr("Start the trial"));
    waitForText(Tr::tr("Result"), Tr::tr("not sent"));
    look("trial");
    lookAtTab(Tr::tr("USB monitor"), "usb");
}

TEST_P(Tour, AndAFullBusOfCorpusDevices) {
    SKIP_WITHOUT_CORPUS();
    m_studio->workbench().catalog.setExtraFolders({corpusPath()});
    constexpr int readingPatienceMs = 300000; // Under ThreadSanitizer, the corpus outlasts the usual wait.
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return m_studio->workbench().catalog.catalog()->size() > 200; }, readingPatienceMs));
    const gsd::Catalog& catalog = *m_studio->workbench().catalog.catalog();
    project::Project project;
    for (size_t i = 0; project.slaves.size() < 32; i += 5) {
        project::Project grown = project;
        const QString refusal = errorOf([&] {
            project::Slave slave =
                project::makeSlave(gsd::loadDeviceFile(catalog[i % catalog.size()].path), nextFreeAddress(grown));
            if (slave.slots.empty())
                insertModule(slave, 0, 0);
            addSlave(grown, slave);
        });
        if (refusal.isEmpty() && !hasErrors(board::configure(grown)->problems))
            project = grown;
    }
    document().open(project);
    command(Tr::tr("Simulate this project"));
    waitFor([&] { return session().isLive() && allRunning(*session().snapshot()); });
    for (const int address : {22, 27, 30})
        controlOwnSimulator(u"unplug %1"_s.arg(address));
    waitForText(Tr::tr("Bus"), Tr::tr("Absent"));
    type(Tr::tr("Search name, order number or ident"), u"ET 200S"_s);
    look("full-bus");
    auto* drawing = find<QAbstractItemView>(Tr::tr("Bus"));
    for (int row = 0; row < drawing->model()->rowCount(); ++row)
        EXPECT_TRUE(drawing->viewport()->rect().contains(drawing->visualRect(drawing->model()->index(row, 0)))) << row;
    for (const auto& [page, name] : {std::pair{Tr::tr("Stations"), "full-stations"},
                                     {Tr::tr("Groups"), "full-groups"},
                                     {Tr::tr("Overview"), "full-overview"},
                                     {Tr::tr("I/O map"), "full-map"},
                                     {Tr::tr("Frames"), "full-frames"},
                                     {Tr::tr("Loop check"), "full-loop"}})
        lookAtTab(page, name);
}

TEST_P(Tour, AndARealPlant) {
    SKIP_WITHOUT_CORPUS();
    const QString path = corpusPath(u"step7-cfg/wago-prod.cfg"_s);
    project::Project project = take_over::importStep7(readFile(path, mebibyte), path, {},
                                                      gsd::scanCatalog({{corpusPath(u"gsd"_s)}}), Encoding::Auto, {})
                                   .project;
    project.slaves[project.indexOfAddress(10)].slots.resize(32);
    std::erase_if(project.slaves, [](const project::Slave& slave) { return slave.address > 22; });
    document().open(project);
    showStation(u"10 "_s, Tr::tr("Modules"));
    select(Tr::tr("Slots"), u"DI"_s);
    look("plant-modules");
    command(Tr::tr("Simulate this project"));
    waitFor([&] { return session().isLive() && !session().isBusy() && allRunning(*session().snapshot()); });
    controlOwnSimulator(u"fault 10 8 1 6"_s);
    click(Tr::tr("Stations with a fault"));
    look("plant-fault");
}

} // namespace pb::test
