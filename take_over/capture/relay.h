// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/job.h"

namespace pb::take_over {

struct RelaySettings {
    QString gatewayHost;
    int gatewayPort = 502;
    QString listenAddress = u"127.0.0.1"_s;
    int listenPort = 0; ///< 0 picks a free one.
    QString capturePath;
};

/// Passes each client's bytes to the gateway and back, unchanged, and saves them as a pcap file, until the job is
/// stopped. It dials the gateway only for a client. Throws Error if it cannot listen or write, or if the file exists.
void relay(const RelaySettings& settings, const Job& job, const std::function<void(int port)>& onListening);

} // namespace pb::take_over
