// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Incoming and outgoing faults, as this PC saw them.
QWidget* makeEventPanel(Session& session, const std::function<void(int address)>& onStationActivated);
/// The board's own log.
QWidget* makeSystemLogPanel(Session& session);

} // namespace pb::views
