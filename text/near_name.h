// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QStringList>

#include <optional>

namespace pb {

/// How many characters have to be added, removed or replaced.
int editDistance(const QString& a, const QString& b);
/// The index of the name that `wanted` is most likely a slip for, if any is near.
std::optional<qsizetype> nearestName(const QString& wanted, const QStringList& names);

/// Only the letters and digits, in lower case, so that "ET 200S" and "et-200s" are found alike.
QString searchForm(QStringView text);

} // namespace pb
