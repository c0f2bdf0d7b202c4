// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/plant_state.h"

namespace pb::views {

enum class Page { Bus, Master, Station, IoMap, Frames, Overview, WatchTable, LoopCheck, Trends, Gateway, SystemLog };
enum class BusTab { Drawing, Stations, Groups, Parameters };
enum class StationTab { Modules, Channels, Settings, Diagnostics, Bytes, Dpv1, Drive, Instrument };

QString titleOf(Page page);
QString titleOf(StationTab tab);

/// Which page is shown, with Back and Forward. The Station page shows the document's selection.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(Document& document, const PlantState& plant);

    Page page() const { return m_here.page; }

    BusTab busTab() const { return m_here.busTab; }

    StationTab stationTab() const { return m_here.stationTab; }

    void go(Page page);
    void go(BusTab tab);
    /// Of the selected station. Throws Error if there is none.
    void go(StationTab tab);
    /// The page of the master, the bus or a station. Without a `tab`, a station opens on the one that was last used.
    void goTo(const Selection& selection, std::optional<StationTab> tab = {});
    void goToChannel(const project::Channel& channel);
    /// Its first fault, as exactly as it is known: channel, slot, or the station's diagnostics.
    void goToFaultOf(int address);

    bool canGoBack() const { return !m_behind.empty(); }

    bool canGoForward() const { return !m_ahead.empty(); }

    void back() { step(m_behind, m_ahead); }

    void forward() { step(m_ahead, m_behind); }

Q_SIGNALS:
    /// Also when the user asks for the page that is shown already.
    void moved();
    /// After moved(): this row is to be selected.
    void channelWanted(const pb::project::Channel& channel);

private:
    struct Location {
        Page page = Page::Bus;
        BusTab busTab = BusTab::Drawing;
        StationTab stationTab = StationTab::Modules;
        int address = -1; ///< On the Station page.

        bool operator==(const Location&) const = default;
    };

    void moveTo(Location next);
    void step(std::vector<Location>& from, std::vector<Location>& to);
    void revealSelection();
    void followSelection();

    Document& m_document;
    const PlantState& m_plant;
    Location m_here;
    std::vector<Location> m_behind, m_ahead;
    bool m_isSelecting = false;
};

} // namespace pb::views
