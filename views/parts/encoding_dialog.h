// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"

namespace pb::views {

/// Lets the user choose the encoding of a file by how its text reads, keeps the choice, and then runs `then`.
void askForEncoding(QWidget* parent, const QString& path, const QByteArray& content, const Handler& then);

} // namespace pb::views
