// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/navigator.h"

#include "outcome/tr.h"
#include "project/edits.h"
#include "views/parts/listen.h"

#include <QScopedValueRollback>

namespace pb::views {

QString titleOf(Page page) {
    return QStringList{Tr::tr("Bus"),    Tr::tr("Master"),   Tr::tr("Station"),     Tr::tr("I/O map"),
                       Tr::tr("Frames"), Tr::tr("Overview"), Tr::tr("Watch table"), Tr::tr("Loop check"),
                       Tr::tr("Trends"), Tr::tr("Gateway"),  Tr::tr("System log")}[int(page)];
}

QString titleOf(StationTab tab) {
    return QStringList{Tr::tr("Modules"),  Tr::tr("Channels"), Tr::tr("Settings"), Tr::tr("Diagnostics"),
                       Tr::tr("I/O data"), u"DP-V1"_s,         Tr::tr("Drive"),    Tr::tr("Instrument")}[int(tab)];
}

Navigator::Navigator(Document& document, const PlantState& plant) : m_document(document), m_plant(plant) {
    listen(&document, &Document::replaced, this, [this] {
        m_behind.clear();
        m_ahead.clear();
        m_here = {};
        Q_EMIT moved();
    });
    listen(&document, &Document::selectionChanged, this, &Navigator::followSelection);
    listen(&document, &Document::changed, this, &Navigator::followSelection);
    listen(&document, &Document::revealRequested, this, &Navigator::revealSelection);
    listen(&document, &Document::trendRequested, this, [this] { go(Page::Trends); });
}

void Navigator::followSelection() {
    if (m_isSelecting || m_here.page != Page::Station)
        return;
    m_here.address = m_document.selectedAddress();
    if (m_here.address >= 0)
        return;
    m_here.page = Page::Bus; // The station is gone.
    Q_EMIT moved();
}

void Navigator::moveTo(Location next) {
    constexpr size_t mostSteps = 100;
    next.address = next.page == Page::Station ? m_document.selectedAddress() : -1;
    if (next != m_here) {
        m_behind.push_back(m_here);
        if (m_behind.size() > mostSteps)
            m_behind.erase(m_behind.begin());
        m_ahead.clear();
        m_here = next;
    }
    Q_EMIT moved();
}

void Navigator::step(std::vector<Location>& from, std::vector<Location>& to) {
    const auto isGone = [this](const Location& location) {
        return location.page == Page::Station &&
               std::ranges::count(m_plant.stations(), location.address, &StationState::address) == 0;
    };
    std::erase_if(from, isGone);
    if (!from.empty()) {
        to.push_back(m_here);
        m_here = from.back();
        from.pop_back();
        if (m_here.page == Page::Station)
            m_document.selectAddress(m_here.address);
    }
    Q_EMIT moved();
}

void Navigator::go(Page page) {
    moveTo({page, m_here.busTab, m_here.stationTab});
}

void Navigator::go(BusTab tab) {
    moveTo({Page::Bus, tab, m_here.stationTab});
}

void Navigator::go(StationTab tab) {
    if (m_document.selectedAddress() < 0)
        throw Error(Tr::tr("Select a slave first."));
    moveTo({Page::Station, m_here.busTab, tab});
}

void Navigator::goTo(const Selection& selection, std::optional<StationTab> tab) {
    {
        const QScopedValueRollback selecting(m_isSelecting, true); // Back must lead to the station that was shown.
        m_document.select(selection);
    }
    if (selection.kind == Selection::Kind::Master) {
        go(Page::Master);
    } else if (selection.kind == Selection::Kind::Bus) {
        go(BusTab::Parameters);
    } else {
        const bool lastTabFitsAnyDevice = m_here.stationTab < StationTab::Drive;
        go(tab.value_or(lastTabFitsAnyDevice ? m_here.stationTab : StationTab::Channels));
    }
}

void Navigator::revealSelection() {
    const project::Slave* slave = m_document.slave();
    const Selection selection = m_document.selection();
    const auto isItsOwn = [&](const Problem& problem) { return problem.place.item == selection.index; };
    std::optional<StationTab> tab;
    if (slave && (selection.slot >= 0 || std::ssize(slave->slots) <= project::fixedSlotCount(slave->device())))
        tab = StationTab::Modules;
    else if (slave && std::ranges::any_of(m_document.configuration()->problems, isItsOwn))
        tab = StationTab::Settings;
    goTo(selection, tab);
}

void Navigator::goToChannel(const project::Channel& channel) {
    goTo({Selection::Kind::Slave, m_document.project().indexOfAddress(channel.address), channel.terminal.position},
         StationTab::Channels);
    Q_EMIT channelWanted(channel);
}

void Navigator::goToFaultOf(int address) {
    const std::vector<StationState>& stations = m_plant.stations();
    const auto station = std::ranges::find(stations.begin() + 1, stations.end(), address, &StationState::address);
    if (station == stations.end())
        return;
    Selection selection = station->selection;
    const board::StationFaults faults = m_plant.faultsOf(address);
    const auto withChannel =
        std::ranges::find_if(faults, [](const board::StationFault& fault) { return !fault.channels.empty(); });
    const auto withSlot =
        std::ranges::find_if(faults, [](const board::StationFault& fault) { return fault.position >= 0; });
    if (withChannel != faults.end() && !station->isDown) {
        goToChannel(withChannel->channels.front());
        return;
    }
    if (withSlot != faults.end())
        selection.slot = withSlot->position;
    goTo(selection, StationTab::Diagnostics);
}

} // namespace pb::views
