// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/views/driver.h"
#include "views/parts/preferences.h"

#include <QAbstractItemModelTester>
#include <QAbstractSpinBox>
#include <QHeaderView>
#include <QTabWidget>
#include <QTest>

namespace pb::test {

/// Visits every screen in each language. With PBSTUDIO_SCREENSHOTS set to a folder, it also saves their pictures.
class Tour : public Window, public testing::WithParamInterface<std::string> {
protected:
    Tour() {
        views::Preferences().setValue("theme", GetParam() == "en" ? u"light"_s : u"dark"_s);
        m_studio.emplace(QString::fromStdString(GetParam())).window().resize(1366, 740);
    }

    void look(const char* name) {
        SCOPED_TRACE(name);
        const QString folder = qEnvironmentVariable("PBSTUDIO_SCREENSHOTS");
        QTest::qWait(folder.isEmpty() ? 20 : 400);
        QWidget* screen = front();
        EXPECT_LE(screen->width(), 1366);
        EXPECT_LE(screen->height(), 740);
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
            screen->grab().save(folder + QString::asprintf("/%s-%s.png", GetParam().c_str(), name));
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
};

INSTANTIATE_TEST_SUITE_P(Languages, Tour, testing::Values("en", "zh_CN"), [](const auto& info) { return info.param; });

TEST_P(Tour, TheDemoFitsALaptopAndEveryInputIsNamed) {
    look("start");
    openDemo();
    showTab(Tr::tr("Trends"));
    for (const QString& channel : {u"Tank level"_s, u"Pressure"_s, u"Position"_s}) {
        select(Tr::tr("Channels"), channel);
        QTest::keyClick(find(Tr::tr("Channels")), Qt::Key_Space);
    }
    lookAtTab(Tr::tr("Bus"), "master");
    showTab(Tr::tr("I/O map"));
    lookAtTab(Tr::tr("Bus parameters"), "timing");
    showTab(Tr::tr("Frames"));
    lookAtTab(Tr::tr("Groups"), "frames");
    showTab(Tr::tr("Bus"));
    select(Tr::tr("Bus"), u"Tank farm"_s);
    select(Tr::tr("Catalog"), u"MIO-16"_s);
    lookAtTab(Tr::tr("Modules"), "modules");
    select(Tr::tr("Slots"), u"4 AI"_s);
    showTab(Tr::tr("I/O data"));
    lookAtTab(Tr::tr("Parameters"), "io");
    showTab(Tr::tr("Master operation"));
    lookAtTab(Tr::tr("Signals"), "operation");
    showTab(Tr::tr("Device operation"));
    lookAtTab(u"DP-V1"_s, "device");
    for (const QString& fault : {u"fault 3 3 1 6"_s, u"swap 4 1 #1"_s, u"unplug 7"_s})
        controlOwnSimulator(fault);
    showTab(Tr::tr("Bus"));
    showTab(Tr::tr("Simulator"));
    waitForText(Tr::tr("Bus"), Tr::tr("Configuration fault"));
    lookAtTab(Tr::tr("Diagnosis"), "diagnosis");
    showTab(Tr::tr("Live list"));
    showTab(Tr::tr("Registers"));
    click(Tr::tr("Read"));
    waitForText(Tr::tr("Registers"), u"FIRM_IDNUM"_s);
    look("live-list");
    showTab(Tr::tr("Traffic"));
    click(Tr::tr("Capture"));
    lookAtTab(Tr::tr("System log"), "log");
    waitFor([&] { return !session().isBusy(); });
    lookAtDialog(Tr::tr("Connect…"), "connect");
    lookAtDialog(Tr::tr("Set slave address…"), "address");
    lookAtDialog(Tr::tr("Name and network…"), "network");
    lookAtDialog(Tr::tr("Inventory…"), "inventory");
    lookAtDialog(Tr::tr("Firmware upgrade…"), "upgrade");
    lookAtDialog(Tr::tr("Make a firmware package…"), "pack");
    lookAtDialog(Tr::tr("Catalog settings…"), "catalog-settings");
    lookAtDialog(Tr::tr("Decode a diagnosis…"), "decode");
    lookAtDialog(Tr::tr("User manual"), "manual");
    showTab(Tr::tr("Trends"));
    click(Tr::tr("Zoom in"));
    click(Tr::tr("Zoom in"));
    lookAtTab(Tr::tr("Events"), "trends");
}

TEST_P(Tour, SoDoesTakingOver) {
    waitFor([&] { return !m_studio->workbench().catalog.catalog()->empty(); });
    click(Tr::tr("Take over a plant…"));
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
    waitFor([&] { return m_studio->workbench().catalog.catalog()->size() > 200; });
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
    type(Tr::tr("Search name, order number or ident"), u"ET 200M"_s);
    look("full-bus");
    click(Tr::tr("Add to the bus"));
    showTab(Tr::tr("Modules"));
    select(Tr::tr("Available modules"), u"8AI"_s);
    click(Tr::tr("Add"));
    look("corpus-modules");
    lookAtTab(Tr::tr("Parameters"), "corpus-parameters");
}

} // namespace pb::test
