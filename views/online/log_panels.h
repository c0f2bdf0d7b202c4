// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// What came and went, as this PC saw it.
QWidget* makeEventPanel(Session& session);
/// The board's own log.
QWidget* makeSystemLogPanel(Session& session);

} // namespace pb::views
