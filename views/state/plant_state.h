// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel_value.h"
#include "views/state/catalog_store.h"
#include "views/state/session.h"

namespace pb::views {

/// A station or the master, as the tree, the drawing and the status bar show it.
struct StationState {
    Selection selection;
    int address = -1; ///< -1 for a master that hides its own.
    QString name;
    QString word;   ///< Its status in a few words. Empty while there is neither a connection nor a problem.
    QString detail; ///< The same in sentences, with what to do.
    Tone tone = Tone::Plain;
    bool isDown = false, hasFault = false;
    bool differs = false; ///< From what the board runs.

    /// "3 Filler I/O".
    QString label() const;
    bool operator==(const StationState&) const = default;
};

/// The open project and the last poll, put together once for all pages. What is not live never passes for live here.
class PlantState : public QObject {
    Q_OBJECT

public:
    PlantState(const Document& document, const Session& session, const CatalogStore& catalog);

    /// The master, and then by address each station of the project or the bus.
    const std::vector<StationState>& stations() const { return m_stations; }

    /// Of the current selection. May be null.
    const StationState* selected() const;

    /// Empty unless they are live. Their places hold for the open project, or are left out.
    const board::StationFaults& faultsOf(int address) const;
    const board::StationFault* faultOf(const project::Channel& channel) const;
    project::Reading readingOf(const project::Channel& channel) const;
    /// Empty unless the value is live.
    std::optional<double> liveNumber(const project::Channel& channel) const;

Q_SIGNALS:
    /// stations() is another. Values change with each Session::changed().
    void changed();

private:
    void update();
    StationState masterState() const;
    void addProblem(StationState& state) const;
    void addLiveState(StationState& state) const;
    bool wasPolledAsItIs(const project::Slave& slave) const;

    const Document& m_document;
    const Session& m_session;
    const CatalogStore& m_catalog;
    std::vector<StationState> m_stations;
    std::set<int> m_outdated; ///< Stations whose modules were edited after the last poll began.
};

} // namespace pb::views
