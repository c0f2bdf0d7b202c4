// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"
#include "views/state/workbench.h"

/// The dialogs that give a slave or the gateway another address. Each may throw Error.
namespace pb::views {

void showAddressDialog(QWidget* parent, Workbench& workbench, std::optional<int> from = {},
                       std::optional<int> ident = {});
void showGatewaySettings(QWidget* parent, Session& session);

} // namespace pb::views
