// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

namespace pb {

/// The usual ending of a file that begins like this, if it is one of our formats or a device file. Otherwise empty.
QString suffixOfContent(QByteArrayView content);
/// Throws Error::Kind::Usage if `path` holds such a file, and its kind is not that of `suffix`.
void refuseOtherKind(const QString& path, const QString& suffix);

} // namespace pb
