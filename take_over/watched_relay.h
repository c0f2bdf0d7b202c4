// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "take_over/capture/relay.h"

namespace pb::take_over {

/// As relay(). Meanwhile it reads the growing capture on another thread, and calls `onDownload` there, once, when that
/// holds a whole download.
void relayAndWatch(const RelaySettings& settings, const Job& job, const std::function<void(int port)>& onListening,
                   const std::function<void(int slaves)>& onDownload);

QString downloadSeenText(int slaves);

} // namespace pb::take_over
