// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/bus/bus_page.h"

#include "views/bus/bus_view.h"
#include "views/bus/group_matrix.h"
#include "views/bus/station_table.h"
#include "views/engineering/settings_pages.h"
#include "views/online/board_panels.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QLayout>
#include <QTabWidget>

namespace pb::views {

QWidget* makeBusPage(Workbench& workbench, const QList<QAction*>& stationActions) {
    Document& document = workbench.document;
    Navigator& navigator = workbench.navigator;
    const auto withActions = [stationActions](QWidget* view) {
        view->addActions(stationActions);
        return view;
    };
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(Tr::tr("Views of the bus"));
    tabs->addTab(withActions(new BusView(workbench)), Tr::tr("Drawing"));
    tabs->addTab(deferred([=, &document] { return withActions(makeStationTable(document)); }), Tr::tr("Stations"));
    tabs->addTab(deferred([&] { return makeGroupMatrix(document); }), Tr::tr("Groups"));
    tabs->addTab(deferred([&] { return whileProjectIsOpen(workbench, makeTimingPage(document)); }),
                 Tr::tr("Bus parameters"));
    const auto follow = [=, &document, &navigator] {
        const QSignalBlocker quiet(tabs);
        for (const BusTab tab : {BusTab::Stations, BusTab::Groups})
            tabs->setTabEnabled(int(tab), document.isOpen());
        tabs->setCurrentIndex(int(navigator.busTab()));
    };
    listen(&navigator, &Navigator::moved, tabs, follow);
    listen(&document, &Document::changed, tabs, follow);
    listen(tabs, &QTabWidget::currentChanged, &navigator, [&navigator](int tab) { navigator.go(BusTab(tab)); });
    follow();
    QWidget* page = pageOf({tabs});
    page->layout()->setContentsMargins(spacing::normal, 0, spacing::normal, 0);
    page->setFocusProxy(tabs->widget(0));
    return page;
}

} // namespace pb::views
