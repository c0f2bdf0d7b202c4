// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/state/document.h"

namespace pb::views {

/// Explains diagnosis bytes from elsewhere, such as a bus analyser, with the selected slave's GSD and modules.
void showDiagnosisDecoder(QWidget* parent, const Document& document);

} // namespace pb::views
