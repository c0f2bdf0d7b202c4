// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

namespace pb::views {

// For fitting a profile to a gateway.
QWidget* makeTrafficPanel(Session& session);
QWidget* makeRegisterPanel(Session& session);

} // namespace pb::views
