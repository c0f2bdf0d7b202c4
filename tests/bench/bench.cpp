// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/studio.h"
#include "board/operations/download.h"
#include "firmware_update/upgrade.h"
#include "project/project_file.h"
#include "simulator/gateway.h"
#include "take_over/slave_bytes.h"
#include "tests/bench/figure.h"
#include "tests/bench/process_usage.h"
#include "tests/support/fault_proxy.h"
#include "tests/support/fewest_requests.h"
#include "tests/support/fixtures.h"
#include "views/online/online_commands.h"

#include <QApplication>
#include <QTabWidget>
#include <QTreeWidget>

#include <QCoreApplication>
#include <QEventLoop>
#include <QProcess>
#include <modbus.h>

/// Figures of the work with a board.
namespace pb::test {
namespace {

void benchPolling() {
    Rig rig(fullBus());
    rig.commission();
    std::vector<std::pair<int, int>> requests;
    rig.link.setTap(
        [&](const transport::Exchange& exchange) { requests.emplace_back(exchange.address, exchange.count); });
    const board::PollOptions options{rig.configuration};
    rig.monitor.poll(rig.board, options);
    rig.link.setTap({});
    const transport::ModbusContext bare(modbus_new_tcp("127.0.0.1", rig.server.port()));
    modbus_set_slave(bare.get(), 1);
    Words words(125);
    if (modbus_connect(bare.get()) != 0)
        throw Error(u"The baseline cannot connect."_s);
    std::vector<double> ours;
    std::vector<double> theirs;
    for (int round = 0; round < 2000; ++round) { // In turns, so that both see the same machine.
        ours.push_back(millisecondsOf([&] { rig.monitor.poll(rig.board, options); }));
        theirs.push_back(millisecondsOf([&] {
            for (const auto& [address, count] : requests)
                if (modbus_read_registers(bare.get(), address, count, words.data()) != count)
                    throw Error(u"The baseline's read failed."_s);
        }));
    }
    figure("Poll of a full bus", double(requests.size()), 0, "requests", "43");
    figure("Poll, against a bare libmodbus loop", median(ours), median(theirs), "ms", "1.2x");
}

void benchTransfers() {
    Rig rig(fullBus(), board::builtInProfile());
    const auto requestsOf = [&](const std::function<void()>& work) {
        const qint64 before = rig.statistics().requests;
        work();
        return double(rig.statistics().requests - before);
    };
    figure("Download of a full bus, against the fewest", requestsOf([&] { download(rig.board, *rig.configuration); }),
           fewestDownloadRequests(*rig.configuration), "requests", "1.2x");
    const firmware::Package package{simulator::makeFirmwareImage(0x0201, size_t(256) * 1024), {}, board::Version{2, 1}};
    // Besides the frames: identify, two restarts, and one read after each.
    figure("Upgrade of 256 KiB, against the fewest", requestsOf([&] { upgrade(rig.board, package, {}); }),
           fewestRequests(fragmentFrames(package, rig.board.profile())) + 5, "requests", "1.2x");
}

void benchCancel() {
    Rig rig;
    std::stop_source stop;
    std::atomic<Clock::time_point> requested;
    const FaultProxy proxy(rig.server, [&](int number, const Bytes&) {
        if (number != 60)
            return Fault::None;
        requested = Clock::now();
        stop.request_stop();
        return Fault::Drop;
    });
    transport::TcpLink link(proxy.settings(1h));
    link.setJob({stop.get_token()});
    board::Board board(link, quickProfile());
    errorOf([&] { download(board, *rig.configuration); });
    figure("Cancelling a download on a silent link",
           std::chrono::duration<double, std::milli>(Clock::now() - requested.load()).count(), 0, "ms", "1000");
}

void benchCompile() {
    project::Project project;
    for (int address = 3; address < 35; ++address)
        addSlave(project, project::makeSlave(exampleDevice(1), address, std::vector(16, 3)));
    std::vector<double> times(500);
    for (double& time : times)
        time = millisecondsOf([&] { board::configure(project)->frames(); });
    figure("Compiling 32 slaves of 16 modules", median(times), 0, "ms", "5");
}

void benchTakeOver() {
    QByteArray body = "Modular_Station=1\nExtUserPrmData=1 \"Range\"\nUnsigned8 0 0-9\nEndExtUserPrmData\n";
    for (int n = 0; n < 600; ++n)
        body += QString::asprintf(
                    "Module=\"M%d\" %d\nExt_User_Prm_Data_Const(0)=%d,%d,0%s\nExt_User_Prm_Data_Ref(2)=1\nEndModule\n",
                    n, 0x10 + n % 4, n / 256, n % 256, QByteArray(",0").repeated(n % 5).constData())
                    .toLatin1();
    const auto file = deviceWith(body);
    std::vector<int> modules(32);
    std::ranges::generate(modules, [n = 0]() mutable { return n += 17; });
    const take_over::SlaveBytes bytes = take_over::bytesOf(project::makeSlave(file, 3, modules), {});
    std::vector<double> times(11);
    for (double& time : times)
        time = millisecondsOf([&] { slaveFromBytes(bytes, {file}); });
    figure("32 modules from their bytes, out of 600", median(times), 0, "ms", "100");
}

void runFor(Milliseconds time) {
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

constexpr Milliseconds slowRequest = 20ms;

/// `work` polls, and returns how often.
void measureSlowGateway(const QByteArray& name, Rig& rig, const char* mostRequests, const std::function<int()>& work) {
    const qint64 before = rig.statistics().requests;
    int polls = 0;
    const double tookMs = millisecondsOf([&] { polls = work(); });
    const auto requests = double(rig.statistics().requests - before);
    figure((name + ": a poll").constData(), requests / polls, 0, "requests", mostRequests);
    figure((name + ": gateway busy").constData(), 100 * requests * double(slowRequest.count()) / tookMs, 0, "%", "50");
    figure((name + ": refresh").constData(), tookMs / polls, 0, "ms", "");
}

void benchSlowGateway() {
    Rig rig(fullBus());
    rig.commission();
    rig.link.close();
    rig.control(u"mood delay-ms %1"_s.arg(slowRequest.count()));
    const QTemporaryDir folder;
    project::saveProject(folder.filePath(u"bus.pbproj"_s), fullBus());
    const auto monitor = [&](int cycles, const QStringList& options) {
        QProcess pbctl;
        pbctl.setStandardOutputFile(QProcess::nullDevice());
        pbctl.start(QCoreApplication::applicationDirPath() + u"/pbctl"_s,
                    QStringList{u"monitor"_s, folder.filePath(u"bus.pbproj"_s), u"--host"_s, u"127.0.0.1"_s,
                                u"--port"_s, QString::number(rig.server.port()), u"--cycles"_s,
                                QString::number(cycles)} +
                        options);
        if (!pbctl.waitForFinished(-1) || pbctl.exitCode() != 0)
            throw Error(u"pbctl monitor failed."_s);
        return cycles;
    };
    measureSlowGateway("20 ms, monitor --slave", rig, "4.5", [&] { return monitor(120, {u"--slave"_s, u"20"_s}); });
    measureSlowGateway("20 ms, monitor of all", rig, "", [&] { return monitor(30, {}); });

    app::Studio studio;
    views::Workbench& workbench = studio.workbench();
    workbench.document.open(fullBus());
    workbench.document.selectAddress(20);
    workbench.session.connectTo({{u"127.0.0.1"_s, rig.server.port(), 1, 3s}, board::builtInProfile()});
    workbench.navigator.go(views::StationTab::Channels);
    runFor(2s);
    int polls = 0;
    QObject::connect(&workbench.session, &views::Session::polled, &studio, [&] { ++polls; });
    measureSlowGateway("20 ms, one slave in the window", rig, "4.5", [&] {
        runFor(34s);
        return polls;
    });
    if (!workbench.session.requireLive().data(20, project::Direction::Input))
        throw Error(u"The window does not show the slave."_s);
}

void benchWindow() {
    views::setPollInterval(50ms);
    app::Studio studio;
    views::Workbench& workbench = studio.workbench();
    workbench.document.open(fullBus());
    views::simulateProject(&studio.window(), workbench);
    runFor(1s);
    workbench.navigator.go(views::Page::Trends);
    int ticked = 0;
    for (QTreeWidget* list : studio.window().findChildren<QTreeWidget*>())
        for (QTreeWidgetItem* item : list->findItems(u": Value"_s, Qt::MatchEndsWith).mid(0, 8)) {
            item->setCheckState(0, Qt::Checked);
            ++ticked;
        }
    runFor(1s);
    if (ticked != 8 || !workbench.session.isLive())
        throw Error(u"The trends are not running."_s);
    Clock::duration longest{};
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, &beat, [&, last = Clock::now()]() mutable {
        longest = std::max(longest, Clock::now() - std::exchange(last, Clock::now()));
    });
    beat.start(1ms);
    runFor(30s);
    figure("Longest GUI stall: 50 ms polls, 8 trends", std::chrono::duration<double, std::milli>(longest).count(), 0,
           "ms", "50");
}

/// The simulated gateway without a socket, which makes a million polls a matter of minutes.
class DirectLink : public transport::RegisterLink {
public:
    explicit DirectLink(simulator::BoardModel& model) : m_model(model) {}

    void close() override {}

    bool isOpen() const override { return true; }

    QString peer() const override { return {}; }

protected:
    void connect() override {}

    void readOnce(transport::Function, int address, std::span<uint16_t> words) override {
        std::ranges::copy(m_model.read(2 * address, int(words.size())), words.begin());
    }

    void writeOnce(int address, WordView words) override { m_model.write(2 * address, words); }

private:
    simulator::BoardModel& m_model;
};

void benchMemory() {
    const board::PollOptions options{board::configure(fullBus())};
    simulator::BoardModel model(board::builtInProfile(), simulator::plantOf(fullBus()));
    DirectLink link(model);
    board::Board board(link, model.profile());
    download(board, *options.configuration);
    board::Monitor monitor;
    qint64 earlyKb = 0;
    for (int poll = 0; poll < 1000000; ++poll) {
        if (poll % 1000 == 0)
            model.plant()[0].setPlugged(poll % 2000 == 0);
        if (poll % 50 == 0)
            model.advance(Clock::now());
        if (poll == 10000)
            earlyKb = ProcessUsage::now().residentKb;
        monitor.poll(board, options);
    }
    figure("Memory after a million polls, against 10,000", double(ProcessUsage::now().residentKb) / 1024,
           double(earlyKb) / 1024, "MB", "1.02x");
}

} // namespace
} // namespace pb::test

int main(int argc, char** argv) {
    using namespace pb::test;
    return runBenches(argc, argv, [] {
        for (const auto bench : {benchMemory, benchPolling, benchTransfers, benchCancel, benchCompile, benchTakeOver,
                                 benchSlowGateway, benchWindow})
            bench();
    });
}
