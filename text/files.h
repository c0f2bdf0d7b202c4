// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <functional>

namespace pb {

constexpr qint64 mebibyte = qint64(1024) * 1024;

/// Reads a whole file. Throws Error if it cannot be read or is larger than `limit` bytes.
QByteArray readFile(const QString& path, qint64 limit);
/// Replaces the file in one step: after a crash or on a full disk the previous content is whole. Throws Error.
void saveFile(const QString& path, QByteArrayView content);
using ByteSink = std::function<void(QByteArrayView)>;
/// Like saveFile(), for content that `write` hands over in parts. If it throws, no file changes.
void saveFileInParts(const QString& path, const std::function<void(const ByteSink&)>& write);
/// Absolute, and behind any symbolic links. The file need not exist.
QString realPath(const QString& path);
/// The folder that PBSTUDIO_HOME names for all of the user's data and settings. Usually empty.
QString chosenHome();
/// Where userFolder() is, whether it exists or not.
QString userFolderPath(const QString& name);
/// A folder of that name among the user's data, created on demand.
QString userFolder(const QString& name);
/// `text` reduced to a file name that is valid on every platform.
QString safeFileName(const QString& text);

} // namespace pb
