// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/operations/download_preview.h"

namespace pb::board {

struct DownloadOptions {
    bool withController = false; ///< Starts the master although another client writes the outputs.
    /// Called before the first write.
    std::function<void(const DownloadPreview&)> onPreview;
};

/// Another client writes the outputs, and their layout is not known to be unchanged, so the master was not started.
/// Also thrown, before any change, where the outputs cannot be read to find that out.
class ControllerAtWork : public Error {
public:
    using Error::Error;
};

/// Rehearses what can fail, takes the master offline, loads the configuration, verifies it and remembers it. An Error
/// says what state the board is left in. Returns what else the user must know, which is usually nothing.
QString download(Board& board, const Configuration& configuration, const DownloadOptions& options = {});

} // namespace pb::board
