// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "board/protocol/configuration.h"

namespace pb::board {

constexpr int rememberedDownloadsPerBoard = 10;

struct DownloadCopy {
    QString path; ///< An ordinary project file.
    QDateTime time;
};

struct RememberedDownload : DownloadCopy {
    ConfigurationPtr configuration;
};

/// A board cannot upload its configuration, so each download leaves a copy of its project in a folder, under the
/// board's DEVICE_ID.
class DownloadStore {
public:
    /// Without a folder it remembers nothing.
    explicit DownloadStore(QString folder) : m_folder(std::move(folder)) {}

    /// The one that this board's client was given.
    explicit DownloadStore(const Board& board) : m_folder(board.downloadFolder()) {}

    /// Newest first.
    std::vector<DownloadCopy> copies(const QString& deviceId) const;
    /// Throws Error if the copy cannot be written.
    void remember(const QString& deviceId, const Configuration& configuration) const;
    /// Empty if there is none or it is damaged. `known` spares reading the same file again.
    std::optional<RememberedDownload> last(const QString& deviceId, const Profile& profile,
                                           const std::optional<RememberedDownload>& known = {}) const;
    /// Throws Error if a copy stays.
    void forget(const QString& deviceId) const;

private:
    QString m_folder;
};

} // namespace pb::board
