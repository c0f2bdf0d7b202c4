// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/monitoring/poll_plan.h"
#include "online/outputs/output_writer.h"

namespace pb::online {

/// A poll that failed.
struct Outage {
    Error cause;
    bool isAnotherBoard = false;      ///< The address answers, but not with the connection's board.
    std::vector<board::Event> events; ///< Only when the outage begins, or turns out to be another board.
    qint64 timeMs = 0;
};

/// Someone for whom a connection polls. All calls come on the connection's thread. What they throw ends serve().
class Subscriber {
public:
    virtual ~Subscriber() = default;

    /// Asked before each poll. `configuration` is null without a project.
    virtual board::PollNeeds needs(const board::ConfigurationPtr& configuration) = 0;
    virtual void polled(const board::SnapshotPtr& snapshot) = 0;
    virtual void lost(const Outage& outage) = 0;

    /// Once, before the first poll.
    virtual void identified(bool /*isSimulated*/) {}

    /// After each try to end a pulse. `end` is empty while it goes on.
    virtual void pulseTended(const std::optional<PulseEnd>& /*end*/) {}
};

} // namespace pb::online
