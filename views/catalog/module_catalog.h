// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// The modules that the selected slave's GSD offers, by family. Enter adds the first match of the search, and "x4" at
/// its end adds four.
QWidget* makeModuleCatalog(Document& document);

} // namespace pb::views
