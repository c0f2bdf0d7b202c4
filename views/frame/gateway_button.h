// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

/// The gateway by its name, with its address and state. Its menu lists the gateways that this PC knows.
QWidget* makeGatewayButton(Workbench& workbench);

} // namespace pb::views
