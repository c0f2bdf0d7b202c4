// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// Each group's mode above a box for each slave. A box that cannot be ticked has the reason beside it.
QWidget* makeGroupMatrix(Document& document);

} // namespace pb::views
