// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

/// The commands of the Online menu. Each may throw Error.
namespace pb::views {

/// Lets the user name a gateway or choose the simulator, connects, and then runs `then`.
void showConnectDialog(QWidget* parent, Workbench& workbench, const Handler& then = {});
/// Turns the open project into a plant and downloads to it.
void simulateProject(Workbench& workbench);
/// Connects first if need be, and asks unless the board is the window's own simulator.
void compileAndDownload(QWidget* parent, Workbench& workbench);
/// Downloads without asking.
void startDownload(Workbench& workbench);

void requestMode(QWidget* parent, Session& session, board::Mode mode);
/// Clear; or Stop where AUTO RUN would leave Clear again.
void requestStop(QWidget* parent, Session& session);

void showAddressDialog(QWidget* parent, Workbench& workbench);
void showGatewaySettings(QWidget* parent, Session& session);
void showInventory(QWidget* parent, Session& session);
void showProbe(QWidget* parent, Workbench& workbench);
/// As HTML, PDF, CSV or JSON.
void saveBusReport(QWidget* parent, Workbench& workbench, const QString& suffix);

} // namespace pb::views
