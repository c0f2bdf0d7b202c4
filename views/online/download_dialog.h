// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/download_preview.h"
#include "views/state/workbench.h"

namespace pb::views {

/// The question before a download: the gateway, the effect on the plant, the changes, and the checks. `status` and
/// `preview` were read from the board just now.
void showDownloadDialog(QWidget* parent, Workbench& workbench, const board::ConfigurationPtr& configuration,
                        const board::Status& status, const board::DownloadPreview& preview, const Handler& download);

} // namespace pb::views
