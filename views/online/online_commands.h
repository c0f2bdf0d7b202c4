// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

/// Downloading, and changing the master's state. Each may throw Error.
namespace pb::views {

/// Turns the open project into a plant and downloads to it.
void simulateProject(Workbench& workbench);
/// Connects first if need be, and asks unless the board is the window's own simulator.
void compileAndDownload(QWidget* parent, Workbench& workbench);
/// Downloads without asking.
void startDownload(Workbench& workbench, bool withController = false);

/// After a download that met a PLC at work.
void offerStartWithController(QWidget* parent, Workbench& workbench, const QString& refusal);

void requestMode(QWidget* parent, Session& session, board::Mode mode);
/// Clear; or Stop unless this poll shows that AUTO RUN will not leave Clear again.
void requestStop(QWidget* parent, Session& session);

} // namespace pb::views
