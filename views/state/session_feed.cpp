// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/session_feed.h"

#include "views/state/session.h"

namespace pb::views {

void SessionFeed::setNeeds(board::PollNeeds needs) {
    const std::scoped_lock lock(m_mutex);
    m_needs = std::move(needs);
}

board::PollNeeds SessionFeed::needs(const board::ConfigurationPtr&) {
    const std::scoped_lock lock(m_mutex);
    return m_needs;
}

void SessionFeed::identified(bool isSimulated) {
    post([session = &m_session, isSimulated] { session->m_simulated = isSimulated; });
}

void SessionFeed::polled(const board::SnapshotPtr& snapshot) {
    post([session = &m_session, snapshot] { session->takeSnapshot(snapshot); });
}

void SessionFeed::lost(const online::Outage& outage) {
    post([session = &m_session, outage] { session->takeOutage(outage); });
}

void SessionFeed::pulseTended(const std::optional<online::PulseEnd>& end) {
    post([session = &m_session, end] { session->takePulseNews(end); });
}

} // namespace pb::views
