// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

class QWidget;

namespace pb::views {

/// Shows the text of the gateway's USB monitor port with time stamps.
QWidget* makeMonitorPortPage();

} // namespace pb::views
