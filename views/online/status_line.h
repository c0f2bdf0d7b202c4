// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/session.h"
#include "views/state/workbench.h"

class QStatusBar;

namespace pb::views {

/// Gateway, link state, master state, bus cycle, the "Simulated" mark, and the running command with its progress.
void fillStatusBar(QStatusBar* bar, Workbench& workbench);
/// "29 of 32 running", with the others' addresses. Pressing it selects the first of those, and then runs `show`.
QWidget* makeRunningCount(Workbench& workbench, const Handler& show);
/// A strip that appears while the values are not live or need a caveat, or the board does not run the open project.
QWidget* makeBanner(Session& session);

} // namespace pb::views
