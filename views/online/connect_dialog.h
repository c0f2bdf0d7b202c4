// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

namespace pb::views {

/// Unless a project names its gateway, the last connection is offered again.
project::Connection startingConnection(const Document& document);
/// Keeps the settings in the project, or without one for next time.
void storeConnection(Document& document, project::Connection connection);
/// Throws Error without an address, or if the profile cannot be read.
online::ConnectionSettings linkSettingsFor(const Document& document, const project::Connection& connection,
                                           bool readOnly);

/// Lets the user name a gateway or choose the simulator, connects, and then runs `then`. `known` is
/// filled in.
void showConnectDialog(QWidget* parent, Workbench& workbench, const Handler& then = {},
                       const std::optional<online::KnownGateway>& known = {});
/// Checks the profile against the gateway that the session or the connection settings name.
void showProbe(QWidget* parent, Workbench& workbench);

} // namespace pb::views
