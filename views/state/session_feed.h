// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "online/subscriber.h"
#include "views/parts/worker.h"

namespace pb::views {

class Session;

/// Carries what a connection reports to the session on the GUI thread, and the pages' needs the other way.
class SessionFeed : public online::Subscriber {
public:
    explicit SessionFeed(Session& session) : m_session(session) {}

    /// For any thread.
    void setNeeds(board::PollNeeds needs);

    board::PollNeeds needs(const board::ConfigurationPtr&) override;
    void identified(bool isSimulated) override;
    void polled(const board::SnapshotPtr& snapshot) override;
    void lost(const online::Outage& outage) override;
    void pulseTended(const std::optional<online::PulseEnd>& end) override;

    /// Set by the connection's thread, and for that thread alone.
    Worker::Post post;
    std::atomic<bool> isTapping = false;

private:
    Session& m_session; ///< Touched only inside what is posted.
    std::mutex m_mutex;
    board::PollNeeds m_needs;
};

} // namespace pb::views
