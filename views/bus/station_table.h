// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// The project's slaves, to edit in place. A setting that is changed in one of several selected rows changes in all.
QWidget* makeStationTable(Document& document);

/// The settings that the selected slaves can share. Only those that the user changes are set.
void showSetTogetherDialog(QWidget* parent, Document& document);

} // namespace pb::views
