// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// Lists the gateways that this PC knows, to name or forget one.
void showGatewaysDialog(QWidget* parent, Session& session);

/// Asks for the name under which this PC shows it.
void askForGatewayName(QWidget* parent, Session& session, const online::KnownGateway& gateway);

} // namespace pb::views
