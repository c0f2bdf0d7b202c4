// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/snapshot.h"
#include "online/outputs/output_store.h"
#include "online/outputs/restoration.h"
#include "online/run_tracker.h"

#include <mutex>

namespace pb::online {

/// The user's confirmation that outputs may be written.
struct WritePermit {
    enum class Span {
        OneCommand,
        Standing ///< Until it is disabled. A witness on the board then tells at once when the run has ended.
    };

    board::ConfigurationPtr configuration; ///< Whose layout the user has seen.
    std::optional<board::BoardRun> run;    ///< In which the user was asked. Empty if nobody was.
    Span span = Span::OneCommand;
};

struct Written : board::WriteResult {
    board::ByteEdits undo; ///< In the slave's data. Empty where outputs cannot be read.
};

struct PulseEnd {
    bool wasCutShort = false;
    /// Set unless the output has its value from before the pulse, in the same run.
    std::optional<Error> failure;
};

/// The only way to an output.
///
///     Disabled <-> Enabled -> Pulsing -> EndingPulse -> Enabled or Disabled
///
/// Writing is disabled by the user, or when the link is lost, the board hangs, the layout changes or the run ends. A
/// pulse outlasts that: its end is tried until it succeeds or the user gives up. Restoring needs no permit.
///
/// Members that take a board are for the connection's thread, and throw Error. The others are for any thread, and never
/// wait for the network.
class OutputWriter {
public:
    enum class State { Disabled, Enabled, Pulsing, EndingPulse };

    struct Status {
        State state = State::Disabled;
        bool isEnabled = false; ///< During a pulse: whether the state after it will be Enabled.
        QString endCause;       ///< Why writing was disabled, unless the user did it.
        std::vector<StationAddress> changedStations;
        /// While the end of a pulse has failed and is being tried again.
        std::optional<Error> pulseTrouble;
        bool pulseMetAnotherBoard = false;

        bool isPulsing() const { return state == State::Pulsing || state == State::EndingPulse; }
    };

    /// `port` is the gateway's. `wake` is called when a pulse has to end sooner than planned.
    OutputWriter(RunTracker& runs, OutputStore store, int port, std::function<void()> wake)
        : m_runs(runs), m_store(std::move(store)), m_port(port), m_wake(std::move(wake)) {}

    Status status() const;
    void enable(WritePermit permit);
    void disable(const QString& cause = {});
    /// Ends the offer to restore. leftInOutputs() still lists them.
    void keepChanges();
    void cutPulseShort();
    /// The output then counts as changed, like any other.
    void giveUpPulse();

    /// `what` is for the event and for lists, such as "Horn = 1".
    Written write(board::Board& board, StationAddress station, const board::ByteEdits& edits, const QString& what = {});
    /// For a drive's words, which restore() must never set back to a bare zero. leftInOutputs() lists them all the
    /// same.
    Written writeLasting(board::Board& board, StationAddress station, const board::ByteEdits& edits,
                         const QString& what);
    /// One step of a handshake, which the caller brings to its end. It is listed nowhere.
    void writeStep(board::Board& board, StationAddress station, const board::ByteEdits& edits);
    /// Throws Error unless writing is enabled, and what is written to the station now would reach it at once. Returns
    /// the layout for which it is enabled.
    board::ConfigurationPtr requireReach(board::Board& board, StationAddress station) const;
    /// Ends the offer to restore those bytes of the output area.
    void keepChangesOf(project::Span bytes);
    /// Refuses if nobody could see the pulse. After any other Error the pulse may have begun, and is due to end.
    board::WriteResult beginPulse(board::Board& board, const project::Channel& channel, const QString& value,
                                  Milliseconds length);
    /// When tendPulse() has work to do. Empty without a pulse.
    std::optional<Clock::time_point> pulseDueAt() const;
    /// Tries once to end a pulse that is due, and throws nothing. Empty while the pulse goes on.
    std::optional<PulseEnd> tendPulse(board::Board& board);

    /// Takes back what was written through this connection.
    Restoration restore(board::Board& board);
    /// What any program of this user has written, and the output area still holds, or may hold where it cannot be read.
    /// Values of zero are left out.
    OutputChanges leftInOutputs(board::Board& board);
    Restoration restoreLeftOutputs(board::Board& board);

    // The connection reports these.
    RunTracker::Witness witnessForPolls() const;
    /// `witness` is what that poll did about it.
    void notePoll(const board::Snapshot& snapshot, RunTracker::Witness witness);
    void noteLinkLoss();
    void noteOwnDownload(const board::DeviceId& board);

private:
    struct Pulse {
        OutputChange change;
        OutputStore::PulseLock lock;
        Clock::time_point dueAt;
        bool wasCutShort = false, isGivenUp = false, metAnotherBoard = false;
        int refusals = 0;
        std::optional<Error> trouble;
    };

    enum class Listing { Listed, Unlisted };
    using Approval = std::function<void(const board::Status&, const board::BoardRun&)>;

    WritePermit requirePermit() const;
    static RunTracker::Witness witnessFor(const WritePermit& permit);
    /// Ends the permit, and returns false, if it is of another run.
    bool permitHoldsIn(const board::BoardRun& run);
    /// `change` comes with its station and words, and gets whatever may have been sent, also after an Error.
    Written send(board::Board& board, const WritePermit& permit, const board::ByteEdits& edits, OutputChange& change,
                 RunTracker::Witness witness, const Approval& approve, Listing listing = Listing::Listed);
    Restoration takeBack(board::Board& board, const OutputChanges& changes, const board::BoardRun& now);
    std::optional<PulseEnd> tryToEndPulse(board::Board& board, const OutputChange& change);
    PulseEnd finishPulse(std::optional<Error> failure, bool mayStillBeOn);

    RunTracker& m_runs;
    const OutputStore m_store;
    const int m_port;
    const std::function<void()> m_wake;

    mutable std::mutex m_mutex; ///< For all below. It is never held during a request.
    std::optional<WritePermit> m_permit;
    uint16_t m_permitWitness = 0;
    QString m_endCause;
    std::optional<Pulse> m_pulse;
    OutputJournal m_journal;
};

Error pulseIsRunning();
/// A cause for OutputWriter::disable().
QString layoutHasChanged();

} // namespace pb::online
