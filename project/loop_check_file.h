// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/loop_check.h"
#include "text/document_file.h"

/// The .pbloop file. All failures are thrown as Error.
namespace pb::project {

const DocumentKind& loopCheckKind();
/// Beside the project's file.
QString loopCheckPath(const QString& projectPath);
/// Empty if there is no such file yet.
LoopCheck loadLoopCheck(const QString& path, const Project& saved);

/// Changes the results of a saved project as they are now, which another program may have added to.
void updateLoopCheck(const QString& projectPath, const std::function<void(const Project&, LoopCheck&)>& change,
                     const Job& job);

/// Calls `saveProject`, which replaces `before` with `after`, and has the results follow their channels. Returns a
/// warning if their file cannot be read or written; it then stays as it is.
Problems saveWithLoopCheck(const QString& projectPath, const Project& before, const Project& after,
                           const std::function<void()>& saveProject, const Job& job);

} // namespace pb::project
