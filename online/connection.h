// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/monitor.h"
#include "online/command_queue.h"
#include "online/known_gateways.h"
#include "online/subscriber.h"

namespace pb::online {

struct ConnectionSettings {
    transport::TcpSettings link;
    board::Profile profile;
    bool readOnly = false;
    Milliseconds interval = 100ms; ///< From one poll to the next, at least.
    int gatewaySharePercent = board::defaultGatewayShare;
    /// Whether polls acknowledge diagnoses, where the profile asks for that.
    bool acknowledges = true;
    /// See user_folders.h. Nothing is remembered without them.
    QString downloadFolder, writtenOutputFolder, gatewayFile;
    Timebase* timebase = &Timebase::real();
    /// One that the user chose by name. The first contact fails if another board answers at its address.
    std::optional<KnownGateway> namedGateway;
};

/// Everything that lasts while a program works with one board: the link, the board's identity and run, polling and
/// reconnecting, the commands, and the outputs. It belongs to the first board that it meets.
///
/// One thread at a time is the connection's thread, and does all requests: a worker in the window, the main thread in
/// pbctl. Nothing is dialled before that thread asks for something.
class Connection {
public:
    /// See Monitor for `earlier`.
    explicit Connection(ConnectionSettings settings, board::SnapshotPtr earlier = {});

    // For any thread. None of these waits for the network.

    const ConnectionSettings& settings() const { return m_settings; }

    OutputWriter& outputs() { return m_outputs; }

    /// The project by which polls read values. May be null.
    void setConfiguration(board::ConfigurationPtr configuration);
    void subscribe(std::shared_ptr<Subscriber> subscriber);
    void unsubscribe(const std::shared_ptr<Subscriber>& subscriber);
    /// Runs it ahead of any poll. Throws Error as CommandQueue::push() does.
    void submit(Command command);

    void cancelCommands() { m_commands.cancel(); }

    // For the connection's thread.

    board::Board& board() { return m_board; }

    /// Polls, reconnects, runs the submitted commands and ends pulses, until the job is stopped or `isDone` says so. A
    /// pulse is ended before it returns, if that can be done within some seconds. Throws Error if the very first
    /// contact fails.
    void serve(const Job& job, const std::function<bool()>& isDone = {});
    /// Runs it now. Throws Error.
    void execute(const Command& command);
    /// One look at the board, for a command that ends with it. It waits a moment for diagnoses if `needs` has all
    /// status. Throws Error.
    board::SnapshotPtr look(const board::PollNeeds& needs);
    /// For a question, whose answer holds in this run only. `status` was read just now.
    board::BoardRun runOf(const board::Status& status);
    /// As OutputWriter::tendPulse(), and no job can cancel it.
    std::optional<PulseEnd> tendPulse();

private:
    using Subscribers = std::vector<std::shared_ptr<Subscriber>>;

    Subscribers subscribers() const;
    board::ConfigurationPtr configuration() const;
    bool pulseIsDue() const;
    void requireConfirmedRun(const Command& command);
    void runSubmitted(CommandQueue::Entry entry, const Job& job);
    void makeFirstContact();
    void noteGateway(const QString& firmware, const std::optional<board::RememberedDownload>& download);
    void poll();
    void noteOutage(const Error& cause, bool isAnotherBoard);
    void rest(const Job& job);
    void wake();
    void endPulseBeforeLeaving();

    const ConnectionSettings m_settings;
    transport::TcpLink m_link;
    board::Board m_board;
    board::Monitor m_monitor;
    RunTracker m_runs;
    OutputWriter m_outputs;
    CommandQueue m_commands;
    bool m_wasReached = false, m_meetsAnotherBoard = false;
    int m_failures = 0; ///< Of polls, in a row.
    Clock::time_point m_nextPollAt;
    std::optional<QString> m_gatewayName; ///< Its own, once that has been read.
    QStringList m_notedGateway;           ///< What the list of gateways was last told.

    mutable std::mutex m_mutex; ///< For all below.
    board::ConfigurationPtr m_configuration;
    Subscribers m_subscribers;
    std::stop_source m_alarm; ///< Ends a rest.
};

} // namespace pb::online
