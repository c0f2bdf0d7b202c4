// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// Offers to give the selected module's parameters to the like modules of its station, or of the project.
void showLikeDialog(QWidget* parent, Document& document);

} // namespace pb::views
