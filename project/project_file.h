// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/project.h"
#include "text/document_file.h"

namespace pb::project {

constexpr qint64 maxProjectBytes = 128 * mebibyte;

/// The .pbproj format. Equal projects give equal bytes.
QByteArray toXml(const Project& project);
/// Throws an Error with line and cause for a damaged or newer file.
Project parseProject(QByteArrayView content, const QString& fileName);

const DocumentKind& projectKind();

Project loadProject(const QString& path);
/// For copies of our own. A user's project is saved through a DocumentFile.
void saveProject(const QString& path, const Project& project);

} // namespace pb::project
