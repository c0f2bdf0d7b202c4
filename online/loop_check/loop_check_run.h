// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/loop_check/input_watcher.h"
#include "online/loop_check/result_file.h"

namespace pb::online {

/// A loop check: which inputs are watched, and the results. It never waits, so polls can be handed to it on any one
/// thread. While results().isWaiting(), its owner goes on to call trySave() or save() there.
class LoopCheckRun {
public:
    static constexpr int allStations = -1;

    /// What one poll has shown.
    struct Outcome {
        std::vector<Movement> movements;
        bool changedResults = false;
    };

    /// Call results().open() next.
    explicit LoopCheckRun(const board::ConfigurationPtr& configuration);

    ResultFile& results() { return m_results; }

    const ResultFile& results() const { return m_results; }

    const project::Project& project() const { return m_configuration->project; }

    /// After an edit. The chosen station is followed to a new address; if it is gone, watching ends.
    void setConfiguration(const board::ConfigurationPtr& configuration);

    /// The address of the station that is being checked, or allStations.
    int station() const { return m_station; }

    /// Throws Error if the project has no such station.
    void setStation(int address);

    project::Channels channels() const { return channelsToCheck(project(), m_station); }

    /// Whether inputs pass as they move.
    bool isWatching() const { return m_isWatching; }

    void setWatching(bool isWatching);

    board::PollNeeds needs() const { return m_watcher.needs(); }

    /// Passes the inputs that have moved since the poll before, if that was of the same run of the board. Throws Error
    /// if the results cannot be written.
    Outcome takePoll(const board::Snapshot& snapshot, bool isSimulated);

    /// Polls were missed. What has changed meanwhile was not seen to move, so it does not pass.
    void noteGap() { m_watcher.forgetValues(); }

    /// These two throw Error where a simulation would replace a real result, and if the results cannot be written.
    /// A pending `diagnosis` becomes the note of a failure that has none.
    void judge(const project::Channel& channel, project::CheckResult result, bool isSimulated, const QDateTime& now,
               const QString& diagnosis = {});
    void setNote(const project::Channel& channel, const QString& note);

private:
    void changeEntry(const project::Channel& channel, const std::function<void(project::CheckEntry&)>& change);
    void listInputs();

    board::ConfigurationPtr m_configuration;
    ResultFile m_results;
    InputWatcher m_watcher;
    board::BoardRun m_boardRun; ///< Of the last poll.
    int m_station = allStations;
    bool m_isWatching = false;
};

} // namespace pb::online
