// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/board_run.h"
#include "board/monitoring/holds.h"
#include "board/operations/comparison.h"
#include "board/operations/download_history.h"
#include "board/protocol/status.h"
#include "project/channel.h"
#include "text/time_text.h"

#include <set>

namespace pb::board {

/// An incoming or outgoing fault, or a piece of information, as the PC saw it.
struct Event {
    /// A station that leaves the bus stops answering, and leaves data exchange.
    enum class Kind { Other, Answering, DataExchange, Command };

    qint64 timeMs = 0; ///< Since the epoch.
    int address = -1;  ///< -1 for the link, the board or the master.
    bool came = true;
    bool isFault = true;
    QString text;
    Kind kind = Kind::Other;
    int times = 1; ///< A station can drop out many times between two polls.
    QString stationName;
    bool isMomentary = false; ///< It is over as soon as it is seen, so no outgoing event follows.
    QString unknownFault;     ///< The text of an incoming fault that can no longer be watched, and may or may not last.
};

/// A station's last diagnosis. Nothing on the board says whether it still holds, so it is always shown with its age.
struct HeldDiagnosis : DiagnosisFrame {
    std::optional<qint64> sentMs; ///< By the PC's clock. Empty if the board's clock does not tell.
    bool isOld = false;           ///< A later one, such as its end, may well have been missed.
};

/// A fault that a station reports, with its place in the project.
struct StationFault {
    gsd::Finding finding;
    int position = -1;          ///< Of its module, where that is certain.
    project::Channels channels; ///< Those whose values it is about.
};

using StationFaults = std::vector<StationFault>;

/// One poll. Immutable once it is handed out.
struct Snapshot : Status {
    qint64 timeMs = 0;
    /// The wait that keeps polling to its share of the gateway, and the time from this poll to the next with that wait.
    Clock::duration pause{}, period{};
    ConfigurationPtr configuration; ///< Null without a project.
    QStringList mismatch;           ///< See LayoutCheck.
    bool layoutVerified = false, layoutConfirmed = false;
    ComparisonPtr comparison; ///< With the remembered download, while there is a mismatch. Otherwise null.
    bool stalled = false;     ///< The board's processor stands still, so its registers show the past.
    std::optional<RememberedDownload> remembered; ///< This PC's last download, unless the board contradicts it.
    Bytes inputImage;                             ///< As layout() has it. Empty unless the master exchanges data.
    std::set<int> unreadInputs;                   ///< The slaves whose part of that image this poll has left out.
    std::map<int, Bytes> outputs;                 ///< Of the watched slaves.
    std::map<int, HeldDiagnosis> diagnoses;       ///< For as long as they can still hold.
    std::map<int, StationFaults> faults;          ///< Of each of those. See listFaults().
    std::set<std::pair<int, Event::Kind>> pendingEvents; ///< Stations whose failure was reported as incoming.
    qint64 standstillMs = 0;                             ///< When the master last exchanged no data.
    std::array<bool, stationCount> retriesRising{};
    Holds holds;
    std::map<int, qint64> lastDropoutMs; ///< Of the drop-outs that were seen, which was from `watchedSinceMs` on.
    qint64 watchedSinceMs = 0;
    BoardRun run;              ///< See PollOptions::judgeRun.
    std::vector<Event> events; ///< New since the poll before.

    /// What the board runs, as far as is known: the project, or else the remembered download. May be null.
    const Configuration* layout() const;
    /// Where the board has the data of the project's slave. Null unless it runs the project's modules there.
    const PlacedSlave* placeOf(int address) const;
    /// A slave's data, or nothing where it would not be live.
    std::optional<ByteView> data(int address, project::Direction direction) const;

    /// The same for a channel's slave and direction. Also nothing if the channel is of another layout, and lies
    /// outside.
    std::optional<ByteView> dataOf(const project::Channel& channel) const;

    /// The project's slave at this address, or null.
    const project::Slave* slaveAt(int address) const {
        return configuration ? configuration->project.slaveAt(address) : nullptr;
    }

    /// Whether Freeze holds its inputs, or Sync its outputs, as far as was commanded from here.
    bool isFrozen(int address) const { return isInAnyOf(holds.frozenGroups, address); }

    bool isSynced(int address) const { return isInAnyOf(holds.syncedGroups, address); }

    bool isInAnyOf(uint8_t groups, int address) const {
        return groups != 0 && slaveAt(address) && (slaveAt(address)->groups & groups) != 0;
    }

    std::vector<gsd::Finding> findings(int address) const;
    /// The findings that are faults, without those that only repeat a more exact one.
    StationFaults listFaults(int address) const;
    /// From `faults`. Nothing while the board hangs.
    const StationFaults& faultsOf(int address) const;
    /// The first one that is about this channel, or else about its whole module. May be null.
    const StationFault* faultOf(const project::Channel& channel) const;
    /// Configured on the board, online, or in the project.
    bool isListed(int address) const;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace pb::board
