// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "views/state/document.h"

namespace pb::views {

/// Maps the raw values of one or several numbers onto an engineering range. Throws Error for a bit.
void showScaleDialog(QWidget* parent, Document& document, const project::Channels& channels);

} // namespace pb::views
