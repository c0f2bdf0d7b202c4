// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/workbench.h"

/// Panels that list what happened, or what was read on request.
namespace pb::views {

QWidget* makeEventPanel(Session& session);
QWidget* makeTrafficPanel(Session& session);
QWidget* makeSystemLogPanel(Session& session);
QWidget* makeRegisterPanel(Session& session);

} // namespace pb::views
