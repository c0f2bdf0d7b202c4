// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/configuration.h"

/// A board cannot upload its configuration, so each download leaves a copy of its project in the user's data folder,
/// under the board's DEVICE_ID.

namespace pb::board {

constexpr int rememberedDownloadsPerBoard = 10;

struct DownloadCopy {
    QString path; ///< An ordinary project file.
    QDateTime time;
};

struct RememberedDownload : DownloadCopy {
    ConfigurationPtr configuration;
};

/// Newest first.
std::vector<DownloadCopy> downloadCopies(const QString& deviceId);
/// Throws Error if the copy cannot be written.
void rememberDownload(const QString& deviceId, const Configuration& configuration);
/// Empty if there is none or it is damaged. `known` spares reading the same file again.
std::optional<RememberedDownload> lastDownload(const QString& deviceId, const Profile& profile,
                                               const std::optional<RememberedDownload>& known = {});
/// Throws Error if a copy stays.
void forgetDownloads(const QString& deviceId);

} // namespace pb::board
