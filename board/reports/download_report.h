// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/comparison.h"
#include "board/operations/download_preview.h"

namespace pb::board {

/// What changes on the board, one sentence each, with what matters most to a PLC first.
QStringList describeChanges(const DownloadPreview& preview, const Configuration& configuration);
/// Row keys are indexes into `copies`.
Table downloadTable(const std::vector<DownloadCopy>& copies);
QJsonArray toJson(const std::vector<DownloadCopy>& copies);
QString rememberedNotice(const RememberedDownload& download);
QString forgetWarning();

/// Every run of modules whose data get another place, with or without tags.
Table movedRegisterTable(const Comparison& comparison);

} // namespace pb::board
