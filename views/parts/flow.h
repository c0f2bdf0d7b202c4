// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"

namespace pb::views {

/// Like row(), but it goes on in a further line where there is no room, as in a page that is open beside another.
QWidget* flow(Widgets widgets);

} // namespace pb::views
