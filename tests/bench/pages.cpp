// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/pbstudio/studio.h"
#include "project/edits.h"
#include "tests/bench/figure.h"
#include "views/online/online_commands.h"

namespace pb::test {

/// How long the pages of a full, running bus take to open and to paint.
namespace {

void settle() {
    QApplication::processEvents();
    QApplication::processEvents();
}

/// The last slave is a rack of 32 digital modules.
project::Project fullBusWithRack() {
    project::Project project = fullBus();
    const gsd::DeviceFilePtr device = deviceWith("Modular_Station=1\nMax_Module=32\nModule=\"16 DI\" 0x11\nEndModule");
    project.slaves.back() = project::makeSlave(device, project.slaves.back().address, std::vector(32, 0));
    return project;
}

void startPlant(app::Studio& studio) {
    views::Workbench& workbench = studio.workbench();
    workbench.document.open(fullBusWithRack());
    views::simulateProject(&studio.window(), workbench);
    const bool runs = eventually([&] {
        QApplication::processEvents();
        return workbench.session.isLive() && workbench.session.isIdle() && allRunning(*workbench.session.snapshot());
    });
    if (!runs)
        throw Error(u"The full bus did not start."_s);
}

using Opening = std::pair<QString, std::function<void(views::Navigator&)>>;

std::vector<Opening> allPages() {
    using namespace views;
    std::vector<Opening> pages;
    for (int tab = int(BusTab::Parameters); tab >= 0; --tab)
        pages.emplace_back(u"Bus, tab %1"_s.arg(tab + 1), [tab](Navigator& navigator) { navigator.go(BusTab(tab)); });
    for (int tab = 0; tab <= int(StationTab::Drive); ++tab)
        pages.emplace_back(titleOf(StationTab(tab)), [tab](Navigator& navigator) {
            navigator.goTo({Selection::Kind::Slave, 31 - tab}, StationTab(tab));
        });
    for (int page = int(Page::Master); page <= int(Page::SystemLog); ++page)
        if (Page(page) != Page::Station)
            pages.emplace_back(titleOf(Page(page)), [page](Navigator& navigator) { navigator.go(Page(page)); });
    return pages;
}

/// Each round has a new window, so each page is made as well as shown.
void benchPages() {
    std::map<QString, std::vector<double>> times;
    for (int round = 0; round < 5; ++round) {
        app::Studio studio(u"en"_s);
        startPlant(studio);
        for (const Opening& page : allPages())
            times[page.first].push_back(millisecondsOf([&] {
                page.second(studio.workbench().navigator);
                settle();
            }));
    }
    for (const auto& [name, each] : times)
        figure(qPrintable(u"Opening a page of a full bus: "_s + name), median(each), 0, "ms", "50");
}

void benchRack() {
    app::Studio studio(u"en"_s);
    studio.window().resize(1920, 1030);
    startPlant(studio);
    views::Workbench& workbench = studio.workbench();
    workbench.navigator.goTo({views::Selection::Kind::Slave, 31}, views::StationTab::Channels);
    const int address = workbench.document.selectedAddress();
    std::vector<double> times;
    while (times.size() < 41) {
        const board::SnapshotPtr last = workbench.session.snapshot();
        while (workbench.session.snapshot() == last)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        settle();
        if (workbench.session.snapshot()->data(address, project::Direction::Input))
            times.push_back(millisecondsOf([&] {
                Q_EMIT workbench.session.changed();
                settle();
            }));
    }
    figure("A frame of a live rack of 32 modules", median(times), 0, "ms", "16");
}

} // namespace

} // namespace pb::test

int main(int argc, char** argv) {
    return pb::test::runBenches(argc, argv, [] {
        pb::test::benchPages();
        pb::test::benchRack();
    });
}
