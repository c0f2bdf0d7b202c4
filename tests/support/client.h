// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/connection.h"
#include "tests/support/fixtures.h"

namespace pb::test {

/// A program that is online with a rig's simulator. The test's own thread serves the connection, on the rig's clock.
class Client {
public:
    /// Something that happens a while after serve() has begun.
    struct Cue {
        Milliseconds after{};
        std::function<void()> action;
    };

    /// What the connection has reported.
    struct News {
        board::PollNeeds needs = board::PollNeeds::everything();
        board::SnapshotPtr snapshot;          ///< The last one, however old.
        std::optional<online::Outage> outage; ///< Empty again after a good poll.
        std::optional<online::PulseEnd> pulseEnd;
        std::vector<board::Event> events;
        std::function<void(const board::Snapshot&)> onPoll;
    };

    /// It has the rig's project open, and keeps its files in the user's folders. Without a `link`, it connects
    /// directly.
    explicit Client(Rig& rig, const std::optional<transport::TcpSettings>& link = {});

    online::Connection& connection() { return m_connection; }

    online::OutputWriter& outputs() { return m_connection.outputs(); }

    board::Board& board() { return m_connection.board(); }

    News& news();

    /// Polls for this long. `cues` are in the order of their times. A pulse is ended on leaving, as by any program.
    void serve(Milliseconds time, const std::vector<Cue>& cues = {});
    /// Submits it, serves until it has ended, and returns the message of its failure.
    QString run(online::Command command);
    /// As the window does: after a poll, and for the run that this poll saw. Throws Error if that poll fails.
    void enableWriting(board::ConfigurationPtr configuration);
    /// For outputs of the rig's project, by channel key. Both throw Error.
    online::Written write(const QString& key, const QString& value);
    board::WriteResult beginPulse(const QString& key, const QString& value, Milliseconds length);

    std::function<void(const transport::Exchange&)> afterRequest;

private:
    class Listener;

    Rig& m_rig;
    std::shared_ptr<Listener> m_listener;
    online::Connection m_connection;
};

/// Downloads as a PC does that shares no file with ours. Throws Error.
void downloadFromAnotherPc(Rig& rig, const project::Project& project);
/// By the board that holds the address when the test begins, or the other one.
qint64 writesTaken(Rig& rig, simulator::WhichBoard which);
/// The start of the first board's output area, past the gateway.
Bytes outputArea(Rig& rig);

} // namespace pb::test
