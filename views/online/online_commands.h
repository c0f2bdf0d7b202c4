// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

/// Downloading, and changing the master's state. Each may throw Error.
namespace pb::views {

/// Turns the open project into a plant and downloads to it.
void simulateProject(QWidget* parent, Workbench& workbench);
/// Connects first if need be, and asks.
void compileAndDownload(QWidget* parent, Workbench& workbench);
/// Without asking.
void downloadToOwnSimulator(QWidget* parent, Workbench& workbench);
/// Cancels the running command, after its abort warning if it has one. `preface` stands before that.
void abortCommand(QWidget* parent, Session& session, const QString& preface = {}, const Handler& then = {});

void requestMode(QWidget* parent, Session& session, board::Mode mode);
/// Clear; or Stop unless this poll shows that AUTO RUN will not leave Clear again.
void requestStop(QWidget* parent, Session& session);

} // namespace pb::views
