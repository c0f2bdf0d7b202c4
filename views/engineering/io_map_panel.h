// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// Each module and signal with its Modbus register, with CSV export and signal import.
QWidget* makeIoMapPanel(Document& document);

} // namespace pb::views
